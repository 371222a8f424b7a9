package org.wearbench.data;

import java.util.List;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;

/** The counts and the chart by which a dataset is summed up. */
public final class DataTotals {
  private DataTotals() {}

  public static void add(DegradationData data, ResultBuilder result) {
    result
        .add(Quantity.of("units", "Units", "", data.units().size()))
        .add(Quantity.of("readings", "Readings", "", data.increments() + data.units().size()))
        .add(DataCharts.paths(data));
  }

  public static void add(List<LifetimeData.Life> lives, ResultBuilder result) {
    double units = 0;
    double failures = 0;
    for (LifetimeData.Life life : lives) {
      units += life.count();
      failures += life.failed() ? life.count() : 0;
    }
    result
        .add(Quantity.of("units", "Units", "", units))
        .add(Quantity.of("failures", "Failures", "", failures))
        .add(Quantity.of("running", "Still running", "", units - failures))
        .add(DataCharts.lives(lives));
  }

  public static void add(EventData data, ResultBuilder result) {
    result
        .add(Quantity.of("units", "Units", "", data.units().size()))
        .add(Quantity.of("failures", "Failures", "", count(data, EventData.Type.FAILURE)))
        .add(
            Quantity.of(
                "preventiveActions",
                "Preventive actions",
                "",
                count(data, EventData.Type.PREVENTIVE)))
        .add(DataCharts.events(data));
  }

  private static long count(EventData data, EventData.Type type) {
    return data.units().stream()
        .flatMap(log -> log.events().stream())
        .filter(event -> event.type() == type)
        .count();
  }
}
