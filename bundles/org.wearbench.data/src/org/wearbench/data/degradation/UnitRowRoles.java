package org.wearbench.data.degradation;

import java.util.List;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of a table that has a row for each unit, under a row of times. */
final class UnitRowRoles {
  private UnitRowRoles() {}

  static void settle(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> bare =
        roles.free().stream().filter(column -> Cells.isDatum(sheet.header(column).text())).toList();
    if (!roles.has(Role.VALUE)) {
      roles.free().stream()
          .filter(
              column ->
                  bare.size() > 1
                      ? Cells.isDatum(sheet.header(column).text())
                      : TimeAxis.timeIn(sheet.header(column).text()).isPresent())
          .forEach(column -> roles.claim(column, Role.VALUE, "the layout"));
    }
    if (!roles.has(Role.VALUE)) {
      throw sheet.at(
          ReadOptions.LAYOUT,
          sheet.headerRow().line(),
          -1,
          "with a row for each unit, this row must hold the times, but it has none. Correct the"
              + " layout or headerLine.");
    }
    List<Integer> timed = roles.all(Role.VALUE);
    for (int column : roles.open()) {
      if (column > timed.get(0) && column < timed.get(timed.size() - 1)
          || column > timed.get(0)
              && sheet.profile(column).isNumeric()
              && sheet.header(column).text().isEmpty()) {
        throw sheet.at(
            "source",
            sheet.headerRow().line(),
            column,
            "this header is not a time, as its neighbours are. Correct it, or add "
                + Role.IGNORE.tag()
                + ".");
      }
    }
    roles.setGuessed(
        bare.size() < 2
            && !sheet.options().has(ReadOptions.LAYOUT)
            && timed.stream()
                .noneMatch(
                    column ->
                        sheet.header(column).strength(Role.TIME) > 0
                            || sheet.header(column).has("t", "h")));
    roles.byHeaders(Role.UNIT);
    roles.free().stream()
        .filter(
            column ->
                !roles.has(Role.UNIT)
                    && sheet.profile(column).isAllDifferent()
                    && !sheet.profile(column).isEmpty()
                    && roles.suggested(column).filter(role -> role != Role.TIME).isEmpty())
        .findFirst()
        .ifPresent(column -> roles.byContents(column, Role.UNIT));
  }
}
