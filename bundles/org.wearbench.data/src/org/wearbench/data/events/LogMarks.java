package org.wearbench.data.events;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/**
 * Numbers that stand in for a column of events: counts of failures, and codes or costs that mark an
 * end.
 */
final class LogMarks {
  private LogMarks() {}

  /** Under "Replacements", 0, 1 and 2 count the failures of a row, unless they only add up. */
  static void claimCounts(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (!roles.has(Role.UNIT)
        || roles.has(Role.COUNT)
        || roles.has(Role.EVENT)
        || sheet.options().has(ReadOptions.FAILURE_CODE)
        || roles.open().stream().anyMatch(column -> sheet.profile(column).isStatus())) {
      return;
    }
    List<int[]> units = Patterns.groups(sheet, LogRoles.unit(roles));
    roles.open().stream()
        .filter(
            column ->
                sheet
                        .header(column)
                        .has("replacements", "remplacements", "failures", "pannes", "repairs")
                    && !sheet.header(column).namesTimes()
                    && !Topic.MONEY.isIn(sheet.header(column))
                    && sheet.profile(column).isWhole()
                    && sheet.profile(column).known().anyMatch(count -> count == 0)
                    && !units.stream()
                        .allMatch(
                            rows ->
                                SystemAges.isRising(
                                    Arrays.stream(rows)
                                        .mapToDouble(row -> sheet.profile(column).values()[row]))))
        .limit(1)
        .forEach(column -> roles.claim(column, Role.COUNT, "its header"));
  }

  /** Offers the codes under which each unit's last row, and no other, is its end. */
  static void askOfEnds(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (sheet.options().has(ReadOptions.FAILURE_CODE)
        || sheet.options().has(ReadOptions.END_CODE)) {
      return;
    }
    if (roles.has(Role.EVENT)) {
      int events = roles.require(Role.EVENT);
      // If 1 were a failure, the units would go on after their ends.
      if (sheet.profile(events).isStatus()
          && sheet.profile(events).distinct() == 2
          && sheet.profile(events).known().filter(code -> code == 0).count()
              > Patterns.groups(sheet, LogRoles.unit(roles)).size()
          && !Topic.FAILURES.isIn(sheet.header(events))
          && closesEachUnit(roles, events, 1)) {
        sheet.ask(
            List.of(Answer.of(ReadOptions.FAILURE_CODE, "0", "1 marks the end of observation")));
      }
      return;
    }
    for (int column : roles.open()) {
      if (Topic.MONEY.isIn(sheet.header(column)) && closesEachUnit(roles, column, 0)) {
        sheet.ask(
            List.of(
                new Answer(
                    "a cost of 0 marks the end of observation",
                    roles
                        .instructions(column, Role.EVENT)
                        .plus(Instructions.of(ReadOptions.END_CODE, "0"))),
                roles.answer(column, Role.IGNORE, "is only a cost, and every row a failure")));
      }
    }
  }

  private static boolean closesEachUnit(ColumnRoles roles, int column, int mark) {
    Sheet sheet = roles.sheet();
    double[] marks = sheet.profile(column).values();
    List<int[]> units = Patterns.groups(sheet, LogRoles.unit(roles));
    return LogEvidence.areMost(
        LogEvidence.closed(
            units, row -> marks[row] == mark, sheet.profile(roles.require(Role.TIME))),
        units);
  }
}
