package org.wearbench.data;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.RowList;

/**
 * The readings of a file in any layout, as one sequence: each row gives one for each column of
 * values.
 */
final class Points {
  private final Body body;
  private final NumberColumn[] values;
  private final TimeColumn time;
  private final Map<String, MixedColumn> covariates;
  private final UnitNames units;

  /** Loads a body whose columns have their roles. */
  Points(Body body, Layout layout, Run run) {
    this.body = body;
    Ages ages = new Ages(body);
    values =
        body.roles().all(Role.VALUE).stream()
            .map(column -> body.add(new NumberColumn(body.sheet(), column)))
            .toArray(NumberColumn[]::new);
    time = layout == Layout.UNIT_ROWS ? headerTimes() : body.times(Role.TIME).orElseThrow();
    ages.claimTimeOfDay();
    Optional<LabelColumn> names = body.labels(Role.UNIT);
    covariates = body.covariates();
    body.load(run);
    if ((long) body.size() * values.length > Limits.ROWS) {
      throw Limits.exceeded(
          "The file has more than", Limits.ROWS, "readings", "Split it, or thin its readings.");
    }
    if (layout == Layout.UNIT_COLUMNS && values.length > 1 && body.firstShortLine() > 0) {
      throw body.sheet()
          .at(
              "source",
              body.firstShortLine(),
              -1,
              "a reading is missing, and spaces cannot show whose. Write NA in its place, or save"
                  + " the file as CSV.");
    }
    ages.join(time);
    spreadTimes(layout);
    UnitNames byRow =
        layout == Layout.UNIT_ROWS && names.isEmpty()
            ? new UnitNames(
                new RowList<>(body.size(), row -> Integer.toString(row + 1)), row -> row)
            : UnitNames.of(body, names);
    units =
        layout == Layout.UNIT_COLUMNS && names.isEmpty()
            ? new UnitNames(headerNames(), point -> point % values.length)
            : new UnitNames(byRow.names(), point -> byRow.code().applyAsInt(row(point)));
    if (layout == Layout.UNIT_COLUMNS && names.isPresent() && values.length > 1) {
      throw body.roles().doubt(Role.VALUE, body.roles().all(Role.VALUE));
    }
    ages.convert(time, this::firstDates, "the first reading of each unit");
    check(layout);
  }

  int size() {
    return body.size() * values.length;
  }

  int row(int point) {
    return values.length == 1 ? point : point / values.length;
  }

  int unit(int point) {
    return units.code().applyAsInt(point);
  }

  List<String> unitNames() {
    return units.names();
  }

  double time(int point) {
    return time.get(point);
  }

  /** NaN where the reading is missing. */
  double value(int point) {
    return values.length == 1
        ? values[0].get(point)
        : values[point % values.length].get(row(point));
  }

  Map<String, MixedColumn> covariates() {
    return covariates;
  }

  void releaseTimes() {
    time.values().release();
  }

  void releaseValues() {
    Stream.of(values).forEach(column -> column.values().release());
  }

  /** The unit of the readings that all headers, or the cells, agree on; or the empty text. */
  String levelUnit(Layout layout) {
    List<String> named =
        Stream.of(values)
            .map(
                column ->
                    !column.unit().isEmpty()
                        ? column.unit()
                        : layout == Layout.UNIT_ROWS
                            ? ""
                            : body.sheet().header(column.index()).unit())
            .distinct()
            .toList();
    return named.size() == 1 ? named.get(0) : "";
  }

  private TimeColumn headerTimes() {
    Sheet sheet = body.sheet();
    List<String> cells =
        Stream.of(values)
            .map(column -> sheet.header(column.index()).text())
            .map(header -> Layout.timeIn(header).orElse(header))
            .toList();
    List<Header> units =
        Stream.of(values)
            .map(column -> sheet.header(column.index()))
            .filter(header -> !header.timeUnit().isEmpty())
            .toList();
    if (units.stream().map(Header::timeUnit).distinct().count() > 1) {
      throw sheet.at(
          "source",
          sheet.headerRow().line(),
          -1,
          "the times are in several units. Write them all in one.");
    }
    TimeColumn times =
        new TimeColumn(
            sheet, -1, units.stream().findFirst().orElse(Header.of("")), Profile.of(cells));
    for (int i = 0; i < values.length; i++) {
      times.add(cells.get(i), sheet.headerRow().line(), values[i].index());
    }
    body.settleToo(times);
    return times;
  }

  private List<String> headerNames() {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < values.length; i++) {
      String header = body.sheet().header(values[i].index()).text();
      String name = header.isEmpty() ? Integer.toString(i + 1) : LabelColumn.plain(header);
      while (!names.add(name)) {
        name += " (column " + (values[i].index() + 1) + ")";
      }
    }
    return List.copyOf(names);
  }

  /** Gives each point a time of its own, where a row or a column of the file shares one. */
  private void spreadTimes(Layout layout) {
    Doubles times = time.values();
    while (times.size() < size()) {
      times.add(Double.NaN);
    }
    for (int point = size() - 1;
        point > 0 && (values.length > 1 || layout == Layout.UNIT_ROWS);
        point--) {
      times.set(point, times.get(layout == Layout.UNIT_ROWS ? point % values.length : row(point)));
    }
  }

  private IntToDoubleFunction firstDates() {
    double[] first = new double[units.names().size()];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    for (int point = 0; point < size(); point++) {
      if (!Double.isNaN(value(point)) && time(point) < first[unit(point)]) {
        first[unit(point)] = time(point);
      }
    }
    if (body.sheet().options().has(DegradationReader.ORIGIN)) {
      body.result()
          .warn(
              "origin adds nothing here, since ages count from each unit's first reading. Give the"
                  + " date on which the units were new with startDate=\"…\".");
    }
    return point -> first[unit(point)];
  }

  /** Loggers write such numbers for a missing reading. They are kept, since they could be true. */
  private void warnOfFillers() {
    IntStream.range(0, size())
        .filter(point -> value(point) <= -999)
        .limit(1)
        .filter(point -> Digits.exact(value(point)).matches("-9{3,}(\\.9+)?"))
        .forEach(
            point ->
                body.result()
                    .warn(
                        body.at(
                                row(point),
                                values[point % values.length],
                                Digits.exact(value(point))
                                    + " was taken as a reading. If it stands for a missing one,"
                                    + " empty the cell.")
                            .text()));
  }

  private void check(Layout layout) {
    warnOfFillers();
    for (int point = 0; point < size(); point++) {
      if (Double.isNaN(value(point))) {
        body.sheet().skipped().add(Skipped.Reason.NO_READING, body.line(row(point)));
      } else if (!(time(point) >= 0 && time(point) < Double.POSITIVE_INFINITY)) {
        throw layout == Layout.UNIT_ROWS
            ? body.badTime(
                time(point), body.sheet().headerRow().line(), values[point % values.length].index())
            : body.badTime(time(point), body.line(row(point)), time.index());
      }
    }
  }
}
