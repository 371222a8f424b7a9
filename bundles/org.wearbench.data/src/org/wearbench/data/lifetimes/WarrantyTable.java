package org.wearbench.data.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/**
 * Shipments by period against returns by period (a Nevada chart). A return k periods after shipping
 * failed between the ages k − 1 and k. The rest of each shipment still runs, at its age in the last
 * period. In the other form the columns are ages, and each row ends at its shipment's present age.
 */
final class WarrantyTable implements TableLayout {
  private static final int MOST_COLUMNS = 2000;
  private final boolean byAge;

  WarrantyTable(boolean byAge) {
    this.byAge = byAge;
  }

  @Override
  public String word() {
    return byAge ? "warranty-by-age" : "warranty";
  }

  @Override
  public String meaning() {
    return "a warranty table, with a row for each shipment and its returns by "
        + (byAge ? "age" : "calendar period");
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    if (!sheet.isHeaded() && sheet.sample().size() > 1 && sheet.width() > 3) {
      sheet.promoteFirstRow();
    }
    if (hasRowOfShipments(sheet)) {
      sheet.transpose("Each column was read as one shipment.");
    }
    ColumnRoles roles = new ColumnRoles(sheet, EnumSet.of(Role.START, Role.COUNT, Role.FAILURES));
    if (!roles.has(Role.FAILURES) && sheet.width() <= MOST_COLUMNS) {
      roles.free().stream()
          .filter(
              column ->
                  WarrantyPeriods.isPeriod(sheet.header(column).text())
                      && (sheet.profile(column).isWhole() || sheet.profile(column).isEmpty()))
          .forEach(column -> roles.claim(column, Role.FAILURES, "the layout"));
    }
    if (returns(roles).size() < 2) {
      throw lacksColumns();
    }
    int first = roles.find(Role.FAILURES).orElse(0);
    List<Integer> others = roles.free();
    if (!roles.has(Role.COUNT)) {
      others.stream()
          .filter(
              column ->
                  sheet.profile(column).isWhole()
                      && !sheet.profile(column).isRowNumbers()
                      && !Topic.FAILURES.isIn(sheet.header(column)))
          .max(
              Comparator.comparing((Integer column) -> namesShipments(sheet.header(column)))
                  .thenComparing(column -> sheet.profile(column).known().sum()))
          .ifPresent(column -> roles.byContents(column, Role.COUNT));
    }
    if (!roles.has(Role.START)) {
      others.stream()
          .filter(
              column ->
                  roles.of(column) == Role.IGNORE
                      && !roles.isGiven(column)
                      && sheet.profile(column).cells().stream().allMatch(WarrantyPeriods::isPeriod))
          .max(Comparator.comparing(column -> sheet.profile(column).isDates()))
          .ifPresent(column -> roles.byContents(column, Role.START));
    }
    if (!roles.has(Role.COUNT) || !byAge && !roles.has(Role.START)) {
      throw lacksColumns();
    }
    roles.free().stream()
        .filter(column -> column > first || Topic.FAILURES.isIn(sheet.header(column)))
        .forEach(column -> roles.claim(column, Role.IGNORE, "the layout"));
    return roles;
  }

  private Problem lacksColumns() {
    return misfit(
        "the period of each shipment (role \"start\"), the number shipped (\"count\"), and columns of returns that are headed by their periods");
  }

  /**
   * Whether the table is turned round: one row gives the numbers shipped, and the others are
   * periods.
   */
  private static boolean hasRowOfShipments(Sheet sheet) {
    if (!sheet.isComplete()
        || !sheet.isHeaded()
        || sheet.width() <= 2
        || sheet.sample().size() > MOST_COLUMNS) {
      return false;
    }
    List<String> others =
        sheet.profile(0).cells().stream()
            .filter(cell -> !WarrantyPeriods.isPeriod(cell))
            .limit(2)
            .toList();
    return others.size() == 1 && namesShipments(Header.of(others.get(0)));
  }

  private static boolean namesShipments(Header header) {
    return header.strength(Role.TIME) == 0
        && (Topic.SHIPPED.isIn(header) || header.strength(Role.COUNT) > 0);
  }

  /**
   * The columns of returns in order of time, up to the last that has an entry: later periods are
   * still to come.
   */
  private static List<Integer> returns(ColumnRoles roles) {
    List<Integer> columns = new ArrayList<>(roles.all(Role.FAILURES));
    if (WarrantyPeriods.runBackwards(
        columns.stream().map(column -> roles.sheet().header(column).text()).toList())) {
      Collections.reverse(columns);
    }
    int end = columns.size();
    while (end > 0 && roles.sheet().profile(columns.get(end - 1)).isEmpty()) {
      end--;
    }
    return columns.subList(0, end);
  }

  private static List<double[]> sampledReturns(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> columns = returns(roles);
    return IntStream.range(0, sheet.sample().size())
        .mapToObj(
            row ->
                columns.stream()
                    .mapToDouble(column -> sheet.profile(column).values()[row])
                    .toArray())
        .toList();
  }

  private Optional<WarrantyPeriods> periods(ColumnRoles roles, List<String> shipments) {
    Sheet sheet = roles.sheet();
    List<String> starts = byAge ? List.of() : shipments;
    List<String> cells =
        Stream.concat(
                starts.stream(), returns(roles).stream().map(column -> sheet.header(column).text()))
            .toList();
    return WarrantyPeriods.of(
            cells, starts.size(), sheet.options().optionalText(ReadOptions.DATE_ORDER).orElse(""))
        .filter(periods -> !byAge || periods.unit().isEmpty())
        .filter(
            periods ->
                IntStream.range(starts.size() + 1, cells.size())
                    .allMatch(i -> periods.place(i) > periods.place(i - 1)));
  }

  private Optional<WarrantyPeriods> periodsOfSample(ColumnRoles roles) {
    try {
      return periods(
          roles,
          roles
              .find(Role.START)
              .map(column -> roles.sheet().profile(column).cells())
              .orElse(List.of()));
    } catch (Problem orderOfDates) {
      return Optional.empty();
    }
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    List<Integer> columns = returns(roles);
    double[] shipped = CountRoles.values(roles, Role.COUNT);
    List<double[]> rows = sampledReturns(roles);
    Optional<WarrantyPeriods> periods = periodsOfSample(roles);
    boolean dated = columns.stream().allMatch(column -> Dates.isDate(sheet.header(column).text()));
    boolean triangle =
        byAge
            ? rows.stream().noneMatch(row -> Double.isNaN(row[0]))
                && rows.stream().anyMatch(row -> Double.isNaN(row[row.length - 1]))
            : periods
                // Under dates, a return before shipping is a slip, which reading then names.
                .filter(
                    places ->
                        dated
                            || IntStream.range(0, rows.size())
                                .allMatch(
                                    row ->
                                        IntStream.range(0, columns.size())
                                            .noneMatch(
                                                i ->
                                                    places.place(rows.size() + i)
                                                            < places.place(row)
                                                        && rows.get(row)[i] > 0)))
                .isPresent();
    boolean named = namesShipments(sheet.header(roles.require(Role.COUNT)));
    evidence
        .plus(triangle, byAge ? 6 : 8, "later shipments have fewer periods of returns")
        .plus(named, 6, sheet.name(roles.require(Role.COUNT)) + " counts the units shipped")
        .minus(!named, 3)
        .minus(periods.isEmpty() && (byAge || !dated), 12)
        .minus(
            IntStream.range(0, rows.size())
                    .anyMatch(
                        row ->
                            Arrays.stream(rows.get(row)).filter(Double::isFinite).sum()
                                > shipped[row])
                && !CumulativeReturns.areIn(sheet),
            named ? 4 : 10);
  }

  @Override
  public boolean states(ColumnRoles roles, int column) {
    return TableLayout.super.states(roles, column) && roles.of(column) != Role.FAILURES;
  }

  @Override
  public String timeUnit(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return periodsOfSample(roles)
        .flatMap(WarrantyPeriods::unit)
        .map(UnitOfTime::symbol)
        .or(
            () ->
                Stream.concat(roles.all(Role.FAILURES).stream(), roles.all(Role.START).stream())
                    .map(column -> sheet.header(column).timeUnit())
                    .filter(unit -> !unit.isEmpty())
                    .findFirst())
        .orElse("");
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    Sheet sheet = roles.sheet();
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    Optional<LabelColumn> starts = body.labels(Role.START);
    Optional<NumberColumn> shipped = body.numbers(Role.COUNT);
    List<NumberColumn> returns =
        returns(roles).stream().map(column -> body.add(new NumberColumn(sheet, column))).toList();
    LifeCounts lives = new LifeCounts(body);
    body.load(run);
    List<String> shipments =
        starts
            .filter(any -> !byAge)
            .map(column -> IntStream.range(0, body.size()).mapToObj(column::name).toList())
            .orElse(List.of());
    WarrantyPeriods periods =
        periods(roles, shipments)
            .orElseThrow(
                () ->
                    misfit(
                        "periods that are all written alike, such as 2024-01, and columns in their order"));
    double scale = scale(periods, roles, body.result());
    CumulativeReturns.settle(body, sampledReturns(roles), returns);
    for (int row = 0; row < body.size(); row++) {
      double start = byAge ? 0 : periods.place(row);
      double[] ages =
          IntStream.range(0, returns.size())
              .mapToDouble(i -> (periods.place(shipments.size() + i) - start) * scale)
              .toArray();
      long returned = addShipment(body, row, returns, ages, lives);
      long running = body.count(shipped, row) - returned;
      if (running < 0) {
        throw body.at(
            row,
            shipped.orElseThrow(),
            "more units were returned than shipped. Correct the counts; if the returns of a period include earlier ones, set returns=\"cumulative\".");
      }
      int last = returns.size() - 1;
      while (byAge && last >= 0 && Double.isNaN(returns.get(last).get(row))) {
        last--;
      }
      lives.add(
          row,
          last < 0 ? 0 : Math.max(0, ages[last]),
          Double.POSITIVE_INFINITY,
          entry(ages),
          running);
    }
    return lives.finish(this, result);
  }

  /** The age of a shipment when the table's first period began. */
  private static double entry(double[] ages) {
    // Rounded, since ages that were converted need not cancel exactly.
    return Math.rint(ages[0] / (ages[1] - ages[0]) * 1e6) > 1e6 ? 2 * ages[0] - ages[1] : 0;
  }

  /** Adds the returns of a row, and gives their number. */
  private long addShipment(
      LoadedColumns body, int row, List<NumberColumn> returns, double[] ages, LifeCounts lives) {
    double entry = entry(ages);
    if (entry > 0) {
      body.result()
          .warn(
              "Some shipments are older than the first period of returns. They count from that period on, as if all their units had lasted until then.");
    }
    long returned = 0;
    for (int i = 0; i < ages.length; i++) {
      long count = lives.count(Optional.of(returns.get(i)), row);
      if (count > 0 && ages[i] < 0) {
        throw body.at(
            row,
            returns.get(i),
            "units are returned before they were shipped. Correct the cell; if the columns are ages, set layout=\"warranty-by-age\".");
      }
      if (count > 0 && ages[i] == 0) {
        body.result()
            .warn(
                "Returns in the period of shipping were taken as failures within the first period of life.");
      }
      lives.add(
          row,
          i == 0 ? entry : Math.max(0, ages[i - 1]),
          ages[i] > 0 ? ages[i] : ages[1] - ages[0],
          entry,
          count);
      returned += count;
    }
    return returned;
  }

  /** The length of one step of the periods, in the study's unit. */
  private double scale(WarrantyPeriods periods, ColumnRoles roles, ResultBuilder result) {
    String study = result.units().time();
    Optional<UnitOfTime> own =
        periods
            .unit()
            .or(
                () ->
                    UnitOfTime.named(
                        roles
                            .sheet()
                            .options()
                            .optionalText(ReadOptions.AGE_UNIT)
                            .orElseGet(() -> timeUnit(roles))));
    if (own.isEmpty() || study.isEmpty()) {
      result.info("Ages are counted in " + own.map(UnitOfTime::symbol).orElse("period") + "s.");
      return 1;
    }
    return own.get().seconds()
        / UnitOfTime.named(study)
            .orElseThrow(
                () ->
                    new Problem(
                        "source",
                        "The table's periods must be converted to the study's time unit, but \""
                            + study
                            + "\" is not a unit of time. Set timeUnit=\"month\" on the study."))
            .seconds();
  }
}
