package org.wearbench.data.lifetimes;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of a table that counts failures. */
final class CountRoles {
  private static final int MOST_COLUMNS = 50;
  private static final Set<Role> ROLES =
      EnumSet.of(Role.TIME, Role.COUNT, Role.FAILURES, Role.SURVIVORS, Role.REMAINING);

  private CountRoles() {}

  /** The column whose header and contents say that it counts failures. */
  static Optional<Integer> failures(Sheet sheet) {
    return sheet
        .columns()
        .limit(MOST_COLUMNS)
        .filter(column -> countsFailures(sheet, column))
        .boxed()
        .min(Comparator.comparing(column -> Topic.TOTAL.isIn(sheet.header(column))));
  }

  private static boolean countsFailures(Sheet sheet, int column) {
    Header header = sheet.header(column);
    ColumnProfile profile = sheet.profile(column);
    boolean counting =
        header.strength(Role.COUNT) > 0
            || header.has("n", "num", "no", "failures", "pannes", "defaillances");
    if (FailedUnits.isShare(header)) {
      return (header.has("failed", "failures", "failing", "dead", "defaillants", "unreliability")
              || FailedUnits.isShareWorking(header))
          && profile.isNumeric()
          && !profile.isStatus()
          && !header.namesTimes()
          && !header.has("rate", "not");
    }
    return Topic.FAILURES.isIn(header)
        && profile.isWhole()
        && !header.namesTimes()
        && !header.isOrdinal()
        && header.strength(Role.MODE) == 0
        && !header.has("code", "id", "type", "not", "previous", "prior", "rate")
        && !(header.has("failure") && (profile.isRowNumbers() || !counting))
        && (counting || profile.known().anyMatch(count -> count > 2));
  }

  /** Whether a column counts units, failed or not. */
  static boolean countsUnits(Sheet sheet, int column) {
    Header header = sheet.header(column);
    return sheet.profile(column).isWhole()
        && !sheet.profile(column).isRowNumbers()
        && (!Topic.FAILURES.isIn(header) || CountColumns.isOfSurvivors(header))
        && !header.namesTimes()
        && !FailedUnits.isShare(header)
        && (!CountColumns.isOfOtherThings(header) || CountColumns.isOfExamined(header))
        && (header.role(EnumSet.of(Role.COUNT)).isPresent()
            || Topic.TESTED.isIn(header)
            || Topic.AT_RISK.isIn(header)
            || header.has("units", "population", "total", "drives")
            || header.has("installed") && header.words().size() > 1
            || countsSurvivors(sheet, column));
  }

  static boolean countsSurvivors(Sheet sheet, int column) {
    return sheet.profile(column).isWhole()
        && !sheet.header(column).namesTimes()
        && (CountColumns.isOfSurvivors(sheet.header(column))
            || sheet.header(column).words().stream()
                .filter(word -> word.length() > 1 && !word.matches("end|right|fin"))
                .anyMatch(
                    word ->
                        word.matches("passed|remaining|withdrawals")
                            || Status.of(word)
                                .or(() -> Status.of(word.replaceFirst("s$", "")))
                                .equals(Optional.of(Status.RUNNING))));
  }

  /** Whether a column of names gives each row its own, as in a list of machines or models. */
  static boolean namesEachRow(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return sheet
        .columns()
        .limit(MOST_COLUMNS)
        .anyMatch(
            column ->
                sheet.profile(column).isAllDifferent()
                    && !Patterns.isHeadedAs(sheet, column, Role.IGNORE)
                    && (sheet.profile(column).isText()
                        || sheet.header(column).strength(Role.UNIT) > 1));
  }

  /** The time, the failures, and any counts of other units. */
  static ColumnRoles find(Sheet sheet, TableLayout layout) {
    boolean fractions = CountFractions.split(sheet);
    if (!fractions) {
      AgeRanges.keepUpperEnds(sheet);
    }
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    if (fractions) {
      CountFractions.askOfPart(roles);
    }
    if (!roles.has(Role.FAILURES)) {
      failures(sheet)
          .filter(roles.free()::contains)
          .ifPresent(column -> roles.claim(column, Role.FAILURES, "its header"));
    }
    for (int column : roles.free()) {
      Role role = countsSurvivors(sheet, column) ? Role.SURVIVORS : Role.COUNT;
      if (countsUnits(sheet, column) && !roles.has(role)) {
        roles.claim(column, role, "its header");
      } else if (Topic.FAILURES.isIn(sheet.header(column))
              && sheet.header(column).strength(Role.TIME) == 0
              && sheet.profile(column).isNumeric()
          || Patterns.isHeadedAs(sheet, column, Role.LOWER, Role.START)) {
        roles.claim(column, Role.IGNORE, "its header");
      }
    }
    if (!roles.has(Role.TIME)) {
      roles.free().stream()
          .filter(column -> Patterns.isHeadedAs(sheet, column, Role.UPPER))
          .limit(1)
          .forEach(column -> roles.claim(column, Role.TIME, "its header"));
    }
    roles.byHeaders(Role.TIME);
    AgeRoles.timeByContents(roles);
    if (!roles.has(Role.FAILURES) && !impliesFailures(roles) && !CountPairs.claim(roles)) {
      Optional<Integer> failures = failuresAmongExamined(roles);
      if (failures.isEmpty()) {
        CountPairs.offer(roles);
        throw noFailures(layout);
      }
      roles.byContents(failures.get(), Role.FAILURES);
    }
    return roles;
  }

  /** The refusal of a table without a count of failures. */
  static Problem noFailures(TableLayout layout) {
    return layout.misfit("a column that counts failures, with the role \"failures\"");
  }

  /** A count of the units that still work tells how many do not. */
  private static boolean impliesFailures(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return Stream.of(Role.SURVIVORS, Role.REMAINING)
        .flatMap(role -> roles.find(role).stream())
        .anyMatch(
            column ->
                roles.isGiven(column)
                    || CountColumns.isOfSurvivors(sheet.header(column))
                        && !sheet.profile(column).isStatus());
  }

  /**
   * Whatever its header calls the fault: the only other count that never exceeds the units
   * examined.
   */
  private static Optional<Integer> failuresAmongExamined(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    Optional<Header> units = roles.find(Role.COUNT).map(sheet::header);
    boolean named = units.filter(CountColumns::isOfExamined).isPresent();
    if (!named && units.filter(header -> header.text().equalsIgnoreCase("n")).isEmpty()) {
      return Optional.empty();
    }
    double[] examined = values(roles, Role.COUNT);
    List<Integer> counts =
        roles.open().stream()
            .limit(MOST_COLUMNS)
            .filter(
                column ->
                    sheet.profile(column).isWhole()
                        && sheet.header(column).unit().isEmpty()
                        && !Patterns.isHeadedAs(sheet, column, Role.COVARIATE, Role.UNIT)
                        && (named || !sheet.profile(column).isStatus())
                        && IntStream.range(0, examined.length)
                            .noneMatch(row -> sheet.profile(column).values()[row] > examined[row]))
            .toList();
    return counts.size() == 1 ? Optional.of(counts.get(0)) : Optional.empty();
  }

  /**
   * What speaks against any table of counts: a column of statuses, or no more than one failure a
   * row.
   */
  static void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int failures = FailedUnits.column(roles);
    evidence
        .plus(
            true,
            3,
            sheet.name(failures)
                + (FailedUnits.areCounted(roles)
                    ? " counts failures"
                    : " tells how many have failed"))
        .minus(sheet.profile(failures).isStatus(), 2)
        .minus(
            roles.open().stream()
                .anyMatch(
                    column ->
                        sheet.profile(column).isStatus() && !sheet.profile(column).isConstant()),
            5)
        .minus(
            Label.among(sheet, roles.open())
                .filter(label -> label.names() == Label.Names.UNITS)
                .isPresent(),
            3);
  }

  /** Whether the table also has the lower ends of intervals. */
  static boolean hasIntervals(Sheet sheet) {
    return sheet
        .columns()
        .anyMatch(
            column ->
                Patterns.isHeadedAs(sheet, column, Role.LOWER, Role.START)
                    && !countsUnits(sheet, column));
  }

  /** The numbers of a role in the first rows, or none. */
  static double[] values(ColumnRoles roles, Role role) {
    return roles
        .find(role)
        .map(column -> roles.sheet().profile(column).values())
        .orElse(new double[0]);
  }
}
