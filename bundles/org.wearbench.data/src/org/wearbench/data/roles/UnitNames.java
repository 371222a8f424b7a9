package org.wearbench.data.roles;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.wearbench.data.columns.IntList;
import org.wearbench.data.columns.LabelColumn;

/**
 * The unit of each row.
 *
 * @param code the index among the names, by row
 */
public record UnitNames(List<String> names, IntUnaryOperator code) {
  /** Without a column of names, all rows belong to one unit. */
  public static UnitNames of(LoadedColumns body, Optional<LabelColumn> named) {
    if (named.isEmpty()) {
      return new UnitNames(List.of("1"), row -> 0);
    }
    LabelColumn column = named.get();
    if (!column.merged().isEmpty()) {
      body.result()
          .warn(
              "Names that differ only in letter case, such as "
                  + column.merged()
                  + ", were taken for one unit.");
    }
    int blank = column.names().indexOf("");
    if (blank < 0) {
      return new UnitNames(column.names(), column::code);
    }
    // A spreadsheet with merged cells names each unit once, at the top of its block.
    IntList codes = new IntList();
    BitSet seen = new BitSet();
    for (int row = 0; row < body.size(); row++) {
      int code = column.code(row);
      if (code == blank ? row == 0 : seen.get(code)) {
        throw body.at(
            column.firstRowOf(blank),
            column,
            "the name of the unit is missing. Fill it in, or put # before the row to leave it out.");
      }
      seen.set(code);
      codes.add(code == blank ? codes.get(row - 1) : code);
    }
    body.result().info("Rows without the name of a unit were given to the unit above them.");
    return new UnitNames(column.names(), codes::get);
  }
}
