package org.wearbench.data.layouts;

import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/** One way in which data of a kind are laid out in a table. */
public interface TableLayout {
  /** Its name in the attribute {@code layout}. */
  String word();

  /** What a table in this layout is, to follow "read as". */
  String meaning();

  /**
   * Finds the role of each column. It may first rearrange the sheet.
   *
   * @throws Problem if the table has not this shape, or a role is in doubt
   */
  ColumnRoles roles(Sheet sheet);

  /** Holds the table, with these roles, against what such data imply. */
  void weigh(ColumnRoles roles, Evidence evidence);

  /** Reads the rows, and says in the result how they were read. */
  Dataset read(ColumnRoles roles, Run run, ResultBuilder result);

  /** Whether a new study states a column's role. Not where more such columns may be added. */
  default boolean states(ColumnRoles roles, int column) {
    return roles.sheet().stacking().isEmpty();
  }

  /** What else reading has found from the rows, which a new study should state. */
  default Instructions findings(Dataset data, Result result) {
    return Instructions.NONE;
  }

  /** The unit of the ages, or the empty text. Dates are counted in days. */
  default String timeUnit(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return Stream.of(Role.TIME, Role.UPPER, Role.LOWER)
        .flatMap(role -> roles.find(role).stream())
        .map(
            column ->
                TimeColumn.holdsDates(sheet.header(column), sheet.profile(column))
                    ? UnitOfTime.DAYS.symbol()
                    : sheet.profile(column).isClocks()
                        ? UnitOfTime.HOURS.symbol()
                        : sheet.header(column).timeUnit())
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The refusal of a table that has not this shape. */
  default Problem misfit(String needed) {
    return new Problem(
        ReadOptions.LAYOUT,
        "layout=\""
            + word()
            + "\" needs "
            + needed
            + ". Correct the layout, or name the columns with <column role=\"…\" name=\"…\"/>.");
  }
}
