package org.wearbench.ui.charts;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * The line of an axis, with its ticks. SWTChart sets a clipping to draw its own, which on GTK lifts
 * that of a scrolled page: they would run over the tabs and the toolbar.
 */
final class AxisLine {
  /** The distances from the plot of the line, and of the tips of its ticks. */
  static final int LINE = 1;

  static final int TIP = 6;

  private AxisLine() {}

  /** Stops SWTChart from drawing its own, for which it has no switch that keeps the labels. */
  static void replaceIn(Control chart) {
    chart
        .getTypedListeners(SWT.Paint, PaintListener.class)
        .filter(painter -> painter.getClass().getSimpleName().equals("AxisTickMarks"))
        .toList()
        .forEach(chart::removePaintListener);
  }

  /** Draws it below or left of the plot area, with ticks at these pixels of that area. */
  static void paint(GC gc, Rectangle plot, boolean horizontal, IntStream ticks) {
    gc.setForeground(ChartColours.TEXT);
    gc.setLineAttributes(new LineAttributes(1));
    int bottom = plot.y + plot.height;
    if (horizontal) {
      gc.drawLine(plot.x, bottom, plot.x + plot.width, bottom);
      ticks.forEach(at -> gc.drawLine(plot.x + at, bottom, plot.x + at, bottom + TIP - LINE));
    } else {
      gc.drawLine(plot.x - LINE, plot.y, plot.x - LINE, bottom);
      ticks.forEach(at -> gc.drawLine(plot.x - TIP, plot.y + at, plot.x - LINE, plot.y + at));
    }
  }
}
