package org.wearbench.ui.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.report.NumberStyle;
import org.wearbench.report.chart.AxisRange;
import org.wearbench.report.chart.Markers;
import org.wearbench.report.chart.Palette;

/**
 * Paints all layers of a chart on SWTChart's plot area. SWTChart's own series have no bands, heat
 * maps or boxes, and are not drawn in a given order.
 */
record ChartPainter(Chart chart, List<LayerPainter> marks, NumberStyle numbers) {
  /** More points than this cannot be told apart, and would be slow to paint. */
  private static final int MOST_POINTS = 10_000;

  /** A series is never thinned to fewer points than this. */
  private static final int FEWEST_POINTS = 20;

  static ChartPainter of(Chart chart, NumberStyle numbers) {
    int points =
        chart.layers().stream()
            .mapToInt(layer -> layer instanceof Layer.Series series ? series.x().length : 0)
            .sum();
    Map<String, Integer> colours = new HashMap<>();
    Map<Integer, Double> heights = new HashMap<>();
    List<LayerPainter> marks = new ArrayList<>();
    for (Layer layer : chart.layers()) {
      int colour = colours.computeIfAbsent(layer.name(), name -> Palette.of(chart, name));
      if (layer instanceof Layer.Series series) {
        marks.add(
            new SeriesPainter(
                series,
                colour,
                1 + Math.min(points / MOST_POINTS, series.x().length / FEWEST_POINTS),
                Markers.enlargement(chart, series)));
      } else if (layer instanceof Layer.Band band) {
        marks.add(new BandPainter(band, colour));
      } else if (layer instanceof Layer.Bars bars) {
        BoxPainter.stacked(bars, colour, heights).forEach(marks::add);
      } else if (layer instanceof Layer.Surface surface) {
        marks.add(new SurfacePainter(surface, numbers));
      } else if (layer instanceof Layer.Box box) {
        marks.add(new BoxPainter(box, colour, false));
      }
    }
    return new ChartPainter(chart, marks, numbers);
  }

  /** The frame that shows everything. */
  PlotTransform whole() {
    AxisRange x = new AxisRange(chart.x());
    AxisRange y = new AxisRange(chart.y());
    marks.forEach(mark -> mark.measure(x, y));
    boolean margin = !isMap(chart);
    return new PlotTransform(
        new VisibleAxis(x, x.span(margin), numbers),
        new VisibleAxis(y, y.span(margin), numbers),
        sideways(chart),
        1,
        1);
  }

  static boolean sideways(Chart chart) {
    return !chart.x().categories().isEmpty() && !isMap(chart);
  }

  private static boolean isMap(Chart chart) {
    return chart.layers().stream().anyMatch(Layer.Surface.class::isInstance);
  }

  /** What lies under the pointer: of marks equally near, the one on top. */
  LayerPainter.ReadOut read(PlotTransform frame, Point pointer) {
    return marks.stream()
        .flatMap(mark -> mark.read(frame, pointer).stream())
        .reduce((below, above) -> above.distance() <= below.distance() ? above : below)
        .orElseGet(
            () ->
                LayerPainter.ReadOut.of(
                    0,
                    pointer,
                    "",
                    Stream.concat(
                        frame.x().read(frame.x().valueAt(frame.shareOfX(pointer))),
                        frame.y().read(frame.y().valueAt(frame.shareOfY(pointer))))));
  }
}
