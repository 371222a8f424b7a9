package org.wearbench.report.chart;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

/** Keeps markers in sight that others are drawn upon, as a repair is upon its alarm. */
public final class Markers {
  /** The width of the rim that shows around the marker on top, in pixels. */
  private static final int RIM = 5;

  private Markers() {}

  /** How many pixels larger than usual the symbols of a layer are. */
  public static int enlargement(Chart chart, Layer.Series series) {
    if (series.style() != Layer.Style.MARKER) {
      return 0;
    }
    Set<List<Double>> own = points(series).collect(Collectors.toSet());
    return RIM
        * (int)
            chart.layers().stream()
                .dropWhile(layer -> layer != series)
                .skip(1)
                .filter(
                    layer ->
                        layer instanceof Layer.Series later
                            && later.style() == Layer.Style.MARKER
                            && points(later).anyMatch(own::contains))
                .count();
  }

  private static Stream<List<Double>> points(Layer.Series series) {
    return IntStream.range(0, series.x().length)
        .mapToObj(i -> List.of(series.x()[i], series.y()[i]));
  }
}
