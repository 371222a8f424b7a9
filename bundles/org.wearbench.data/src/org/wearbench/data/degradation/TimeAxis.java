package org.wearbench.data.degradation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Finds whether the times of readings run along the first row or down a column. */
final class TimeAxis {
  /**
   * By so much must the readings be steadier along one axis than along the other, for it to be
   * time.
   */
  private static final double MARGIN = 0.25;

  private static final int JUDGED = 200;
  private static final Pattern TIMED =
      Pattern.compile("(?:\\p{L}[\\p{L} ]*[ _=@.]*)?(\\d[\\d., ]*?) ?(\\p{L}*)");

  private TimeAxis() {}

  /** The time in a header such as 250, "250 h", "t=250" or a date. */
  static Optional<String> timeIn(String header) {
    if (Cells.isDatum(header)) {
      return Optional.of(header);
    }
    Matcher timed =
        TIMED.matcher(header.length() > 60 ? "" : header.replaceFirst(" ?[(\\[].*", ""));
    return timed.matches() && (timed.group(2).isEmpty() || Header.isUnit(timed.group(2)))
        ? Optional.of(timed.group(1)).filter(Cells::isDatum)
        : Optional.empty();
  }

  /**
   * The layout that the study gives or the first row shows. That row becomes the header if it holds
   * times or the numbers of units. Empty where the roles of the columns must tell the long layout
   * from a column for each unit.
   */
  static Optional<ReadingLayout> byFirstRow(Sheet sheet, Optional<ReadingLayout> given) {
    if (sheet.isHeaded() && !sheet.headerRow().hasDatum()) {
      return given.or(
          () -> hasTimedHeaders(sheet) ? Optional.of(ReadingLayout.UNIT_ROWS) : Optional.empty());
    }
    Row first = sheet.isHeaded() ? sheet.headerRow() : sheet.sample().get(0);
    Optional<ReadingLayout> layout =
        given.or(
            () ->
                ofNumbers(
                    sheet,
                    first,
                    sheet.sample().subList(sheet.isHeaded() ? 0 : 1, sheet.sample().size())));
    boolean corner =
        layout.equals(Optional.of(ReadingLayout.UNIT_COLUMNS))
            && !Cells.isDatum(first.cell(sheet.columns().findFirst().orElse(0)));
    if (!sheet.isHeaded() && (corner || layout.equals(Optional.of(ReadingLayout.UNIT_ROWS)))) {
      sheet.promoteFirstRow();
    }
    return layout;
  }

  private static boolean hasTimedHeaders(Sheet sheet) {
    int[] timed =
        sheet
            .columns()
            .filter(
                column ->
                    timeIn(sheet.header(column).text()).isPresent()
                        && !sheet.profile(column).isText())
            .toArray();
    int[] others =
        sheet.columns().filter(column -> Arrays.binarySearch(timed, column) < 0).toArray();
    boolean time =
        Arrays.stream(others)
            .anyMatch(
                column ->
                    sheet.header(column).strength(Role.TIME) > 0 && sheet.profile(column).isTimes()
                        || sheet.profile(column).isDates());
    boolean names =
        Arrays.stream(others)
            .anyMatch(
                column ->
                    sheet.profile(column).isAllDifferent()
                        && (sheet.profile(column).isText()
                            || sheet.header(column).strength(Role.UNIT) > 0));
    boolean times =
        Arrays.stream(timed)
            .mapToObj(sheet::header)
            .allMatch(header -> header.strength(Role.TIME) > 0 || header.has("t", "h"));
    return timed.length > 1 && !time && (names || others.length == 0 && times);
  }

  private static Optional<ReadingLayout> ofNumbers(Sheet sheet, Row first, List<Row> rest) {
    int[] columns = sheet.columns().toArray();
    int[] data =
        Arrays.stream(columns).filter(column -> Cells.isDatum(first.cell(column))).toArray();
    if (rest.isEmpty()
        || data.length < 2
        || columns.length < 3
        || sheet.source().columns().stream()
            .anyMatch(named -> named.role().equals(Role.VALUE.word()))) {
      boolean single =
          columns.length == 2
              && data.length == 1
              && Header.of(first.first()).strength(Role.TIME) > 0;
      return single ? Optional.of(ReadingLayout.UNIT_COLUMNS) : Optional.empty();
    }
    // A row of times has no gaps.
    if (!sheet.isHeaded()
        && Arrays.stream(columns)
            .anyMatch(
                column ->
                    column > data[0]
                        && Cells.isMissing(first.cell(column))
                        && sheet.profile(column).isNumeric())
        && data[0] == columns[0]) {
      return Optional.empty();
    }
    int lead =
        Arrays.stream(columns)
            .filter(column -> !Cells.isDatum(first.cell(column)))
            .findFirst()
            .orElse(columns[0]);
    ColumnProfile side = ColumnProfile.of(rest.stream().map(row -> row.cell(lead)).toList());
    boolean corner = !Cells.isDatum(first.cell(lead));
    Header name = Header.of(first.cell(lead));
    if (side.isText()) {
      return side.isMostlyDifferent()
              && isAxis(values(first, data))
              && (name.isKnown() || side.isAllDifferent() && !side.cells().contains(name.text()))
          ? Optional.of(ReadingLayout.UNIT_ROWS)
          : Optional.empty();
    }
    boolean rows = isAxis(values(first, data));
    if (!corner && side.isWhole() && !side.isMostlyDifferent()) {
      // The first column names the units, unless it holds the levels at time 0 below the first of a
      // row of times.
      boolean atZero =
          rows
              && values(first, data)[0] == 0
              && (side.isConstant()
                  ? !isAxis(sheet.profile(columns[1]).values()) || columns.length > 4
                  : columns.length > 4);
      if (!atZero
          && (columns.length <= 4 || !rows || !sheet.profile(columns[1]).isMostlyDifferent())) {
        return Optional.empty();
      }
    }
    boolean named = corner && name.strength(Role.UNIT) > 0 && name.strength(Role.TIME) == 0;
    boolean timed = corner && name.strength(Role.TIME) > 0 || side.isDates();
    if (!rows || !side.isMostlyDifferent()) {
      return rows && !timed
          ? Optional.of(ReadingLayout.UNIT_ROWS)
          : corner && side.isMostlyDifferent()
              ? Optional.of(ReadingLayout.UNIT_COLUMNS)
              : Optional.empty();
    }
    if (Dates.isDate(first.cell(data[1]))) {
      return Optional.of(ReadingLayout.UNIT_ROWS);
    }
    return Optional.of(
        bySteadiness(
            first,
            rest,
            data,
            side,
            named
                ? Optional.of(ReadingLayout.UNIT_ROWS)
                : timed ? Optional.of(ReadingLayout.UNIT_COLUMNS) : Optional.empty()));
  }

  /** Both the first row and the first column could hold the times. */
  private static ReadingLayout bySteadiness(
      Row first, List<Row> rest, int[] data, ColumnProfile side, Optional<ReadingLayout> hint) {
    double[] across = values(first, data);
    List<double[]> matrix = rest.stream().limit(JUDGED).map(row -> values(row, data)).toList();
    Monotonicity alongRows = new Monotonicity();
    matrix.forEach(row -> alongRows.add(across, row, IntStream.range(0, data.length)));
    Monotonicity alongColumns = new Monotonicity();
    int skip =
        Arrays.equals(
                matrix.stream().mapToDouble(row -> row[0]).toArray(),
                Arrays.copyOf(side.values(), matrix.size()))
            ? 1
            : 0;
    IntStream.range(skip, Math.min(JUDGED, data.length))
        .forEach(
            column ->
                alongColumns.add(
                    side.values(),
                    matrix.stream().mapToDouble(row -> row[column]).toArray(),
                    IntStream.range(0, matrix.size())));
    double lead = alongRows.score() - alongColumns.score();
    // Along two points, anything is steady.
    if (lead > MARGIN && data.length > 2 && !(skip == 1 && side.isRowNumbers())) {
      return ReadingLayout.UNIT_ROWS;
    }
    if (-lead > MARGIN && matrix.size() > 2) {
      return ReadingLayout.UNIT_COLUMNS;
    }
    return hint.or(
            () ->
                matrix.size() < 3 && data.length > 4
                    ? Optional.of(ReadingLayout.UNIT_ROWS)
                    : Optional.empty())
        .orElseThrow(
            () ->
                new Problem(
                    ReadOptions.LAYOUT,
                    "The times could be in the first row or in the first column. Set"
                        + " layout=\"unit-rows\" if each row is a unit, layout=\"unit-columns\" if"
                        + " each column is, or layout=\"long\" if each row is one reading."));
  }

  private static double[] values(Row row, int[] columns) {
    return ColumnProfile.of(Arrays.stream(columns).mapToObj(row::cell).toList()).values();
  }

  /** Whether numbers could be the times of readings: none is negative, and they run one way. */
  private static boolean isAxis(double[] times) {
    boolean dates = Arrays.stream(times).allMatch(time -> time > 1e8);
    return dates
        || Arrays.stream(times).allMatch(time -> time >= 0)
            && (IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1])
                || IntStream.range(1, times.length).allMatch(i -> times[i] < times[i - 1])
                    && times.length > 3);
  }
}
