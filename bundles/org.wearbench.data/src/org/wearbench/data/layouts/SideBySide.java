package org.wearbench.data.layouts;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.sheet.Sheet;

/**
 * Recognises tables that hold several records in a row, side by side, and has the sheet stack them.
 */
public final class SideBySide {
  private static final int MOST_LIFE_COLUMNS = 50;

  private SideBySide() {}

  /** A time and a reading for each unit, as in "Time A, Wear A, Time B, Wear B". */
  public static void pairsOfReadings(Sheet sheet) {
    int[] columns = sheet.columns().toArray();
    if (isSettled(sheet) || columns.length < 4 || columns.length % 2 != 0) {
      return;
    }
    for (int i = 0; i < columns.length; i += 2) {
      Header time = sheet.header(columns[i]);
      if (time.strength(Role.TIME) == 0 && !time.stem().equals("t")
          || !time.words().stream()
              .limit(1)
              .toList()
              .equals(sheet.header(columns[0]).words().stream().limit(1).toList())
          || !time.timeUnit().equals(sheet.header(columns[0]).timeUnit())
          || !sheet.profile(columns[i]).isTimes()
          || sheet.header(columns[i + 1]).strength(Role.TIME) > 0
          || sheet.header(columns[i + 1]).stem().equals("t")
          || !sheet.profile(columns[i + 1]).isNumeric()) {
        return;
      }
    }
    List<String> headers =
        IntStream.range(0, columns.length / 2)
            .mapToObj(pair -> sheet.header(columns[2 * pair + 1]).text())
            .toList();
    boolean named = Set.copyOf(headers).size() == headers.size() && !headers.contains("");
    String time =
        TimeColumn.holdsDates(sheet.header(columns[0]), sheet.profile(columns[0]))
            ? "date"
            : "time";
    sheet.stack(
        "Each pair of columns was read as the times and the readings of one unit.",
        new String[] {
          "unit",
          withUnit(time, sheet.header(columns[0]).timeUnit()),
          withUnit("value", sheet.header(columns[1]).unit())
        },
        (row, records) -> {
          for (int i = 0; i < columns.length; i += 2) {
            if (!row.cell(columns[i]).isEmpty() || !row.cell(columns[i + 1]).isEmpty()) {
              records.accept(
                  new String[] {
                    named ? headers.get(i / 2) : "Pair " + (i / 2 + 1),
                    datum(sheet, row, columns[i]),
                    datum(sheet, row, columns[i + 1])
                  });
            }
          }
        });
  }

  /**
   * A column for the failures beside one for the units still running. They hold ages; or, beside a
   * column of ages, counts.
   */
  public static void failuresBesideSurvivors(Sheet sheet) {
    if (isSettled(sheet)
        || sheet.width() > MOST_LIFE_COLUMNS
        || sheet.options().has(ReadOptions.FAILURE_CODE)) {
      return;
    }
    int[] failed = headed(sheet, Status.FAILED);
    int[] running = headed(sheet, Status.RUNNING);
    if (failed.length != 1 || running.length != 1) {
      return;
    }
    int[] others =
        sheet.columns().filter(column -> column != failed[0] && column != running[0]).toArray();
    boolean counts =
        Arrays.stream(others)
            .anyMatch(
                column ->
                    sheet
                        .header(column)
                        .role(EnumSet.allOf(Role.class))
                        .equals(Optional.of(Role.TIME)));
    boolean shared =
        sheet.sample().stream()
            .anyMatch(
                row ->
                    !Cells.isMissing(row.cell(failed[0]))
                        && !Cells.isMissing(row.cell(running[0])));
    // A unit's row may give both its failure and the end of the test, which are not two units.
    if (!counts
        && shared
        && (others.length > 0
            || !sheet.header(failed[0]).has("failures", "defaillances", "pannes"))) {
      return;
    }
    String last = counts ? "count" : withUnit("time", sheet.header(failed[0]).timeUnit());
    sheet.stack(
        sheet.name(failed[0])
            + " and "
            + sheet.name(running[0])
            + " were read as the "
            + (counts ? "numbers" : "ages")
            + " of the units that failed and of those still running.",
        followed(sheet.headerRow(), others, "event", last),
        (row, records) -> {
          for (int column : new int[] {failed[0], running[0]}) {
            String cell = datum(sheet, row, column);
            if (!Cells.isMissing(cell) && !(counts && cell.equals("0"))) {
              records.accept(
                  followed(row, others, column == failed[0] ? "failed" : "running", cell));
            }
          }
        });
  }

  private static boolean isSettled(Sheet sheet) {
    return !sheet.isHeaded()
        || !sheet.source().columns().isEmpty()
        || sheet.options().has(ReadOptions.LAYOUT);
  }

  /** The columns of numbers whose headers name this status and no other. */
  private static int[] headed(Sheet sheet, Status status) {
    return sheet
        .columns()
        .filter(
            column ->
                sheet.profile(column).isNumeric()
                    && !TimeColumn.holdsDates(sheet.header(column), sheet.profile(column))
                    && sheet.header(column).words().stream()
                        .filter(
                            word ->
                                word.length() > 4
                                    && !Set.of("event", "right", "operating", "working", "running")
                                        .contains(word))
                        .flatMap(
                            word ->
                                Status.of(word)
                                    .or(() -> Status.of(word.replaceFirst("s$", "")))
                                    .stream())
                        .distinct()
                        .toList()
                        .equals(List.of(status)))
        .toArray();
  }

  /** A cell is checked here, while its own column can still be named. */
  private static String datum(Sheet sheet, Row row, int column) {
    String cell = row.cell(column);
    if (!Cells.isMissing(cell) && !Cells.isDatum(cell)) {
      throw new Problem(
          "source", sheet.rows().place(row.line(), column) + ": " + NumberColumn.notANumber(cell));
    }
    return cell;
  }

  private static String[] followed(Row row, int[] columns, String... more) {
    return Stream.concat(Arrays.stream(columns).mapToObj(row::cell), Stream.of(more))
        .toArray(String[]::new);
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
