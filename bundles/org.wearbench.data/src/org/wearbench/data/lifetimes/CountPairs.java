package org.wearbench.data.lifetimes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Role;
import org.wearbench.data.roles.ColumnRoles;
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
    int[] rows =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(row -> row)
            .toArray();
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
}
