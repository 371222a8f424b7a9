package org.wearbench.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.wearbench.report.chart.AxisRange;

/** Paints one layer of a chart, and reads its values under the pointer. */
interface LayerPainter {
  /**
   * The lines to show for a place, and the point that they describe. The nearest layer is shown.
   */
  record ReadOut(double distance, Point spot, List<String> lines) {
    /** How near, in pixels, the pointer must be to a point. Areas count as this far. */
    static final int REACH = 14;

    static ReadOut of(double distance, Point spot, String name, Stream<String> lines) {
      return new ReadOut(
          distance,
          spot,
          Stream.concat(Stream.of(name), lines).filter(line -> !line.isEmpty()).toList());
    }
  }

  /** Makes room for itself on the axes. */
  void measure(AxisRange x, AxisRange y);

  void paint(GC gc, PlotTransform frame);

  Optional<ReadOut> read(PlotTransform frame, Point pointer);
}
