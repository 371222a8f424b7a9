package org.wearbench.data.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * What lifetimes imply: each unit has one row and one age, which was observed rather than chosen.
 */
final class LifeEvidence {
  private LifeEvidence() {}

  static void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int time = roles.find(Role.TIME).orElseGet(() -> roles.require(Role.UPPER));
    ColumnProfile ages = sheet.profile(time);
    Optional<ColumnProfile> statuses = roles.find(Role.EVENT).map(sheet::profile);
    boolean status =
        statuses.filter(column -> column.isStatus() || column.distinct() <= 3).isPresent();
    boolean bounds = roles.has(Role.LOWER);
    boolean threeAges = bounds && roles.has(Role.UPPER) && roles.has(Role.TIME) && !status;
    boolean dates = TimeColumn.holdsDates(sheet.header(time), ages);
    Optional<Integer> start = roles.candidates(Role.START).stream().findFirst();
    boolean installed =
        start.filter(column -> Topic.INSTALLATION.isIn(sheet.header(column))).isPresent();
    List<Integer> others =
        Stream.concat(roles.open().stream(), roles.all(Role.UNIT).stream()).limit(100).toList();
    List<Integer> measured =
        roles.open().stream()
            .limit(100)
            .filter(column -> Patterns.isMeasurement(sheet, column))
            .toList();
    List<Integer> unexplained =
        measured.stream()
            .filter(column -> !Patterns.isHeadedAs(sheet, column, Role.COVARIATE))
            .toList();
    boolean planned = !bounds && !roles.has(Role.COUNT) && Patterns.isOnLevels(ages);
    Optional<Label> label = Label.among(sheet, others);
    evidence
        .plus(status, 3, "a column says which units have failed")
        .plus(bounds && !threeAges && !areOnlyOrdered(roles), 4, "two columns bound each failure")
        .plus(roles.has(Role.MODE), 2, "a column names the failure modes")
        .plus(roles.has(Role.COUNT), 1, "a column counts like units")
        .plus(roles.has(Role.ENTRY), 1, "a column gives the age at entry")
        .plus(
            Topic.LIFE.isIn(sheet.header(time)) || sheet.header(time).has("failure"),
            2,
            sheet.name(time) + " names a life")
        .plus(dates && installed, 4, "each row has its date of installation")
        .plus(
            unexplained.isEmpty() && !(planned && !measured.isEmpty()),
            3,
            "each row has one age and no reading")
        .plus(
            !unexplained.isEmpty() && !Patterns.isScheduled(ages.values()) && !dates && !planned,
            1,
            "the ages follow no schedule")
        .minus(!status, Math.min(2, unexplained.size()))
        .minus(
            !status
                && measured.stream()
                    .anyMatch(column -> Patterns.isHeadedAs(sheet, column, Role.VALUE)),
            1)
        .minus(planned && !measured.isEmpty(), 4)
        .minus(threeAges, 3)
        .minus(!status && CountFractions.column(sheet).isPresent(), 6)
        .minus(
            !status
                && measured.stream()
                    .map(sheet::header)
                    .anyMatch(header -> Topic.FAILURES.isIn(header) && header.unit().equals("%")),
            4)
        .minus(!bounds && ages.known().anyMatch(age -> age == 0), status ? 1 : 4)
        .minus(ages.known().anyMatch(age -> age < 0) && !dates, 3)
        .minus(dates && start.isEmpty(), 2)
        .minus(statuses.filter(column -> column.isNumeric() && !status).isPresent(), 3)
        .minus(!installed, label.map(Label::weight).orElse(0.0))
        .minus(statuses.filter(Patterns::hasWordsOfALog).isPresent(), 3)
        .minus(Topic.TOTAL.isIn(sheet.header(time)) && !status, 1)
        .minus(
            CountRoles.failures(sheet)
                    .filter(column -> countsFailuresOfMore(roles, column))
                    .isPresent()
                || !status && !bounds && countsWorkingUnits(sheet),
            4);
  }

  /**
   * Failures that are counted among other units, or at inspections, are not each a life of that
   * age.
   */
  private static boolean countsFailuresOfMore(ColumnRoles roles, int failures) {
    Sheet sheet = roles.sheet();
    return !sheet.profile(failures).isStatus()
        && (sheet
                .columns()
                .anyMatch(column -> column != failures && CountRoles.countsUnits(sheet, column))
            || !roles.has(Role.LOWER)
                && (CountRoles.namesEachRow(roles)
                    || Topic.TOTAL.isIn(sheet.header(failures))
                    || roles.all(Role.TIME).stream()
                        .map(sheet::header)
                        .anyMatch(
                            header ->
                                Topic.INSPECTION.isIn(header) || Topic.EXPOSURE.isIn(header))));
  }

  private static boolean countsWorkingUnits(Sheet sheet) {
    return sheet
        .columns()
        .filter(column -> sheet.profile(column).isWhole())
        .mapToObj(sheet::header)
        .anyMatch(
            header -> CountColumns.isOfExamined(header) || CountColumns.isOfSurvivors(header));
  }

  /** Two ages in order are no sign of an interval, unless a header or an open end says so. */
  private static boolean areOnlyOrdered(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return roles.all(Role.LOWER).stream()
            .allMatch(column -> Patterns.isHeadedAs(sheet, column, Role.TIME))
        && roles.all(Role.UPPER).stream()
            .anyMatch(
                column ->
                    Patterns.isHeadedAs(sheet, column, Role.TIME)
                        && sheet.profile(column).numbers() == sheet.sample().size());
  }
}
