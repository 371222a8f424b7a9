package org.wearbench.data;

import java.util.Locale;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;

/** Reads repair logs. */
public final class EventReader implements DatasetKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Repair log", "Failures and preventive actions of units that are repaired.");
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    TableData table = PlainRows.read(source);
    return new EventData(
        PlainRows.byUnit(table).entrySet().stream()
            .map(
                unit ->
                    new EventData.Log(
                        unit.getKey(),
                        unit.getValue().stream()
                            .map(
                                row ->
                                    new EventData.Event(
                                        table.number(row, table.column("time")),
                                        EventData.Type.valueOf(
                                            PlainRows.text(table, row, "event", "failure")
                                                .toUpperCase(Locale.ROOT)),
                                        table.lines()[row]))
                            .toList()))
            .toList());
  }
}
