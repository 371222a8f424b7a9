package org.wearbench.data.lifetimes;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.DoubleList;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.data.sheet.SkippedRows;

/**
 * The columns of a file of lifetimes, checked, and seen as the interval in which each life ends.
 */
final class LifetimeColumns {
  private static final Set<Status> KNOWN =
      EnumSet.complementOf(EnumSet.of(Status.REPAIR, Status.IGNORED));
  private final LoadedColumns body;
  private final Optional<TimeColumn> time;
  private final Optional<TimeColumn> from;
  private final Optional<TimeColumn> to;
  private final Optional<TimeColumn> entry;
  private final Optional<NumberColumn> counts;
  private final Optional<LabelColumn> modes;
  private final Optional<LabelColumn> events;
  private final Map<String, MixedColumn> covariates;
  private final IntFunction<Covariates> conditions;

  /** The rows whose unit is still running at the lower end. */
  private final BitSet running = new BitSet();

  /** The rows whose unit failed before its age. */
  private final BitSet left = new BitSet();

  private final DoubleList lowers;
  private final DoubleList uppers;
  private boolean emptyRows;

  LifetimeColumns(LoadedColumns body, Run run) {
    this.body = body;
    AgeConversion ages = new AgeConversion(body);
    time = body.times(Role.TIME);
    ages.claimTimeOfDay();
    from = body.times(Role.LOWER);
    to = body.times(Role.UPPER);
    entry = body.times(Role.ENTRY);
    counts = body.numbers(Role.COUNT);
    modes = body.labels(Role.MODE);
    events = body.labels(Role.EVENT);
    covariates = body.covariates();
    Map<String, IntFunction<Cell>> cells = new HashMap<>();
    covariates.forEach((name, column) -> cells.put(name, column::cell));
    conditions = Covariates.inColumns(cells);
    Stream.of(time, to).flatMap(Optional::stream).forEach(NumberColumn::allowOpenEnds);
    body.load(run);
    time.ifPresent(ages::join);
    time.filter(column -> column.form() == TimeColumn.Form.DATE)
        .ifPresent(column -> closeRecords(column, ages));
    Stream.of(time, from, to, entry).flatMap(Optional::stream).forEach(ages::convert);
    // A unit that was installed after the records began has been observed from new.
    entry.ifPresent(
        column ->
            column
                .values()
                .replaceAll(
                    row ->
                        Double.isNaN(column.get(row))
                                || column.form() == TimeColumn.Form.DATE && column.get(row) < 0
                            ? 0
                            : body.age(column, row)));
    lowers = from.or(() -> time).orElseThrow().values();
    uppers = to.or(() -> time).orElseThrow().values();
    IntFunction<Status> statuses = statuses();
    if (time.isPresent() && !time.get().plusses().isEmpty()) {
      body.result()
          .info("An age written as 50+, 50* or >50 was taken as that of a unit still running.");
    }
    covariates.values().stream()
        .filter(
            column ->
                counts.isEmpty()
                    && !body.roles().isGiven(column.index())
                    && !body.sheet().profile(column.index()).isRowNumbers()
                    && body.sheet().profile(column.index()).isWhole()
                    && body.sheet().profile(column.index()).known().allMatch(count -> count >= 0)
                    && body.sheet()
                        .header(column.index())
                        .has("weight", "weights", "wt", "w", "poids", "n", "num", "number"))
        .forEach(
            column -> {
              CountColumns.ask(body.roles(), column.index());
              body.result()
                  .warn(
                      body.sheet().name(column.index())
                          + " was taken as a covariate. If it says how many units share a row,"
                          + " name it with "
                          + Role.COUNT.tag()
                          + ".");
            });
    warnOfDoubtfulRoles();
    for (int row = 0; row < body.size(); row++) {
      boolean marked = time.isPresent() && time.get().plusses().get(row);
      if (marked && events.isPresent() && statuses.apply(row) == Status.FAILED) {
        throw body.at(
            row,
            time.get(),
            "the age is marked as that of a unit still running, but the status says that it failed."
                + " Correct one of the two.");
      }
      settle(row, running.get(row) || marked ? Status.RUNNING : statuses.apply(row));
      check(row);
    }
  }

  private void warnOfDoubtfulRoles() {
    Sheet sheet = body.sheet();
    CountColumns.warnOfDoubt(body);
    entry
        .map(TimeColumn::index)
        .filter(column -> !body.roles().isGiven(column) && sheet.profile(column).isRowNumbers())
        .ifPresent(
            column -> {
              body.roles().leaveUnsettled(column);
              body.result()
                  .warn(
                      sheet.name(column)
                          + " was taken as the age at which observation began. If it only numbers"
                          + " the rows, add "
                          + Role.IGNORE.tag()
                          + ".");
            });
    if (time.isPresent()
        && from.isPresent()
        && to.isPresent()
        && !body.roles().isGiven(from.get().index())
        && IntStream.range(0, body.size())
            .anyMatch(
                row ->
                    Double.isFinite(time.get().get(row))
                        && from.get().get(row) < to.get().get(row))) {
      body.roles().leaveUnsettled(from.get().index());
      body.roles().leaveUnsettled(to.get().index());
      body.result()
          .warn(
              "The interval from "
                  + sheet.name(from.get().index())
                  + " to "
                  + sheet.name(to.get().index())
                  + " was used in place of the age in "
                  + sheet.name(time.get().index())
                  + ". If those two do not bound the failure, add "
                  + Role.IGNORE.tag()
                  + " for each.");
    }
  }

  /** A unit without a date was still running when the records ended. */
  private void closeRecords(TimeColumn dates, AgeConversion ages) {
    for (int row = 0; row < body.size() && from.isEmpty(); row++) {
      if (Double.isNaN(dates.get(row))) {
        int line = body.line(row);
        if (events.isPresent()
            && Status.of(events.get().name(row)).equals(Optional.of(Status.FAILED))) {
          throw body.at(row, dates, "the unit has failed, but the date is missing. Fill it in.");
        }
        dates
            .values()
            .set(
                row,
                ages.date(ReadOptions.END_DATE)
                    .orElseThrow(
                        () ->
                            body.sheet()
                                .at(
                                    ReadOptions.END_DATE,
                                    line,
                                    dates.index(),
                                    "the date is missing. If such units are still running, give the"
                                        + " date on which the records end, as in"
                                        + " endDate=\"2024-12-31\".")));
        running.set(row);
        body.result()
            .info(
                "Units without a date were taken as still running on "
                    + body.sheet().options().text(ReadOptions.END_DATE)
                    + ".");
      }
    }
  }

  private IntFunction<Status> statuses() {
    if (events.isPresent()) {
      List<Status> decoded = StatusCodes.decode(body, events.get(), KNOWN);
      return row -> decoded.get(events.get().code(row));
    }
    if (modes.isPresent() && modes.get().names().stream().anyMatch(LifetimeColumns::isNoMode)) {
      body.result()
          .warn(
              "There is no column of statuses, so units without a failure mode were taken as still"
                  + " running. If that is wrong, add such a column.");
      List<Status> decoded =
          modes.get().names().stream()
              .map(name -> isNoMode(name) ? Status.RUNNING : Status.FAILED)
              .toList();
      return row -> decoded.get(modes.get().code(row));
    }
    if (from.isEmpty()
        && to.isEmpty()
        && running.isEmpty()
        && time.orElseThrow().plusses().isEmpty()) {
      String text = "There is no column of statuses, so every unit was taken as failed.";
      List<Integer> telling =
          body.roles().free().stream()
              .filter(
                  column ->
                      body.sheet().profile(column).cells().stream()
                          .anyMatch(LifetimeColumns::saysRunning))
              .toList();
      telling.forEach(body.roles()::leaveUnsettled);
      body.result()
          .add(
              covariates.values().stream()
                          .allMatch(
                              column ->
                                  body.roles().isGiven(column.index())
                                          && !mayBeStatus(column.index())
                                      || !body.sheet().stacking().isEmpty())
                      && telling.isEmpty()
                  ? Message.info(text)
                  : Message.warning(
                      text
                          + " If "
                          + (telling.isEmpty()
                              ? "one of the covariates"
                              : body.sheet().name(telling.get(0)))
                          + " is the status, name it with "
                          + Role.EVENT.tag()
                          + "."));
    }
    return row -> Status.FAILED;
  }

  private static boolean isNoMode(String name) {
    return Cells.isMissing(name) || name.equals("0") || saysRunning(name);
  }

  static boolean saysRunning(String name) {
    return name.length() > 1 && Status.of(name).equals(Optional.of(Status.RUNNING));
  }

  private void settle(int row, Status status) {
    boolean runs = status == Status.RUNNING || status == Status.PREVENTIVE;
    if (lowers == uppers) {
      body.age(time.orElseThrow(), row);
      if (status == Status.INTERVAL) {
        throw body.at(
            row,
            events.orElseThrow(),
            "an interval needs two ends. Name their columns with "
                + Role.LOWER.tag()
                + " and "
                + Role.UPPER.tag()
                + ".");
      }
      running.set(row, runs);
      left.set(row, status == Status.LEFT);
      return;
    }
    TimeColumn first = from.or(() -> time).orElseThrow();
    TimeColumn second = to.or(() -> time).orElseThrow();
    double low = lowers.get(row);
    double high = uppers.get(row);
    boolean open = !Double.isFinite(high);
    if (Double.isNaN(low) && open) {
      // Neither end is given, so the row must have an age of its own.
      low = body.age(time.orElse(first), row);
      high = low;
    } else if (low < 0 || high < 0 || Double.isInfinite(low) || high < low) {
      throw body.at(
          row,
          high < low ? second : first,
          "the interval must start at 0 or later, and may not end before it starts. Correct it.");
    } else if (open && (events.isEmpty() || Double.isInfinite(high) || status == Status.INTERVAL)) {
      runs = true;
    } else if (open) {
      high = low;
    } else if (runs) {
      low = high;
    } else if (Double.isNaN(low)) {
      // Beside a column of ages, an empty lower end only says that there was no inspection.
      boolean bound =
          to.isPresent() || events.isEmpty() && second.header().has("end", "stop", "fin", "tstop");
      low = !bound && status == Status.FAILED ? high : 0;
    }
    lowers.set(row, status == Status.LEFT ? 0 : low);
    uppers.set(row, high);
    running.set(row, runs);
  }

  private void check(int row) {
    if (entry(row) > (running.get(row) ? lower(row) : upper(row))) {
      throw body.at(
          row,
          entry.orElseThrow(),
          "observation begins at "
              + Digits.exact(entry(row))
              + ", after the unit's last age. Correct one of the two.");
    }
    if (count(row) == 0) {
      emptyRows = true;
      body.sheet().skipped().add(SkippedRows.Reason.NO_COUNT, body.line(row));
    }
  }

  boolean hasEmptyRows() {
    return emptyRows;
  }

  double lower(int row) {
    return left.get(row) ? 0 : lowers.get(row);
  }

  double upper(int row) {
    return running.get(row) ? Double.POSITIVE_INFINITY : uppers.get(row);
  }

  long count(int row) {
    return body.count(counts, row);
  }

  private double entry(int row) {
    return entry.isPresent() ? entry.get().get(row) : 0;
  }

  private String mode(int row) {
    return modes.isEmpty() || running.get(row) || Cells.isMissing(modes.get().name(row))
        ? ""
        : modes.get().name(row);
  }

  LifetimeData.Life life(int row) {
    return new LifetimeData.Life(
        lower(row),
        upper(row),
        entry(row),
        count(row),
        mode(row),
        conditions.apply(row),
        body.line(row));
  }

  /** The order of {@link LifetimeData}, with the covariates to part rows that it leaves equal. */
  int compare(int first, int second) {
    int order = Double.compare(lower(first), lower(second));
    order = order != 0 ? order : Double.compare(upper(first), upper(second));
    order = order != 0 ? order : Double.compare(entry(first), entry(second));
    order = order != 0 ? order : Long.compare(count(first), count(second));
    order = order != 0 ? order : mode(first).compareTo(mode(second));
    for (MixedColumn covariate : covariates.values()) {
      order = order != 0 ? order : covariate.compare(first, second);
    }
    return order;
  }

  /**
   * A covariate of two values under a header that names no condition may be a status in the user's
   * own code.
   */
  private boolean mayBeStatus(int column) {
    return body.sheet().profile(column).distinct() <= 2
        && Label.namesIn(body.sheet().header(column)) != Label.Names.GROUPS;
  }
}
