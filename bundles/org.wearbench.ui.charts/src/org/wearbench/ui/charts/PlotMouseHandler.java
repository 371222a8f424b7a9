package org.wearbench.ui.charts;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.wearbench.report.TextPage;

/**
 * The mouse over a plot: it reads values, drags a rectangle to zoom, and double-clicks to go back.
 */
final class PlotMouseHandler {
  /** A shorter drag, in pixels, is taken for a click. */
  private static final int LEAST_DRAG = 8;

  private static final int OFFSET = 14;
  private static final int PADDING = 5;

  private Optional<Point> place = Optional.empty();
  private Optional<Point> anchor = Optional.empty();

  PlotMouseHandler(
      Control plot, BiConsumer<Point, Point> zoom, Runnable back, Consumer<Point> click) {
    plot.setCursor(plot.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    plot.addListener(
        SWT.MouseMove,
        event -> {
          place = Optional.of(new Point(event.x, event.y));
          plot.redraw();
        });
    plot.addListener(
        SWT.MouseExit,
        event -> {
          place = Optional.empty();
          plot.redraw();
        });
    plot.addListener(
        SWT.MouseDown,
        event ->
            anchor = Optional.of(new Point(event.x, event.y)).filter(start -> event.button == 1));
    plot.addListener(
        SWT.MouseUp,
        event -> {
          anchor
              .filter(
                  start ->
                      Math.min(Math.abs(start.x - event.x), Math.abs(start.y - event.y))
                          >= LEAST_DRAG)
              .ifPresent(start -> zoom.accept(start, new Point(event.x, event.y)));
          anchor
              .filter(
                  start ->
                      event.count <= 1
                          && Math.hypot(start.x - event.x, start.y - event.y) < LEAST_DRAG)
              .ifPresent(click);
          anchor = Optional.empty();
          plot.redraw();
        });
    plot.addListener(SWT.MouseDoubleClick, event -> back.run());
  }

  void paint(GC gc, ChartPainter drawing, PlotTransform frame) {
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(ChartColours.TEXT);
    place.ifPresent(
        pointer ->
            anchor.ifPresentOrElse(
                start -> gc.drawRectangle(PlotTransform.between(start, pointer)),
                () -> readOut(gc, frame, drawing.read(frame, pointer))));
  }

  private static void readOut(GC gc, PlotTransform frame, LayerPainter.ReadOut reading) {
    if (reading.lines().isEmpty()) {
      return;
    }
    String text = reading.lines().stream().map(TextPage::plain).collect(Collectors.joining("\n"));
    Point spot = reading.spot();
    Point size = gc.textExtent(text);
    Rectangle box =
        new Rectangle(spot.x + OFFSET, spot.y + OFFSET, size.x + 2 * PADDING, size.y + 2 * PADDING);
    if (box.x + box.width >= frame.width()) {
      box.x = Math.max(0, spot.x - OFFSET - box.width);
    }
    if (box.y + box.height >= frame.height()) {
      box.y = Math.max(0, spot.y - OFFSET - box.height);
    }
    gc.drawOval(spot.x - 3, spot.y - 3, 6, 6);
    gc.setBackground(ChartColours.PAPER);
    gc.fillRectangle(box);
    gc.drawRectangle(box);
    gc.drawText(text, box.x + PADDING, box.y + PADDING, true);
  }
}
