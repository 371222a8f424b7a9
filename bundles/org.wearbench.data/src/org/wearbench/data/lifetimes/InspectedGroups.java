package org.wearbench.data.lifetimes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/**
 * Each row is another group of units, inspected once at an age (current-status data). Those found
 * failed did so at some time before it, and the rest were still working.
 */
final class InspectedGroups implements TableLayout {
  @Override
  public String word() {
    return "inspected";
  }

  @Override
  public String meaning() {
    return "groups of units that were each inspected once, whose failures came at some time before that age";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    ColumnRoles roles = CountRoles.find(sheet, this);
    if (!roles.has(Role.COUNT) && !(roles.has(Role.SURVIVORS) && FailedUnits.areCounted(roles))) {
      throw misfit(
          "a column that counts the units inspected (role \"count\") or those found working (\"survivors\")");
    }
    return roles;
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    CountRoles.weigh(roles, evidence);
    double[] failures = FailedUnits.inSample(roles);
    double[] units = CountRoles.values(roles, Role.COUNT);
    Optional<Header> counted = roles.find(Role.COUNT).map(sheet::header);
    evidence
        .plus(
            counted.filter(Topic.INSPECTION::isIn).isPresent(),
            2,
            "the units are counted as inspected")
        .plus(
            roles
                .find(Role.SURVIVORS)
                .filter(column -> sheet.header(column).has("passed", "ok", "good", "intact", "not"))
                .isPresent(),
            3,
            "the other units passed")
        .plus(
            Topic.INSPECTION.isIn(sheet.header(roles.require(Role.TIME))),
            1,
            "the ages are those of inspections")
        .plus(
            roles.has(Role.COUNT)
                ? !Readouts.couldBeFollowed(roles)
                : roles.all(Role.SURVIVORS).stream()
                    .anyMatch(column -> !CountRoles.countsSurvivors(sheet, column)),
            2,
            "the counts are not those of one set of units")
        .plus(
            roles
                .find(Role.SURVIVORS)
                .filter(column -> sheet.header(column).has("survived", "survivors", "surviving"))
                .isPresent(),
            2,
            "the other units survived")
        .minus(
            counted.filter(Topic.AT_RISK::isIn).isPresent() && Readouts.couldBeFollowed(roles)
                || Readouts.isChained(roles, Role.COUNT)
                || Readouts.isChained(roles, Role.SURVIVORS),
            4)
        .minus(IntStream.range(0, units.length).anyMatch(row -> failures[row] > units[row]), 4)
        .minus(
            AgeRanges.isLifeTable(evidence.original())
                && counted.filter(Topic.TESTED::isIn).isEmpty(),
            6)
        .minus(ExposureTotals.growsWithUnits(roles) || CountRoles.hasIntervals(sheet), 4);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    AgeConversion ages = new AgeConversion(body);
    TimeColumn time = body.times(Role.TIME).orElseThrow();
    FailedUnits failures = new FailedUnits(body);
    Optional<NumberColumn> units = body.numbers(Role.COUNT);
    Optional<NumberColumn> survivors = body.numbers(Role.SURVIVORS);
    LifeCounts lives = new LifeCounts(body);
    body.load(run);
    ages.convert(time);
    for (int row = 0; row < body.size(); row++) {
      long failed = failures.in(row, lives.count(units, row), survivors);
      long working =
          units.isPresent() ? body.count(units, row) - failed : lives.count(survivors, row);
      if (failed < 0
          || working < 0
          || survivors.isPresent() && working != lives.count(survivors, row)) {
        throw body.at(
            row,
            units.orElseThrow(),
            "the units that failed and those that work do not add up to this number. Correct the counts, or the layout.");
      }
      lives.add(row, 0, body.age(time, row), 0, failed);
      lives.add(row, body.age(time, row), Double.POSITIVE_INFINITY, 0, working);
    }
    return lives.finish(this, result);
  }
}
