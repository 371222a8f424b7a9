package org.wearbench.data.lifetimes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/**
 * One set of units, inspected again and again. Each row counts the failures since the inspection
 * before, or since the start. Rows that differ in a covariate belong to different sets.
 */
final class Readouts implements TableLayout {
  private final boolean cumulative;

  Readouts(boolean cumulative) {
    this.cumulative = cumulative;
  }

  @Override
  public String word() {
    return cumulative ? "cumulative-readouts" : "readouts";
  }

  @Override
  public String meaning() {
    return "inspections of one set of units, each of which counts the failures since "
        + (cumulative ? "the start" : "the one before");
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    ColumnRoles roles = CountRoles.find(sheet, this);
    for (int column : roles.all(Role.SURVIVORS)) {
      if (!roles.isGiven(column)
          && !sheet
              .header(column)
              .has("censored", "suspended", "suspensions", "removed", "withdrawn", "withdrawals")) {
        roles.claim(column, Role.REMAINING, "its header");
      }
    }
    if (!roles.has(Role.FAILURES) && !(cumulative && roles.has(Role.REMAINING))) {
      throw CountRoles.noFailures(this);
    }
    // Which rows belong together must not hang on a note or a number of the row.
    roles.open().stream()
        .filter(column -> sheet.profile(column).isMostlyDifferent())
        .forEach(column -> roles.byContents(column, Role.IGNORE));
    return roles;
  }

  /** Pairs of rows of the sample that follow each other in one set. */
  private static List<int[]> steps(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    double[] times = CountRoles.values(roles, Role.TIME);
    List<Integer> labels =
        Stream.concat(roles.open().stream(), roles.all(Role.COVARIATE).stream())
            .filter(column -> !sheet.profile(column).isMostlyDifferent())
            .toList();
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> times[row]))
        .collect(
            Collectors.groupingBy(
                row -> labels.stream().map(sheet.sample().get(row)::cell).toList()))
        .values()
        .stream()
        .flatMap(
            rows ->
                IntStream.range(1, rows.size())
                    .mapToObj(i -> new int[] {rows.get(i - 1), rows.get(i)}))
        .toList();
  }

  /** Whether each count of units is the one before, less the failures between them. */
  static boolean isChained(ColumnRoles roles, Role role) {
    double[] failures = FailedUnits.inSample(roles);
    double[] units = CountRoles.values(roles, role);
    List<int[]> steps = steps(roles);
    return roles.has(role)
        && steps.size() > 1
        && !roles.sheet().profile(roles.require(role)).isConstant()
        && steps.stream()
            .allMatch(
                step ->
                    units[step[1]] == units[step[0]] - failures[step[role == Role.COUNT ? 0 : 1]]);
  }

  /**
   * Whether the counts of units could be those on test: constant, or falling by at least the
   * failures.
   */
  static boolean couldBeFollowed(ColumnRoles roles) {
    double[] failures = FailedUnits.inSample(roles);
    double[] units = CountRoles.values(roles, Role.COUNT);
    List<int[]> steps = steps(roles);
    return !roles.has(Role.COUNT)
        || steps.stream().allMatch(step -> units[step[1]] == units[step[0]])
        || steps.stream().noneMatch(step -> units[step[1]] > units[step[0]] - failures[step[0]]);
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    CountRoles.weigh(roles, evidence);
    double[] times = CountRoles.values(roles, Role.TIME);
    double[] failures = FailedUnits.inSample(roles);
    double[] remaining = CountRoles.values(roles, Role.REMAINING);
    List<int[]> steps = steps(roles);
    boolean rising = steps.stream().noneMatch(step -> failures[step[1]] < failures[step[0]]);
    Header failed = sheet.header(FailedUnits.column(roles));
    boolean summed = Topic.TOTAL.isIn(failed) || FailedUnits.isShareWorking(failed);
    boolean chained = isChained(roles, Role.COUNT) || isChained(roles, Role.REMAINING);
    boolean counted =
        roles.has(Role.COUNT) || roles.has(Role.REMAINING) || roles.has(Role.SURVIVORS);
    evidence
        .plus(
            Topic.INSPECTION.isIn(sheet.header(roles.require(Role.TIME))),
            2,
            "the ages are those of inspections")
        .plus(Patterns.isScheduled(times), 0.5, "the ages follow a schedule")
        .minus(!Patterns.isScheduled(times), 1)
        .plus(
            roles
                .find(Role.COUNT)
                .filter(column -> Topic.AT_RISK.isIn(sheet.header(column)))
                .isPresent(),
            2,
            "the units are counted as at risk")
        .plus(sheet.options().has(LifetimeReader.UNITS), 6, "the number of units on test is given")
        .plus(chained && !cumulative, 7, "the units fall in number by the failures")
        .plus(
            !cumulative && AgeRanges.isLifeTable(evidence.original()),
            3,
            "the failures are counted by class of age")
        .plus(cumulative && summed, 3, "the failures are headed as cumulative")
        .plus(
            !cumulative && failed.has("new", "additional", "nouvelles"),
            3,
            "the failures are headed as new")
        .plus(
            !roles.has(Role.FAILURES) && !roles.has(Role.COUNT) && rising,
            2,
            "their number only falls")
        .minus(cumulative ? !rising : summed && rising, 8)
        .minus(
            !couldBeFollowed(roles) && !cumulative
                || roles.has(Role.REMAINING)
                    && steps.stream().anyMatch(step -> remaining[step[1]] > remaining[step[0]]),
            8)
        .minus(
            cumulative
                && roles
                    .find(Role.COUNT)
                    .filter(
                        column ->
                            !Patterns.isOnLevels(sheet.profile(column))
                                && !sheet.profile(column).isConstant())
                    .isPresent(),
            4)
        .minus(
            steps.stream().anyMatch(step -> times[step[0]] == times[step[1]])
                || CountRoles.namesEachRow(roles),
            4)
        .minus(!counted && CountRoles.hasIntervals(sheet), 3);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    AgeConversion ages = new AgeConversion(body);
    Columns columns =
        new Columns(
            body.times(Role.TIME).orElseThrow(),
            new FailedUnits(body),
            body.numbers(Role.COUNT),
            body.numbers(Role.SURVIVORS),
            body.numbers(Role.REMAINING));
    LifeCounts lives = new LifeCounts(body);
    body.load(run);
    ages.convert(columns.time());
    IntStream.range(0, body.size())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> body.age(columns.time(), row)))
        .collect(Collectors.groupingBy(lives::covariates, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(rows -> follow(body, columns, rows, lives));
    return lives.finish(this, result);
  }

  private record Columns(
      TimeColumn time,
      FailedUnits failures,
      Optional<NumberColumn> units,
      Optional<NumberColumn> survivors,
      Optional<NumberColumn> remaining) {}

  /**
   * Goes through the inspections of one set. Units that vanish from a count were withdrawn when
   * last seen.
   */
  private void follow(LoadedColumns body, Columns columns, List<Integer> rows, LifeCounts lives) {
    boolean atRisk =
        rows.stream().map(row -> lives.count(columns.units(), row)).distinct().count() > 1
            && !cumulative;
    long onTest = startingUnits(body, columns, rows, lives);
    long started = onTest;
    double last = 0;
    long failedSoFar = 0;
    for (int row : rows) {
      double age = body.age(columns.time(), row);
      long failed =
          columns.failures().in(row, started, columns.remaining()) - (cumulative ? failedSoFar : 0);
      long withdrawnBefore = atRisk ? onTest - body.count(columns.units(), row) : 0;
      long working = onTest - withdrawnBefore - failed;
      long withdrawn =
          columns.remaining().isPresent()
              ? working - body.count(columns.remaining(), row)
              : lives.count(columns.survivors(), row);
      if (failed < 0
          || withdrawnBefore < 0
          || withdrawn < 0
          || withdrawn > working
          || age == last && age > 0) {
        throw body.sheet()
            .at(
                "source",
                body.line(row),
                -1,
                "this row does not follow from the inspection before it, after which "
                    + Digits.of(onTest)
                    + " units were on test. Correct its age or its counts, or the layout.");
      }
      lives.add(row, last, Double.POSITIVE_INFINITY, 0, withdrawnBefore);
      lives.add(row, last, age, 0, failed);
      lives.add(row, age, Double.POSITIVE_INFINITY, 0, withdrawn);
      onTest = working - withdrawn;
      failedSoFar += failed;
      last = age;
    }
    lives.add(rows.get(rows.size() - 1), last, Double.POSITIVE_INFINITY, 0, onTest);
  }

  private long startingUnits(
      LoadedColumns body, Columns columns, List<Integer> rows, LifeCounts lives) {
    int first = rows.get(0);
    Values options = body.sheet().options();
    if (columns.units().isPresent()) {
      return body.count(columns.units(), first);
    }
    if (options.has(LifetimeReader.UNITS)) {
      return options.integer(LifetimeReader.UNITS);
    }
    if (!FailedUnits.areCounted(body.roles())) {
      if (columns.remaining().isPresent() && body.age(columns.time(), first) == 0) {
        return body.count(columns.remaining(), first);
      }
      throw new Problem(
          LifetimeReader.UNITS,
          "The table does not show how many units were put on test, on which the precision of the fit depends. Give their number with units=\"…\".");
    }
    if (columns.remaining().isPresent()) {
      return body.count(columns.remaining(), first)
          + columns.failures().in(first, 0, columns.remaining());
    }
    long failed =
        rows.stream()
            .skip(cumulative ? rows.size() - 1 : 0)
            .mapToLong(row -> columns.failures().in(row, 0, columns.remaining()))
            .sum();
    if (columns.survivors().isEmpty()) {
      throw new Problem(
          LifetimeReader.UNITS,
          "The table counts failures, but not the units that did not fail. Say how many were put on test with units=\"…\"; that is "
              + failed
              + " if all have failed.");
    }
    return failed + rows.stream().mapToLong(row -> lives.count(columns.survivors(), row)).sum();
  }
}
