package org.wearbench.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.wearbench.report.chart.AxisRange;

/** A layer, ready to be drawn and to be read under the pointer. */
interface Mark {
  /** What a mark says of a place, and the spot that it speaks of. The least distance wins. */
  record Reading(double distance, Point spot, List<String> lines) {
    /** How near, in pixels, the pointer must be to a point. Areas count as this far. */
    static final int REACH = 14;

    static Reading of(double distance, Point spot, String name, Stream<String> lines) {
      return new Reading(
          distance,
          spot,
          Stream.concat(Stream.of(name), lines).filter(line -> !line.isEmpty()).toList());
    }
  }

  /** Makes room for itself on the axes. */
  void measure(AxisRange x, AxisRange y);

  void paint(GC gc, Frame frame);

  Optional<Reading> read(Frame frame, Point pointer);
}
