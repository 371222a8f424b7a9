package org.wearbench.ui.charts;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** The keys of a plot: plus and minus zoom, the arrows move, and Home goes back. */
final class PlotKeyHandler {
  /** The share of the plot by which a key zooms or moves. */
  private static final double STEP = 0.15;

  private PlotKeyHandler() {}

  /** {@code show} takes the corners, in pixels, of the part to show next. */
  static void attach(Control plot, BiConsumer<Point, Point> show, Runnable back) {
    plot.addListener(
        SWT.KeyDown,
        key -> {
          Point size = plot.getSize();
          int across = (int) (STEP * size.x);
          int up = (int) (STEP * size.y);
          int in = key.character == '+' || key.character == '=' ? 1 : key.character == '-' ? -1 : 0;
          int right = key.keyCode == SWT.ARROW_RIGHT ? 1 : key.keyCode == SWT.ARROW_LEFT ? -1 : 0;
          int down = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
          if (key.keyCode == SWT.HOME) {
            back.run();
          } else if (in != 0 || right != 0 || down != 0) {
            show.accept(
                new Point((in + right) * across, (in + down) * up),
                new Point(size.x + (right - in) * across, size.y + (down - in) * up));
          }
        });
    plot.addListener(
        SWT.Traverse,
        key ->
            key.doit =
                key.detail != SWT.TRAVERSE_ARROW_NEXT
                    && key.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && key.detail != SWT.TRAVERSE_RETURN);
    plot.addListener(SWT.FocusIn, event -> plot.redraw());
    plot.addListener(SWT.FocusOut, event -> plot.redraw());
  }
}
