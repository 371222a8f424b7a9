package org.wearbench.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

class MarkersTest {
  @Test
  void onlyAMarkerBeneathAnotherGrows() {
    Chart chart =
        Chart.of(
            "history",
            "History",
            Axis.of("Time", ""),
            Axis.of("Level", ""),
            Layer.marker("Repair", 1, 5),
            Layer.marker("Failure", 2, 5),
            Layer.marker("Alarm", 1, 5));
    assertEquals(
        List.of(5, 0, 0),
        chart.layers().stream()
            .map(layer -> Markers.enlargement(chart, (Layer.Series) layer))
            .toList());
  }
}
