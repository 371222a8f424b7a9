package org.wearbench.data.lifetimes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataLimits;
import org.wearbench.data.DataTotals;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.LoadedColumns;

/** Collects the groups of like lives that a table of counts stands for. */
final class LifeCounts {
  private final LoadedColumns body;
  private final Map<String, MixedColumn> covariates;
  private final List<LifetimeData.Life> lives = new ArrayList<>();

  /** Make it after the columns with a role have been asked for, and before they are loaded. */
  LifeCounts(LoadedColumns body) {
    this.body = body;
    covariates = body.covariates();
  }

  /** The count in a row, where an empty cell or a column that is absent is 0. */
  long count(Optional<NumberColumn> column, int row) {
    return column.isEmpty() || Double.isNaN(column.get().get(row)) ? 0 : body.count(column, row);
  }

  Covariates covariates(int row) {
    return LoadedColumns.covariates(covariates, name -> row);
  }

  /** Adds units of a row whose lives lie between two ages. */
  void add(int row, double lower, double upper, double entry, long count) {
    if (count == 0) {
      return;
    }
    if (upper == 0) {
      throw body.sheet()
          .at(
              "source",
              body.line(row),
              -1,
              "failures are counted at age 0, before any time has passed. Correct the age, or remove them.");
    }
    if (lives.size() == DataLimits.GROUPS) {
      throw DataLimits.exceeded(
          "The table counts more groups of units than",
          DataLimits.GROUPS,
          "groups",
          "Use longer periods.");
    }
    lives.add(
        new LifetimeData.Life(lower, upper, entry, count, "", covariates(row), body.line(row)));
  }

  /** The dataset, which it describes in the result. */
  LifetimeData finish(TableLayout layout, ResultBuilder result) {
    if (lives.isEmpty()) {
      throw new Problem(
          "source", "Every count is 0, so there are no units. Check the columns of counts.");
    }
    lives.sort(Comparator.comparing(life -> life.covariates().toString()));
    LifetimeData data = new LifetimeData(lives);
    result.addAll(body.description("Layout: " + layout.word() + " (" + layout.meaning() + ")."));
    DataTotals.add(data.lives(), result);
    return data;
  }
}
