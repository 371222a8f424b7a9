package org.wearbench.data.lifetimes;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Dates;
import org.wearbench.support.text.UnitOfTime;

/** The periods of a warranty table: dates, months by name, or numbers such as 3 and "Month 3". */
final class WarrantyPeriods {
  private static final Pattern MONTH = Pattern.compile("(\\p{L}{3,9})\\.?(?:[-/ ']+(\\d\\d))?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:\\p{L}[\\p{L} ]{0,19})?[ _]?(\\d{1,4})(?: ?\\p{L}{1,9})?");
  private static final Pattern QUARTER =
      Pattern.compile("(?i)(\\d{4})[- ]?[QT]([1-4])|[QT]([1-4])[- /](\\d{4})");

  private final double[] places;
  private final Optional<UnitOfTime> unit;

  private WarrantyPeriods(double[] places, Optional<UnitOfTime> unit) {
    this.places = places;
    this.unit = unit;
  }

  /** Whether a cell could name a period. */
  static boolean isPeriod(String cell) {
    return date(cell, false).isPresent() || NUMBERED.matcher(cell).matches();
  }

  /**
   * Places the periods of shipping and then those of returns on one scale, unless they are not all
   * written alike. Dates that are whole months apart are counted in months.
   *
   * @param shipments how many of the cells, from the first on, are periods of shipping
   * @param order the attribute dateOrder, or the empty text
   */
  static Optional<WarrantyPeriods> of(List<String> cells, int shipments, String order) {
    if (cells.stream().allMatch(cell -> date(cell, false).isEmpty())) {
      List<Matcher> numbers =
          cells.stream().map(NUMBERED::matcher).filter(Matcher::matches).toList();
      return numbers.size() < cells.size()
          ? Optional.empty()
          : Optional.of(
              new WarrantyPeriods(
                  numbers.stream()
                      .mapToDouble(number -> Integer.parseInt(number.group(1)))
                      .toArray(),
                  Optional.empty()));
    }
    List<LocalDate> dates =
        cells.stream().flatMap(cell -> date(cell, order.equals("month-first")).stream()).toList();
    if (dates.size() < cells.size()) {
      return Optional.empty();
    }
    if (order.isEmpty() && !areMonthly(dates)) {
      List<LocalDate> swapped = cells.stream().flatMap(cell -> date(cell, true).stream()).toList();
      if (areMonthly(swapped) || shows(cells, Dates.Order.MONTH_FIRST)) {
        dates = swapped;
      } else if (!swapped.equals(dates) && !shows(cells, Dates.Order.DAY_FIRST)) {
        throw new Problem(
            ReadOptions.DATE_ORDER,
            "The dates may have their day or their month first. Set dateOrder=\"day-first\" or dateOrder=\"month-first\".");
      }
    }
    if (!areMonthly(dates)) {
      return Optional.of(
          new WarrantyPeriods(
              dates.stream().mapToDouble(LocalDate::toEpochDay).toArray(),
              Optional.of(UnitOfTime.DAYS)));
    }
    double[] months =
        dates.stream().mapToDouble(date -> 12.0 * date.getYear() + date.getMonthValue()).toArray();
    // Months without a year run on from the first shipment.
    for (int i = 1; i < months.length && cells.get(i).chars().noneMatch(Character::isDigit); i++) {
      double before = months[i == shipments ? 0 : i - 1];
      months[i] = before + Math.floorMod((int) (months[i] - before), 12);
    }
    return Optional.of(new WarrantyPeriods(months, Optional.of(UnitOfTime.MONTHS)));
  }

  /** Whether each period comes before the one to its left. */
  static boolean runBackwards(List<String> cells) {
    double[] places = cells.stream().mapToDouble(WarrantyPeriods::roughPlace).toArray();
    return IntStream.range(1, places.length).allMatch(i -> places[i] < places[i - 1]);
  }

  private static double roughPlace(String cell) {
    Matcher number = NUMBERED.matcher(cell);
    return date(cell, false)
        .map(date -> (double) date.toEpochDay())
        .orElseGet(() -> number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN);
  }

  private static boolean shows(List<String> cells, Dates.Order order) {
    return cells.stream().anyMatch(cell -> Dates.shows(cell, order));
  }

  private static boolean areMonthly(List<LocalDate> dates) {
    return dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
        || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
  }

  private static Optional<LocalDate> date(String cell, boolean monthFirst) {
    Matcher quarter = QUARTER.matcher(cell);
    if (quarter.matches()) {
      boolean yearFirst = quarter.group(1) != null;
      return Optional.of(
          LocalDate.of(
              Integer.parseInt(quarter.group(yearFirst ? 1 : 4)),
              3 * Integer.parseInt(quarter.group(yearFirst ? 2 : 3)),
              1));
    }
    Matcher month = MONTH.matcher(cell);
    Dates.Moment moment =
        Dates.parse(
            month.matches()
                ? "1 " + month.group(1) + " " + Objects.requireNonNullElse(month.group(2), "2001")
                : cell.replaceFirst("^(\\d{4})[ _M](\\d\\d)$", "$1-$2"),
            false);
    if (moment == null) {
      return Optional.empty();
    }
    double seconds =
        monthFirst && moment.order() == Dates.Order.EITHER
            ? Dates.swapped(moment.seconds())
            : moment.seconds();
    return Optional.of(LocalDate.ofEpochDay((long) Math.floor(seconds / UnitOfTime.DAY)));
  }

  double place(int index) {
    return places[index];
  }

  /** The unit of the scale; none for periods that are only numbered. */
  Optional<UnitOfTime> unit() {
    return unit;
  }
}
