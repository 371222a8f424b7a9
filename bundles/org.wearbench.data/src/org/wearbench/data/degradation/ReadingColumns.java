package org.wearbench.data.degradation;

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
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.DoubleList;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.UnitNames;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.data.sheet.SkippedRows;

/**
 * The readings of a file in any layout, as one sequence: each row gives one for each column of
 * values.
 */
final class ReadingColumns {
  private final LoadedColumns body;
  private final NumberColumn[] values;
  private final TimeColumn time;
  private final Map<String, MixedColumn> covariates;
  private final UnitNames units;

  /** Loads a body whose columns have their roles. */
  ReadingColumns(LoadedColumns body, ReadingLayout layout, Run run) {
    this.body = body;
    AgeConversion ages = new AgeConversion(body);
    values =
        body.roles().all(Role.VALUE).stream()
            .map(column -> body.add(new NumberColumn(body.sheet(), column)))
            .toArray(NumberColumn[]::new);
    time = layout == ReadingLayout.UNIT_ROWS ? headerTimes() : body.times(Role.TIME).orElseThrow();
    ages.claimTimeOfDay();
    Optional<LabelColumn> names = body.labels(Role.UNIT);
    covariates = body.covariates();
    body.load(run);
    if ((long) body.size() * values.length > DataLimits.ROWS) {
      throw DataLimits.exceeded(
          "The file has more than", DataLimits.ROWS, "readings", "Split it, or thin its readings.");
    }
    if (layout == ReadingLayout.UNIT_COLUMNS && values.length > 1 && body.firstShortLine() > 0) {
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
        layout == ReadingLayout.UNIT_ROWS && names.isEmpty()
            ? new UnitNames(
                new RowList<>(body.size(), row -> Integer.toString(row + 1)), row -> row)
            : UnitNames.of(body, names);
    units =
        layout == ReadingLayout.UNIT_COLUMNS && names.isEmpty()
            ? new UnitNames(headerNames(), point -> point % values.length)
            : new UnitNames(byRow.names(), point -> byRow.code().applyAsInt(row(point)));
    if (layout == ReadingLayout.UNIT_COLUMNS && names.isPresent() && values.length > 1) {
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
  String levelUnit(ReadingLayout layout) {
    List<String> named =
        Stream.of(values)
            .map(
                column ->
                    !column.unit().isEmpty()
                        ? column.unit()
                        : layout == ReadingLayout.UNIT_ROWS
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
            .map(header -> TimeAxis.timeIn(header).orElse(header))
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
            sheet, -1, units.stream().findFirst().orElse(Header.of("")), ColumnProfile.of(cells));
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
  private void spreadTimes(ReadingLayout layout) {
    DoubleList times = time.values();
    while (times.size() < size()) {
      times.add(Double.NaN);
    }
    for (int point = size() - 1;
        point > 0 && (values.length > 1 || layout == ReadingLayout.UNIT_ROWS);
        point--) {
      times.set(
          point, times.get(layout == ReadingLayout.UNIT_ROWS ? point % values.length : row(point)));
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

  private void check(ReadingLayout layout) {
    warnOfFillers();
    for (int point = 0; point < size(); point++) {
      if (Double.isNaN(value(point))) {
        body.sheet().skipped().add(SkippedRows.Reason.NO_READING, body.line(row(point)));
      } else if (!(time(point) >= 0 && time(point) < Double.POSITIVE_INFINITY)) {
        throw layout == ReadingLayout.UNIT_ROWS
            ? body.badTime(
                time(point), body.sheet().headerRow().line(), values[point % values.length].index())
            : body.badTime(time(point), body.line(row(point)), time.index());
      }
    }
  }
}
