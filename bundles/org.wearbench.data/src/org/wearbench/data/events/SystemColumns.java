package org.wearbench.data.events;

import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;
import org.wearbench.data.layouts.AgeColumns;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;

/** A column of ages for each system, as Minitab keeps repairable systems. */
final class SystemColumns extends LogRows {
  @Override
  public String word() {
    return "unit-columns";
  }

  @Override
  public String meaning() {
    return "a repair log, with a column of ages for each system";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    AgeColumns columns = columns(sheet);
    List<Integer> ages = columns.ages();
    List<String> names = columns.names();
    boolean marked =
        ages.stream()
            .flatMap(column -> sheet.profile(column).cells().stream())
            .anyMatch(SystemAges::isMarkedAsEnd);
    boolean lastIsEnd = !marked && SystemAges.lastIsEnd(sheet).orElse(false);
    List<Integer> lastLines =
        ages.stream()
            .map(
                column ->
                    sheet.sample().stream()
                        .filter(row -> !Cells.isMissing(row.cell(column)))
                        .mapToInt(Row::line)
                        .max()
                        .orElse(0))
            .toList();
    if (lastIsEnd && !sheet.isComplete()) {
      throw new Problem(
          EventReader.LAST_AGE,
          "The columns are too long for their ends to be found. Write the last age of each as in 1200+, and remove lastAge.");
    }
    return SystemAges.stack(
        sheet,
        "Each column was read as the ages of one system.",
        ages,
        (row, records) ->
            IntStream.range(0, ages.size())
                .filter(i -> !Cells.isMissing(row.cell(ages.get(i))))
                .forEach(
                    i ->
                        records.accept(
                            SystemAges.event(
                                sheet,
                                row,
                                ages.get(i),
                                names.get(i),
                                lastIsEnd && row.line() == lastLines.get(i)))));
  }

  /**
   * Samples of lives look the same, but need not be in order, and are not named as machines are.
   */
  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = evidence.original();
    AgeColumns columns = columns(sheet);
    columns.weigh(evidence);
    boolean machines =
        columns.ages().stream()
            .allMatch(column -> Label.namesIn(sheet.header(column)) == Label.Names.UNITS);
    evidence
        .plus(machines, 1, "the headers name systems, whose ages rise")
        .minus(!machines, 3)
        .minus(
            !columns.ages().stream()
                .allMatch(column -> SystemAges.isRising(sheet.profile(column).known())),
            12);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    SystemAges.requireSettled(roles.sheet());
    return super.read(roles, run, result);
  }

  private AgeColumns columns(Sheet sheet) {
    return AgeColumns.of(sheet)
        .filter(
            found ->
                found.samples().stream()
                    .allMatch(sample -> sample.statuses().isEmpty() && sample.counts().isEmpty()))
        .orElseThrow(() -> misfit("several columns of ages, and nothing else"));
  }
}
