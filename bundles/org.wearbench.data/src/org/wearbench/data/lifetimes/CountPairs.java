package org.wearbench.data.lifetimes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * Two columns of counts that show by their arithmetic, under any headers, that they follow one set
 * of units.
 */
final class CountPairs {
  private static final int MOST_COLUMNS = 6;
  private static final int FEWEST_ROWS = 4;

  private CountPairs() {}

  /**
   * Gives their roles to failures beside units that fall by them, or beside survivors with which
   * they always add up to the same.
   *
   * @return whether there is such a pair
   */
  static boolean claim(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> counts =
        Stream.concat(roles.all(Role.COUNT).stream(), roles.open().stream())
            .filter(
                column ->
                    sheet.profile(column).isWhole()
                        && !sheet.profile(column).isConstant()
                        && sheet.header(column).unit().isEmpty())
            .limit(MOST_COLUMNS)
            .toList();
    double[] times = CountRoles.values(roles, Role.TIME);
    int[] rows = byAge(times);
    for (int failures : rows.length < FEWEST_ROWS ? List.<Integer>of() : counts) {
      for (int others : counts) {
        Optional<Role> role =
            roleBeside(sheet.profile(failures).values(), sheet.profile(others).values(), rows);
        if (role.isPresent()
            && roles.free().contains(failures)
            && (roles.free().contains(others) || roles.of(others) == role.get())) {
          roles.byContents(failures, Role.FAILURES);
          if (roles.free().contains(others)) {
            roles.byContents(others, role.get());
          }
          return true;
        }
      }
    }
    return false;
  }

  private static Optional<Role> roleBeside(double[] failures, double[] others, int[] rows) {
    if (!atEachStep(rows, (row, next) -> failures[next] >= 0 && others[next] <= others[row])) {
      return Optional.empty();
    }
    if (atEachStep(rows, (row, next) -> others[next] == others[row] - failures[row])) {
      return Optional.of(Role.COUNT);
    }
    return atEachStep(rows, (row, next) -> others[next] == others[row] - failures[next])
            || atEachStep(
                rows, (row, next) -> others[next] + failures[next] == others[row] + failures[row])
        ? Optional.of(Role.SURVIVORS)
        : Optional.empty();
  }

  private static boolean atEachStep(int[] rows, BiPredicate<Integer, Integer> holds) {
    return IntStream.range(1, rows.length).allMatch(i -> holds.test(rows[i - 1], rows[i]));
  }

  /**
   * Offers failures that no header names: a count whose share of another grows with the age, or the
   * only count beside the running time of each group.
   */
  static void offer(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> counts =
        Stream.concat(roles.all(Role.COUNT).stream(), roles.open().stream())
            .filter(column -> !sheet.profile(column).isText())
            .toList();
    if (!sheet.isHeaded()
        || !sheet.profile(roles.require(Role.TIME)).isAllDifferent()
        || !counts.stream().allMatch(column -> mayCount(sheet, column))) {
      return;
    }
    // A count of starts or of teeth is never 0.
    if (counts.size() == 1
        && !roles.has(Role.COUNT)
        && sheet.profile(counts.get(0)).known().anyMatch(count -> count == 0)
        && roles.open().stream()
            .anyMatch(
                column ->
                    Topic.GROUP.isIn(sheet.header(column))
                        && sheet.profile(column).isText()
                        && sheet.profile(column).isAllDifferent())) {
      sheet.ask(List.of(roles.answer(counts.get(0), Role.FAILURES, "counts failures")));
    }
    double[] times = CountRoles.values(roles, Role.TIME);
    if (counts.size() != 2
        || Patterns.areNumbered(sheet, counts)
        || !Patterns.isScheduled(times)
        || times.length < FEWEST_ROWS) {
      return;
    }
    int[] rows = byAge(times);
    for (int side = 0; side < 2; side++) {
      int failures = counts.get(side);
      int others = counts.get(1 - side);
      double[] failed = sheet.profile(failures).values();
      double[] rest = sheet.profile(others).values();
      int last = rows[rows.length - 1];
      if (roles.free().contains(failures)
          && failed[rows[0]] < rest[rows[0]]
          && failed[last] * rest[rows[0]] > failed[rows[0]] * rest[last]) {
        sheet.ask(
            Stream.of(Role.COUNT, Role.SURVIVORS)
                .filter(
                    role ->
                        role == Role.SURVIVORS
                            ? !roles.has(Role.COUNT)
                            : IntStream.of(rows).allMatch(row -> failed[row] <= rest[row]))
                .map(
                    role ->
                        new Answer(
                            sheet.name(others)
                                + (role == Role.COUNT
                                    ? " counts all the units"
                                    : " counts those that work"),
                            roles
                                .instructions(failures, Role.FAILURES)
                                .plus(roles.instructions(others, role))))
                .toList());
      }
    }
  }

  private static boolean mayCount(Sheet sheet, int column) {
    ColumnProfile profile = sheet.profile(column);
    return profile.isWhole()
        && !profile.isStatus()
        && !profile.isRowNumbers()
        && profile.known().allMatch(count -> count >= 0)
        && sheet.header(column).unit().isEmpty()
        && !Topic.MONEY.isIn(sheet.header(column))
        && !Patterns.isHeadedAs(sheet, column, Role.VALUE, Role.COVARIATE, Role.TIME, Role.UNIT);
  }

  private static int[] byAge(double[] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> times[row]))
        .mapToInt(row -> row)
        .toArray();
  }
}
