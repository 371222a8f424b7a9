package org.wearbench.data.roles;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of ages and statuses, which lifetimes and repair logs share. */
public final class AgeRoles {
  private AgeRoles() {}

  /** Finds the status and the time: by their headers, or else by their contents. */
  public static void settle(ColumnRoles roles, boolean needsTime) {
    Sheet sheet = roles.sheet();
    roles.byHeaders(Role.TIME);
    // Under "Failures", a lone column of numbers holds the ages.
    boolean ages =
        needsTime
            && !roles.has(Role.TIME)
            && !roles.has(Role.EVENT)
            && roles.candidates(Role.EVENT).stream()
                .allMatch(
                    column ->
                        sheet.profile(column).isNumeric()
                            && sheet.profile(column).known().anyMatch(value -> value > 2));
    if (!ages) {
      roles.byHeaders(Role.EVENT);
    }
    if (!roles.has(Role.EVENT)) {
      List<Integer> statuses =
          roles.open().stream()
              .filter(
                  column ->
                      sheet.profile(column).isStatus()
                          && (roles.suggested(column).isEmpty()
                              || !sheet.profile(column).isNumeric())
                          && !(sheet.profile(column).isConstant()
                              && sheet.profile(column).isNumeric()
                              && sheet.isHeaded()))
              .toList();
      List<Integer> varied =
          statuses.stream().filter(column -> !sheet.profile(column).isConstant()).toList();
      List<Integer> best = varied.isEmpty() ? statuses : varied;
      if (best.size() > 1) {
        throw roles.doubt(Role.EVENT, best);
      }
      best.stream()
          .filter(column -> roles.has(Role.TIME) || !needsTime || roles.open().size() > 1)
          .forEach(column -> roles.byContents(column, Role.EVENT));
    }
  }

  /** Gives the time to the only column that can hold it. */
  public static void timeByContents(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (!roles.has(Role.TIME)) {
      List<Integer> times =
          roles.open().stream()
              .filter(
                  column ->
                      sheet.profile(column).isTimes()
                          && roles.suggested(column).filter(role -> role != Role.EVENT).isEmpty())
              .toList();
      List<Integer> best =
          times.size() > 1
              ? times.stream().filter(column -> !sheet.profile(column).isRowNumbers()).toList()
              : times;
      if (best.size() > 1) {
        throw roles.doubt(Role.TIME, best);
      }
      best.forEach(column -> roles.byContents(column, Role.TIME));
    }
    if (!roles.has(Role.TIME)) {
      // A strength or a voltage at breakdown is analysed as an age is. A cost never is.
      List<Integer> measured =
          roles.open().stream()
              .filter(
                  column ->
                      sheet.profile(column).isNumeric()
                          && sheet.profile(column).isMostlyDifferent()
                          && !sheet.profile(column).isRowNumbers()
                          && roles.suggested(column).equals(Optional.of(Role.COVARIATE))
                          && !Topic.MONEY.isIn(sheet.header(column)))
              .toList();
      if (measured.size() == 1) {
        roles.byContents(measured.get(0), Role.TIME);
      }
    }
    roles.require(Role.TIME);
  }

  /** Whether a header says that its column holds readings. */
  public static boolean namesReadings(Sheet sheet) {
    return sheet
        .columns()
        .anyMatch(
            column ->
                sheet.header(column).role(EnumSet.allOf(Role.class)).equals(Optional.of(Role.VALUE))
                    && (sheet.profile(column).isNumeric()
                        || sheet.header(column).strength(Role.VALUE) == 3));
  }
}
