package org.wearbench.data.degradation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Correlation;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * What readings of wear imply: each unit is read again and again, at chosen times, and its level
 * drifts.
 */
final class ReadingEvidence {
  /** The points of a perfect trend. */
  private static final double TREND = 4;

  /** A smaller trend says nothing. */
  private static final double FAINT = 0.2;

  /** So many rows or columns are judged. */
  private static final int JUDGED = 200;

  private ReadingEvidence() {}

  static void weigh(ReadingLayout layout, ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    switch (layout) {
      case UNIT_COLUMNS -> unitColumns(roles, evidence);
      case UNIT_ROWS -> unitRows(roles, evidence);
      default -> longLayout(roles, evidence);
    }
    List<Integer> used =
        Stream.concat(roles.all(Role.TIME).stream(), roles.all(Role.VALUE).stream())
            .limit(JUDGED)
            .toList();
    // "Left" and "Right" bound no life where the ages beside them are of another size.
    boolean sides =
        roles
                .find(Role.TIME)
                .filter(column -> Patterns.isHeadedAs(sheet, column, Role.TIME))
                .isPresent()
            && !Patterns.areAlike(sheet, used)
            && used.size() > 2;
    long ofLives =
        used.stream()
            .filter(
                column ->
                    !sides && Patterns.isHeadedAs(sheet, column, Role.LOWER, Role.UPPER)
                        || Patterns.isHeadedAs(
                            sheet,
                            column,
                            Role.START,
                            Role.ENTRY,
                            Role.COUNT,
                            Role.EVENT,
                            Role.MODE)
                        || Topic.LIFE.isIn(sheet.header(column)))
            .count();
    evidence
        .minus(true, 3 * Math.min(2, ofLives))
        .minus(
            used.stream()
                .anyMatch(
                    column -> Topic.MONEY.isIn(sheet.header(column)) && !roles.isGiven(column)),
            8)
        .minus(
            roles.all(Role.VALUE).stream()
                .limit(JUDGED)
                .allMatch(column -> sheet.profile(column).isStatus()),
            5)
        .minus(
            roles.all(Role.VALUE).stream()
                .limit(JUDGED)
                .map(sheet::header)
                .anyMatch(
                    header ->
                        Topic.FAILURES.isIn(header)
                            || header.has("reliability", "unreliability", "survival", "downtime")
                            || CountColumns.isOfExamined(header)
                            || CountColumns.isOfSurvivors(header)),
            4)
        .plus(layout == ReadingLayout.PAIRS, 4, "the headers name a time and a reading by turns")
        .minus(!isUsual(layout, evidence.original()), layout == ReadingLayout.LONG ? 1 : 2);
  }

  private static boolean isUsual(ReadingLayout layout, Sheet original) {
    try {
      return ReadingRoles.usualLayout(original.trial(Instructions.NONE)) == layout;
    } catch (Problem doubt) {
      return true;
    }
  }

  private static void longLayout(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int unit = roles.find(Role.UNIT).orElse(Patterns.ONE_UNIT);
    int time = roles.require(Role.TIME);
    int value = roles.require(Role.VALUE);
    List<int[]> units = Patterns.groups(sheet, unit);
    boolean followed = unit != Patterns.ONE_UNIT && 3 * units.size() <= 2 * sheet.sample().size();
    boolean repeats =
        Patterns.repeatedTimes(sheet, unit, time) > 0.25
            && sheet
                .columns()
                .noneMatch(column -> column != time && sheet.profile(column).isClocks());
    Label.Names names =
        unit == Patterns.ONE_UNIT ? Label.Names.UNKNOWN : Label.namesIn(sheet.header(unit));
    boolean scheduled =
        Patterns.isScheduled(sheet.profile(time).values()) || sheet.profile(time).isDates();
    double[] levels = sheet.profile(value).values();
    List<Integer> statuses =
        roles.free().stream()
            .limit(JUDGED)
            .filter(
                column -> sheet.profile(column).isStatus() && !sheet.profile(column).isConstant())
            .toList();
    double trend = Patterns.trend(sheet, unit, time, value);
    addTrend(evidence, trend);
    evidence
        .plus(
            Patterns.isHeadedAs(sheet, value, Role.VALUE),
            3,
            sheet.name(value) + " names a reading")
        .plus(
            followed && !repeats,
            names == Label.Names.GROUPS ? 0.5 : 2,
            "each unit is read at several times")
        .plus(
            followed && !repeats && Patterns.isOnLevels(sheet.profile(time)),
            names == Label.Names.GROUPS ? 0.5 : 2,
            "the units are read at the same times")
        .plus(sheet.profile(time).known().anyMatch(age -> age == 0), 1, "the times start at 0")
        .minus(!scheduled, followed ? 0.5 : 2)
        .minus(repeats, followed && names == Label.Names.UNITS ? 0 : 5)
        .minus(!scheduled && trend < FAINT, statuses.isEmpty() ? 2 : 5)
        .minus(unit != Patterns.ONE_UNIT && !followed, 6)
        .minus(!followed && isEachRowNamed(roles), 3)
        .minus(
            unit == Patterns.ONE_UNIT,
            Label.among(sheet, roles.all(Role.IGNORE)).map(Label::weight).orElse(0.0) / 2)
        .minus(!followed && !statuses.isEmpty(), 4)
        .minus(
            statuses.stream().anyMatch(column -> Patterns.hasWordsOfALog(sheet.profile(column))), 4)
        .minus(
            !followed
                && (Patterns.isHeadedAs(sheet, value, Role.COVARIATE)
                    || Patterns.isOnLevels(sheet.profile(value))),
            3)
        .minus(Patterns.isHeadedAs(sheet, value, Role.TIME), 3)
        .minus(
            units.stream()
                .allMatch(
                    rows ->
                        Arrays.stream(rows).mapToDouble(row -> levels[row]).distinct().count()
                            == 1),
            6);
  }

  /** Whether a column gives each row a name of its own, as if each were another specimen. */
  private static boolean isEachRowNamed(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return roles.free().stream()
        .limit(JUDGED)
        .anyMatch(
            column ->
                sheet.header(column).strength(Role.UNIT) > 0
                    && sheet.profile(column).isAllDifferent()
                    && !sheet.profile(column).isRowNumbers());
  }

  private static void unitColumns(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int time = roles.require(Role.TIME);
    ColumnProfile times = sheet.profile(time);
    List<Integer> units = roles.all(Role.VALUE).stream().limit(JUDGED).toList();
    Correlation trend = new Correlation();
    units.forEach(
        unit ->
            trend.add(
                times.values(),
                sheet.profile(unit).values(),
                IntStream.range(0, times.values().length).toArray()));
    addTrend(evidence, trend.beyondChance());
    boolean scheduled = Patterns.isScheduled(times.values()) || times.isDates();
    boolean alike = Patterns.areAlike(sheet, units);
    evidence
        .plus(scheduled, 1, "the times follow a schedule")
        .minus(!scheduled, 1)
        .plus(
            sheet.header(time).strength(Role.TIME) > 0 && sheet.header(time).stem().isEmpty(),
            1,
            sheet.name(time) + " names the time")
        .plus(alike, 2, "the columns hold numbers of like size")
        .minus(!alike, 2)
        .plus(Patterns.areNumbered(sheet, units), 2, "the headers number the units")
        .minus(
            !Patterns.areNumbered(sheet, units)
                && units.stream().anyMatch(unit -> Patterns.isHeadedAs(sheet, unit, Role.VALUE)),
            2)
        .minus(Patterns.areNumbered(sheet, List.of(time, units.get(0))) && !scheduled, 5)
        .minus(!times.isMostlyDifferent(), 8)
        // With one column, this is the long layout under another name.
        .minus(
            units.size() == 1
                && (sheet.isHeaded() && !Cells.isDatum(sheet.header(units.get(0)).text())
                    || !sheet.isHeaded()),
            Double.POSITIVE_INFINITY);
  }

  private static void unitRows(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    List<Integer> columns = roles.all(Role.VALUE).stream().limit(JUDGED).toList();
    ColumnProfile axis =
        ColumnProfile.of(
            columns.stream()
                .map(column -> TimeAxis.timeIn(sheet.header(column).text()).orElse(""))
                .toList());
    Correlation trend = new Correlation();
    for (int row = 0; row < Math.min(JUDGED, sheet.sample().size()); row++) {
      int at = row;
      trend.add(
          axis.values(),
          columns.stream().mapToDouble(column -> sheet.profile(column).values()[at]).toArray(),
          IntStream.range(0, columns.size()).toArray());
    }
    addTrend(evidence, trend.beyondChance());
    boolean numbering =
        axis.isRowNumbers()
            && axis.values()[0] == 1
            && !Cells.isDatum(sheet.header(columns.get(0)).text())
            && sheet.header(columns.get(0)).timeUnit().isEmpty();
    boolean scheduled = Patterns.isScheduled(axis.values()) || axis.isDates();
    boolean ordered =
        IntStream.range(1, columns.size())
                .mapToDouble(i -> Math.signum(axis.values()[i] - axis.values()[i - 1]))
                .distinct()
                .count()
            == 1;
    evidence
        .plus(
            scheduled && !numbering && columns.size() > 2,
            3,
            "the first row holds a schedule of times")
        .minus(!scheduled, 1)
        .plus(roles.has(Role.UNIT), 1, "each row names a unit")
        .minus(!ordered && !axis.isDates() || columns.size() < 2, 6)
        .minus(!isUsual(ReadingLayout.UNIT_ROWS, evidence.original()), 3);
  }

  private static void addTrend(Evidence evidence, double trend) {
    evidence.plus(
        true,
        TREND * trend,
        trend > FAINT
            ? "the level has a trend of "
                + Digits.exact(Math.round(100 * trend) / 100.0)
                + ", where 1 is a straight line"
            : "");
  }
}
