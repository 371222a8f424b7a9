package org.wearbench.data.events;

import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataTotals;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/** A row for each event. */
class LogRows implements TableLayout {
  @Override
  public String word() {
    return "long";
  }

  @Override
  public String meaning() {
    return "a repair log, with a row for each event";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    return LogRoles.find(sheet);
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    LogEvidence.weigh(roles, evidence);
  }

  /**
   * A column that is not used may yet hold the units or the events, and the reader warns of that.
   */
  @Override
  public boolean states(ColumnRoles roles, int column) {
    return TableLayout.super.states(roles, column)
        && (roles.of(column) != Role.IGNORE
            || !roles.free().contains(column)
            || roles.has(Role.EVENT));
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    EventData data = new EventData(new LogColumns(body, run).logs());

    result.addAll(
        body.description(
            "Layout: a row for each event" + (roles.has(Role.UNIT) ? "." : ", all of one unit.")));
    DataTotals.add(data, result);
    return data;
  }
}
