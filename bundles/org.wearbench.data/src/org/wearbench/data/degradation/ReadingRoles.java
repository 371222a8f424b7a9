package org.wearbench.data.degradation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of the units, times and values of readings. */
final class ReadingRoles {
  private static final Set<Role> ROLES = EnumSet.of(Role.UNIT, Role.TIME, Role.VALUE, Role.START);

  /** So many columns are tried in every role. */
  private static final int MOST_TRIED = 7;

  /** So many columns are ranked as indicators, and so many of the best are offered. */
  private static final int MOST_SENSORS = 200;

  private static final int MOST_OFFERED = 12;

  /** Scores that differ by less leave the time in doubt. */
  private static final double CLOSE = 0.15;

  private static final int NONE = Patterns.ONE_UNIT;
  private final Sheet sheet;
  private final ColumnRoles roles;

  private record Candidate(int unit, int time, int value, double score) {}

  private ReadingRoles(Sheet sheet) {
    this.sheet = sheet;
    roles = new ColumnRoles(sheet, ROLES);
  }

  /** The layout that the first row, or else the headers and contents of the columns, suggest. */
  static ReadingLayout usualLayout(Sheet sheet) {
    if (!SideBySide.isSettled(sheet) && ReadingPairs.areIn(sheet)) {
      return ReadingLayout.PAIRS;
    }
    return TimeAxis.byFirstRow(sheet, Optional.empty())
        .orElseGet(
            () ->
                new ReadingRoles(sheet).isWide() ? ReadingLayout.UNIT_COLUMNS : ReadingLayout.LONG);
  }

  static ColumnRoles find(Sheet sheet, ReadingLayout layout) {
    TimeAxis.byFirstRow(sheet, Optional.of(layout));
    ReadingRoles found = new ReadingRoles(sheet);
    switch (layout) {
      case UNIT_ROWS -> UnitRowRoles.settle(found.roles);
      case UNIT_COLUMNS -> found.unitColumns();
      default -> found.longLayout();
    }

    return found.roles;
  }

  private boolean isWide() {
    if (roles.all(Role.VALUE).size() > 1) {
      return true;
    }
    if (roles.has(Role.UNIT) || roles.has(Role.VALUE)) {
      return false;
    }
    Optional<Integer> time = likelyTime();
    List<Integer> others = measured(time);
    if (time.isEmpty() || others.size() < 2) {
      return false;
    }
    String stem = sheet.header(time.get()).stem();
    Map<String, Long> families =
        others.stream()
            .collect(
                Collectors.groupingBy(
                    column -> sheet.header(column).stem(), Collectors.counting()));
    boolean family =
        families.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getValue() > 1
                        && !entry.getKey().isEmpty()
                        && !entry.getKey().equals(stem));
    if (roles.candidates(Role.UNIT).stream()
        .anyMatch(
            column ->
                !family
                    || sheet.header(column).stem().isEmpty()
                        && !sheet.profile(column).isMostlyDifferent())) {
      return false;
    }
    boolean distinct = sheet.profile(time.get()).isMostlyDifferent();
    if (family && (distinct || roles.open().size() <= others.size() + 1)) {
      return true;
    }
    if (!distinct
        || !roles.candidates(Role.VALUE).isEmpty()
        || others.stream().filter(column -> !sheet.profile(column).isConstant()).count() < 2) {
      return false;
    }
    return others.size() > MOST_TRIED
        || bestCandidate().filter(trial -> trial.unit() != NONE).isEmpty();
  }

  /** The column whose header names the time; or else the first that could hold it. */
  private Optional<Integer> likelyTime() {
    return roles.candidates(Role.TIME).stream()
        .findFirst()
        .or(
            () ->
                roles.open().stream().filter(column -> sheet.profile(column).isDates()).findFirst())
        .or(
            () ->
                roles.open().stream()
                    .filter(
                        column ->
                            sheet.profile(column).isTimes()
                                && roles
                                    .suggested(column)
                                    .filter(
                                        role ->
                                            role != Role.UNIT
                                                || sheet.header(column).stem().isEmpty())
                                    .isEmpty())
                    .findFirst());
  }

  /** The columns of numbers that are neither the time nor a condition. */
  private List<Integer> measured(Optional<Integer> time) {
    return roles.open().stream()
        .filter(
            column ->
                !time.equals(Optional.of(column))
                    && sheet.profile(column).isNumeric()
                    && roles
                        .suggested(column)
                        .filter(
                            role ->
                                (role == Role.COVARIATE || role == Role.START)
                                        && sheet.header(column).stem().isEmpty()
                                    || role == Role.TIME && sheet.header(column).stem().isEmpty())
                        .isEmpty())
        .toList();
  }

  private void unitColumns() {
    if (roles.candidates(Role.TIME).stream()
        .allMatch(column -> sheet.header(column).stem().isEmpty())) {
      roles.byHeaders(Role.TIME);
    }
    if (!roles.has(Role.TIME)) {
      likelyTime().ifPresent(column -> roles.byContents(column, Role.TIME));
      roles.setGuessed(!sheet.options().has(ReadOptions.LAYOUT));
    }
    int time = roles.require(Role.TIME);
    if (!roles.has(Role.VALUE)) {
      roles.free().stream()
          .filter(
              column ->
                  column < time && sheet.profile(column).isRowNumbers()
                      || sheet.header(column).stem().isEmpty()
                          && sheet.header(column).words().size() == 1
                          && sheet.header(column).has("min", "minimum", "maximum"))
          .forEach(column -> roles.byContents(column, Role.IGNORE));
      // A unit whose first readings are all missing is a unit still.
      Set<Integer> units = new HashSet<>(measured(Optional.empty()));
      roles.free().stream()
          .filter(
              column ->
                  units.contains(column)
                      || roles
                              .suggested(column)
                              .filter(
                                  role ->
                                      role == Role.IGNORE || sheet.header(column).stem().isEmpty())
                              .isEmpty()
                          && (sheet.profile(column).isEmpty()
                              || sheet.profile(column).numbers() > 0))
          .forEach(column -> roles.claim(column, Role.VALUE, "the layout"));
    }
    roles.require(Role.VALUE);
  }

  private void longLayout() {
    roles.byHeaders(Role.TIME);
    // Numbers for the rows, under "ID", name no units.
    List<Integer> named = roles.candidates(Role.UNIT);
    if (roles.has(Role.UNIT)
        || named.stream()
            .anyMatch(
                column ->
                    !sheet.profile(column).isRowNumbers()
                        || sheet.header(column).strength(Role.UNIT) == 3)) {
      roles.byHeaders(Role.UNIT);
    }
    roles.byHeaders(Role.VALUE);
    askWhichColumns();
    if (!roles.has(Role.TIME) || !roles.has(Role.VALUE) || !roles.has(Role.UNIT)) {
      bestCandidate()
          .ifPresent(
              trial -> {
                claim(trial.unit(), Role.UNIT);
                claim(trial.time(), Role.TIME);
                claim(trial.value(), Role.VALUE);
              });
    }
    if (roles.has(Role.TIME) != roles.has(Role.VALUE)) {
      lastLeft(roles.has(Role.TIME) ? Role.VALUE : Role.TIME);
    }
    roles.require(Role.TIME);
    roles.require(Role.VALUE);
    // Like units that are read at different times pass for one steady path, and a batch may be read
    // as a unit is.
    int time = roles.require(Role.TIME);
    Label.among(
            sheet,
            roles.open().stream()
                .filter(
                    column ->
                        !sheet.profile(column).isStatus()
                            && !Patterns.isHeadedAs(sheet, column, Role.MODE, Role.EVENT))
                .toList())
        .filter(
            label ->
                !roles.has(Role.UNIT)
                    && (label.names() != Label.Names.GROUPS
                        || Patterns.isOnLevels(sheet.profile(time))
                            && Patterns.repeatedTimes(sheet, label.column(), time) == 0))
        .ifPresent(
            label ->
                sheet.ask(
                    List.of(
                        roles.answer(label.column(), Role.UNIT, ""),
                        roles.answer(label.column(), Role.IGNORE, "names no units"))));
  }

  /**
   * The only column of numbers that is left takes the only role that is, whatever its header
   * suggests.
   */
  private void lastLeft(Role role) {
    List<Integer> left =
        roles.free().stream()
            .filter(
                column ->
                    sheet.profile(column).isNumeric()
                        && !sheet.profile(column).isConstant()
                        && !sheet.profile(column).isRowNumbers()
                        && !sheet.profile(column).isStatus())
            .toList();
    if (left.size() == 1) {
      roles.setGuessed(true);
      roles.byContents(left.get(0), role);
    }
  }

  private void claim(int column, Role role) {
    if (column != NONE && !roles.has(role)) {
      roles.setGuessed(
          roles.isGuessed()
              || role != Role.UNIT && choices(role).size() > 1
              || role == Role.UNIT && choices(role).size() > 2);
      roles.byContents(column, role);
    }
  }

  /** The columns that could have a role. */
  private List<Integer> choices(Role role) {
    if (roles.has(role) || role != Role.UNIT && !roles.candidates(role).isEmpty()) {
      return roles.candidates(role);
    }
    List<Integer> fitting =
        roles.open().stream()
            .filter(
                column -> {
                  ColumnProfile profile = sheet.profile(column);
                  return role == Role.UNIT
                      ? (profile.isText() || profile.isWhole()) && !profile.isAllDifferent()
                      : !profile.isConstant()
                          && (role == Role.TIME
                              ? profile.isTimes()
                                  && profile
                                      .known()
                                      .allMatch(time -> time >= 0 || profile.isDates())
                              : profile.isNumeric());
                })
            .toList();
    List<Integer> unnamed =
        fitting.stream()
            .filter(column -> roles.suggested(column).isEmpty())
            .limit(MOST_TRIED)
            .toList();
    List<Integer> best =
        unnamed.isEmpty() && role == Role.VALUE
            ? fitting.stream()
                .filter(column -> roles.suggested(column).equals(Optional.of(Role.COVARIATE)))
                .limit(MOST_TRIED)
                .toList()
            : unnamed;
    return role == Role.UNIT && !roles.has(role)
        ? Stream.concat(Stream.of(NONE), best.stream()).toList()
        : best;
  }

  /**
   * Where only the contents can tell, the next best time and every possible indicator are weighed
   * too.
   */
  private void askWhichColumns() {
    if (!roles.has(Role.TIME)) {
      List<Candidate> candidates = candidates();
      double best = candidates.stream().mapToDouble(Candidate::score).max().orElse(0);
      ask(
          Role.TIME,
          candidates.stream()
              .filter(each -> each.score() > best - CLOSE)
              .map(Candidate::time)
              .distinct()
              .toList());
    }
    if (!roles.has(Role.VALUE)) {
      bestCandidate()
          .ifPresent(
              best ->
                  ask(
                      Role.VALUE,
                      roles.open().stream()
                          .filter(
                              column ->
                                  column != best.time()
                                      && column != best.unit()
                                      && sheet.profile(column).isNumeric()
                                      && !sheet.profile(column).isConstant()
                                      && (column == best.value()
                                          || Patterns.isMeasurement(sheet, column)
                                              && roles
                                                  .suggested(column)
                                                  .filter(role -> role != Role.COVARIATE)
                                                  .isEmpty()))
                          .limit(MOST_SENSORS)
                          .sorted(
                              Comparator.comparingDouble(
                                  column ->
                                      -Patterns.trend(sheet, best.unit(), best.time(), column)))
                          .limit(MOST_OFFERED)
                          .toList()));
    }
  }

  private void ask(Role role, List<Integer> columns) {
    if (columns.size() > 1) {
      sheet.ask(columns.stream().map(column -> roles.answer(column, role, "")).toList());
    }
  }

  private Optional<Candidate> bestCandidate() {
    return candidates().stream().max(Comparator.comparingDouble(Candidate::score));
  }

  private List<Candidate> candidates() {
    List<Candidate> trials = new ArrayList<>();
    List<Integer> times = choices(Role.TIME);
    List<Integer> values = choices(Role.VALUE);
    for (int unit : choices(Role.UNIT)) {
      Collection<List<Integer>> groups =
          IntStream.range(0, Math.min(sheet.sample().size(), 3000))
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> unit == NONE ? "" : sheet.sample().get(row).cell(unit)))
              .values();
      for (int time : times) {
        values.stream()
            .filter(value -> value != time && value != unit && time != unit)
            .forEach(
                value ->
                    trials.add(new Candidate(unit, time, value, score(groups, unit, time, value))));
      }
    }
    return trials;
  }

  /**
   * Each unit is read once at a time, and its path is steady. Failing that, times lie on a grid,
   * and the columns come in the usual order.
   */
  private double score(Collection<List<Integer>> groups, int unit, int time, int value) {
    ColumnProfile times = sheet.profile(time);
    ColumnProfile values = sheet.profile(value);
    Monotonicity trend = new Monotonicity();
    double rows = 0;
    double distinct = 0;
    for (List<Integer> group : groups) {
      trend.add(times.values(), values.values(), group.stream().mapToInt(row -> row));
      rows += group.size();
      distinct += group.stream().map(times.cells()::get).distinct().count();
    }
    // Many small groups look steady by chance, so a unit must earn its place.
    double grouping =
        unit == NONE
            ? 0
            : sheet.profile(unit).isConstant()
                ? 0.01
                : (unit < time ? 0 : -0.1) - 0.1 - groups.size() / rows / 2;
    boolean grid =
        times.distinct() < values.distinct() / 2
            || times.isWhole() && !values.isWhole()
            || times.isDates();
    return 2 * distinct / rows
        + trend.score()
        + grouping
        + (grid ? 0.3 : 0)
        + (time < value ? 0.2 : 0);
  }
}
