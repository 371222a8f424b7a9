package org.wearbench.data.columns;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wearbench.core.Problem;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/**
 * Ages, dates or times of day. Dates and times are held in seconds until {@link AgeConversion}
 * converts them.
 */
public final class TimeColumn extends NumberColumn {
  /** What the cells are. */
  public enum Form {
    AGE,
    DATE,
    CLOCK
  }

  /**
   * Serial numbers from 1927 to 2119, and seconds since 1970 from 1989 on, are dates under a header
   * that says so.
   */
  private static final double FIRST_SERIAL = 10_000;

  private static final double LAST_SERIAL = 80_000;
  private static final double FIRST_UNIX = 6e8;
  private static final double FIRST_YEAR = 1900;
  private static final double LAST_YEAR = 2100;
  private static final Pattern SHORT_DASHES = Pattern.compile("\\d\\d-\\d\\d-\\d\\d(\\D.*)?");

  private static final String[] DATED = {
    "date", "datetime", "timestamp", "horodatage", "installed", "commissioned"
  };

  private record Example(String cell, int line, int column) {}

  private final Header header;
  private final boolean yearFirst;
  private final BitSet either = new BitSet();
  private final Map<Dates.Order, Example> examples = new EnumMap<>(Dates.Order.class);
  private Form form;

  public TimeColumn(Sheet sheet, int index) {
    this(sheet, index, sheet.header(index), sheet.profile(index));
  }

  /** Times that do not stand in a column of the file. */
  public TimeColumn(Sheet sheet, int index, Header header, ColumnProfile profile) {
    super(sheet, index);
    this.header = header;
    form = profile.isDates() ? Form.DATE : profile.isClocks() ? Form.CLOCK : Form.AGE;
    yearFirst = order().equals("year-first");
  }

  public Form form() {
    return form;
  }

  public Header header() {
    return header;
  }

  /** Whether a column holds dates, written as such or as numbers. */
  public static boolean holdsDates(Header header, ColumnProfile profile) {
    return profile.isDates()
        || profile.isNumeric() && isNumbered(header, profile.known().summaryStatistics());
  }

  private static boolean isYears(Header header, DoubleSummaryStatistics range) {
    return header.has("date", "year", "annee")
        && range.getCount() > 0
        && range.getMin() >= FIRST_YEAR
        && range.getMax() <= LAST_YEAR;
  }

  private static boolean isNumbered(Header header, DoubleSummaryStatistics range) {
    return isYears(header, range)
        || header.has(DATED)
            && header.timeUnit().isEmpty()
            && range.getCount() > 0
            && (range.getMin() >= FIRST_SERIAL
                    && range.getMax() <= LAST_SERIAL
                    && !header.has("timestamp")
                || range.getMin() >= 19_000_101 && range.getMax() <= 21_991_231
                || range.getMin() >= FIRST_UNIX && range.getMax() < 10 * FIRST_UNIX
                || range.getMin() >= 1000 * FIRST_UNIX && range.getMax() < 10_000 * FIRST_UNIX);
  }

  @Override
  public void add(String cell, int line, int column) {
    if (form == Form.AGE) {
      super.add(cell, line, column);
      return;
    }
    double seconds =
        form == Form.CLOCK ? Dates.clock(cell).orElse(Double.NaN) : date(cell, line, column);
    if (Double.isNaN(seconds) && !Cells.isMissing(cell)) {
      throw sheet()
          .at(
              "source",
              line,
              column,
              Cells.quoted(cell)
                  + (form == Form.CLOCK
                      ? " is not a time such as 13:30:00"
                      : " is not a date such as 2024-01-31")
                  + ", as the other cells are. Correct it, or put # before the row to leave it"
                  + " out.");
    }
    values().add(seconds);
  }

  private double date(String cell, int line, int column) {
    Dates.Moment moment = Dates.parse(cell, yearFirst);
    if (cell.length() > 7
        && cell.charAt(2) == '-'
        && order().isEmpty()
        && SHORT_DASHES.matcher(cell).matches()) {
      throw sheet()
          .at(
              ReadOptions.DATE_ORDER,
              line,
              column,
              Cells.quoted(cell)
                  + " may start with its day, its month or its year. Set dateOrder=\"day-first\","
                  + " \"month-first\" or \"year-first\".");
    }
    if (moment == null) {
      return Double.NaN;
    }
    if (!examples.containsKey(moment.order())) {
      examples.put(moment.order(), new Example(cell, line, column));
    }
    if (moment.order() == Dates.Order.EITHER) {
      either.set(values().size());
    }
    return moment.seconds();
  }

  /**
   * Settles the order of day and month from all the dates of a file, and recognises dates that are
   * written as numbers.
   *
   * @throws Problem if the dates disagree, or both orders are possible
   */
  public static void settle(List<TimeColumn> columns, ResultBuilder result) {
    Map<Dates.Order, Example> seen = new EnumMap<>(Dates.Order.class);
    columns.forEach(column -> column.examples.forEach(seen::putIfAbsent));
    for (TimeColumn column : columns) {
      column.recogniseNumberedDates(result);
      if (column.examples.keySet().stream().anyMatch(order -> order != Dates.Order.PLAIN)) {
        boolean monthFirst = column.isMonthFirst(seen);
        result.info("Dates were read with the " + (monthFirst ? "month" : "day") + " first.");
        if (monthFirst) {
          column.either.stream()
              .forEach(row -> column.values().set(row, Dates.swapped(column.get(row))));
        }
      }
    }
  }

  private boolean isMonthFirst(Map<Dates.Order, Example> seen) {
    Example day = seen.get(Dates.Order.DAY_FIRST);
    Example month = seen.get(Dates.Order.MONTH_FIRST);
    if (!order().isEmpty()) {
      boolean monthFirst = order().equals("month-first");
      Example against = monthFirst ? day : month;
      if (against != null) {
        throw problem(
            against,
            "is not a date with dateOrder=\""
                + order()
                + "\". Correct the cell or that attribute.");
      }
      return monthFirst;
    }
    if (day != null && month != null) {
      throw problem(
          month,
          "has its month first, but "
              + Cells.quoted(day.cell())
              + " on line "
              + day.line()
              + " has its day first. Write all dates alike, best as 2024-01-31.");
    }
    Example doubt = seen.get(Dates.Order.EITHER);
    // Dates with dots have the day first wherever they are in use.
    if (day == null && month == null && doubt != null && !doubt.cell().matches("\\d+\\..*")) {
      throw problem(
          doubt,
          "may have its day or its month first, and no other date shows which. Set"
              + " dateOrder=\"day-first\" or dateOrder=\"month-first\".");
    }
    return month != null;
  }

  private void recogniseNumberedDates(ResultBuilder result) {
    if (form != Form.AGE || !header.has(DATED) && !header.has("year", "annee")) {
      return;
    }
    DoubleSummaryStatistics range = values().known().summaryStatistics();
    if (isNumbered(header, range)) {
      form = Form.DATE;
      String meaning = "seconds since 1970";
      if (isYears(header, range)) {
        meaning = "calendar years";
        // Years of equal length keep their differences whole; the quarter day keeps each on its 1
        // January.
        values()
            .replaceAll(row -> (get(row) - 1970) * UnitOfTime.YEARS.seconds() + UnitOfTime.DAY / 4);
      } else if (range.getMax() >= 10 * FIRST_UNIX) {
        meaning = "milliseconds since 1970";
        values().replaceAll(row -> get(row) / 1000);
      } else if (range.getMax() <= LAST_SERIAL) {
        meaning = "a spreadsheet's serial dates";
        long zero = sheet().rows().serialZero().toEpochDay();
        values().replaceAll(row -> Math.rint((get(row) + zero) * UnitOfTime.DAY * 1000) / 1000);
      } else if (range.getMin() < FIRST_UNIX) {
        meaning = "dates such as 20240131";
        values().replaceAll(row -> Double.isNaN(get(row)) ? Double.NaN : compact((long) get(row)));
      }
      result.info("The numbers in " + sheet().name(index()) + " were read as " + meaning + ".");
    }
  }

  private double compact(long digits) {
    Dates.Moment moment =
        Dates.parse(digits / 10_000 + "-" + digits / 100 % 100 + "-" + digits % 100, false);
    if (moment == null) {
      throw new Problem(
          "source",
          digits + " in " + sheet().name(index()) + " is not a date such as 20240131. Correct it.");
    }
    return moment.seconds();
  }

  private String order() {
    return sheet().options().optionalText(ReadOptions.DATE_ORDER).orElse("");
  }

  private Problem problem(Example example, String fault) {
    return sheet()
        .at(
            ReadOptions.DATE_ORDER,
            example.line(),
            example.column(),
            Cells.quoted(example.cell()) + " " + fault);
  }
}
