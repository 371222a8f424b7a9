package org.wearbench.data.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;

/**
 * A column for the failures beside one for the units still running. They hold ages; or, beside a
 * column of ages, counts.
 */
final class FailuresBesideSurvivors extends LifeRows {
  private static final int MOST_COLUMNS = 50;

  @Override
  public String word() {
    return "failures-and-survivors";
  }

  @Override
  public String meaning() {
    return "lifetimes, with the failures in one column and the units still running in another";
  }

  static boolean areIn(Sheet sheet) {
    if (sheet.width() > MOST_COLUMNS || sheet.options().has(ReadOptions.FAILURE_CODE)) {
      return false;
    }
    int[] failed = headed(sheet, Status.FAILED);
    int[] running = headed(sheet, Status.RUNNING);
    if (failed.length != 1 || running.length != 1) {
      return false;
    }
    int[] others = others(sheet, failed[0], running[0]);
    boolean counts = hasAges(sheet, others);
    boolean shared =
        sheet.sample().stream()
            .anyMatch(
                row ->
                    !Cells.isMissing(row.cell(failed[0]))
                        && !Cells.isMissing(row.cell(running[0])));
    // A unit's row may give both its failure and the end of the test, which are not two units.
    if (!counts
        && shared
        && (Arrays.stream(others)
                .anyMatch(column -> !Patterns.isHeadedAs(sheet, column, Role.IGNORE))
            || !sheet.header(failed[0]).has("failures", "defaillances", "pannes"))) {
      return false;
    }
    return true;
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet original = evidence.original();
    evidence.plus(true, 8, "the headers name failures and units still running");
    if (roles.has(Role.COUNT)) {
      evidence
          .minus(
              original.columns().anyMatch(column -> Topic.INSPECTION.isIn(original.header(column))),
              4)
          .minus(
              original
                  .columns()
                  .anyMatch(
                      column ->
                          CountRoles.countsUnits(original, column)
                              && !CountRoles.countsSurvivors(original, column)),
              3)
          .minus(
              original
                  .header(headed(original, Status.RUNNING)[0])
                  .has("passed", "survivors", "surviving", "survived"),
              2);
    }
  }

  private static int[] others(Sheet sheet, int failed, int running) {
    return sheet.columns().filter(column -> column != failed && column != running).toArray();
  }

  private static boolean hasAges(Sheet sheet, int[] columns) {
    return Arrays.stream(columns).anyMatch(column -> Patterns.isHeadedAs(sheet, column, Role.TIME));
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    if (!areIn(sheet)) {
      throw misfit("one column headed as failures, and one as suspensions");
    }
    int[] failed = headed(sheet, Status.FAILED);
    int[] running = headed(sheet, Status.RUNNING);
    int[] others = others(sheet, failed[0], running[0]);
    boolean counts = hasAges(sheet, others);
    String last =
        counts ? "count" : SideBySide.withUnit("time", sheet.header(failed[0]).timeUnit());
    sheet.stack(
        sheet.name(failed[0])
            + " and "
            + sheet.name(running[0])
            + " were read as the "
            + (counts ? "numbers" : "ages")
            + " of the units that failed and of those still running.",
        SideBySide.followed(sheet.headerRow(), others, "event", last),
        (row, records) -> {
          for (int column : new int[] {failed[0], running[0]}) {
            String cell = SideBySide.datum(sheet, row, column);
            if (!Cells.isMissing(cell) && !(counts && cell.equals("0"))) {
              records.accept(
                  SideBySide.followed(
                      row, others, column == failed[0] ? "failed" : "running", cell));
            }
          }
        });
    return super.roles(sheet);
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
}
