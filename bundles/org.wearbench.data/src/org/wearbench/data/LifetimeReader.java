package org.wearbench.data;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;

/** Reads lifetimes. */
public final class LifetimeReader implements DatasetKind {
  @Override
  public Declaration declaration() {
    return Declaration.of("Lifetimes", "Ages at failure or removal.");
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    TableData table = PlainRows.read(source);
    List<LifetimeData.Life> lives = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      boolean bounds = table.find("lower").isPresent();
      double lower = Double.parseDouble(PlainRows.text(table, row, bounds ? "lower" : "time", "0"));
      double upper =
          bounds
              ? Double.parseDouble(PlainRows.text(table, row, "upper", "Infinity"))
              : PlainRows.text(table, row, "event", "1").matches("(?i)1|f.*")
                  ? lower
                  : Double.POSITIVE_INFINITY;
      lives.add(
          new LifetimeData.Life(
              lower,
              upper,
              Double.parseDouble(PlainRows.text(table, row, "entry", "0")),
              Long.parseLong(PlainRows.text(table, row, "count", "1")),
              PlainRows.text(table, row, "mode", ""),
              PlainRows.covariates(
                  table, row, "unit", "time", "event", "lower", "upper", "entry", "count", "mode"),
              table.lines()[row]));
    }
    return new LifetimeData(lives);
  }
}
