package org.wearbench.data.lifetimes;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.RowList;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataTotals;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.RowOrder;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/** A row for each unit, or for each group of like units. */
class LifeRows implements TableLayout {
  /** Up to so many rows are made once; more are made on demand, to save memory. */
  private static final int KEPT = 200_000;

  @Override
  public String word() {
    return "long";
  }

  @Override
  public String meaning() {
    return "lifetimes, with a row for each unit or group of like units";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    return LifeRoles.find(sheet);
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    LifeEvidence.weigh(roles, evidence);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    LifetimeColumns lives = new LifetimeColumns(body, run);
    int[] order = RowOrder.of(body.size(), lives::lower, lives::compare);
    int[] rows =
        lives.hasEmptyRows()
            ? Arrays.stream(order).filter(row -> lives.count(row) > 0).toArray()
            : order;
    if (rows.length == 0) {
      throw new Problem(
          "source",
          "Every row has a count of 0, so there are no units. Check the column of counts.");
    }
    List<LifetimeData.Life> list = RowList.inOrder(rows.length, i -> lives.life(rows[i]));
    list = rows.length <= KEPT ? List.copyOf(list) : PackedLives.of(list);
    result.addAll(
        body.description(
            "Layout: a row for each "
                + (roles.has(Role.COUNT) ? "group of like units." : "unit.")));
    DataTotals.add(list, result);
    return new LifetimeData(list);
  }
}
