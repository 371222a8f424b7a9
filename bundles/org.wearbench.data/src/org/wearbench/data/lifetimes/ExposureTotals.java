package org.wearbench.data.lifetimes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Correlation;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/** Each row gives the summed running time of some units, and their failures in it. */
final class ExposureTotals implements TableLayout {
  @Override
  public String word() {
    return "exposure";
  }

  @Override
  public String meaning() {
    return "totals of running time and of failures, which give only a constant rate";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    ColumnRoles roles = CountRoles.find(sheet, this);
    if (!FailedUnits.areCounted(roles)) {
      throw CountRoles.noFailures(this);
    }
    return roles;
  }

  /** Whether the time is nearly in proportion to the number of units, as a sum over them is. */
  static boolean growsWithUnits(ColumnRoles roles) {
    double[] units = CountRoles.values(roles, Role.COUNT);
    return units.length > 2
        && new Correlation()
                .add(
                    units,
                    CountRoles.values(roles, Role.TIME),
                    IntStream.range(0, units.length).toArray())
                .mean()
            > 0.9;
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    CountRoles.weigh(roles, evidence);
    Header time = sheet.header(roles.require(Role.TIME));
    boolean summed =
        Topic.EXPOSURE.isIn(time)
            || time.strength(Role.UNIT) > 0
            || roles
                .find(Role.COUNT)
                .filter(
                    column ->
                        sheet.header(column).words().stream()
                            .filter(word -> !word.matches("test|of|in|on|at|de"))
                            .anyMatch(time.words()::contains))
                .isPresent();
    evidence
        .plus(summed, 3, sheet.name(roles.require(Role.TIME)) + " names a total")
        .plus(growsWithUnits(roles), 2, "the time grows with the number of units")
        .plus(CountRoles.namesEachRow(roles), 2, "each row is another unit or model")
        .minus(Patterns.isScheduled(CountRoles.values(roles, Role.TIME)) && !summed, 2)
        .minus(
            Topic.INSPECTION.isIn(time)
                || CountRoles.hasIntervals(sheet)
                || sheet.profile(roles.require(Role.TIME)).isDates(),
            5)
        .minus(roles.has(Role.SURVIVORS), 3);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    AgeConversion ages = new AgeConversion(body);
    TimeColumn time = body.times(Role.TIME).orElseThrow();
    Optional<NumberColumn> failures = body.numbers(Role.FAILURES);
    LifeCounts counts = new LifeCounts(body);
    body.load(run);
    ages.convert(time);
    List<ExposureData.Total> totals = new ArrayList<>();
    for (int row = 0; row < body.size(); row++) {
      long failed = body.count(failures, row);
      if (body.age(time, row) == 0 && failed > 0) {
        throw body.at(
            row, time, "there are failures, but no running time. Correct one of the two.");
      }
      if (row == DataLimits.GROUPS) {
        throw DataLimits.exceeded(
            "The table has more totals than", DataLimits.GROUPS, "groups", "Add them up.");
      }
      totals.add(
          new ExposureData.Total(time.get(row), failed, counts.covariates(row), body.line(row)));
    }
    roles
        .find(Role.COUNT)
        .ifPresent(
            column ->
                body.result()
                    .info(
                        "The time was taken as the sum over all the units of its row, and was not multiplied by "
                            + roles.sheet().name(column)
                            + "."));
    ExposureData data = new ExposureData(totals);
    result
        .addAll(body.description("Layout: " + word() + " (" + meaning() + ")."))
        .add(
            Quantity.of(
                "exposure",
                "Running time",
                "{time}",
                data.totals().stream().mapToDouble(ExposureData.Total::exposure).sum()))
        .add(
            Quantity.of(
                "failures",
                "Failures",
                "",
                data.totals().stream().mapToDouble(ExposureData.Total::failures).sum()));
    return data;
  }
}
