package org.wearbench.ui.charts;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.wearbench.core.result.Layer;
import org.wearbench.report.chart.AxisRange;

/**
 * A line, or dots.
 *
 * @param stride how many points to pass over at a time, in a chart that has too many to tell apart
 * @param enlargement by how many pixels its markers exceed those drawn upon them
 */
record SeriesPainter(Layer.Series series, int colour, int stride, int enlargement)
    implements LayerPainter {
  private static final float[] DASHES = {6, 4};
  private static final int DOT = 5;
  private static final int DIAMOND = 7;

  @Override
  public void measure(AxisRange x, AxisRange y) {
    for (int i = 0; i < series.x().length; i++) {
      if (x.shows(series.x()[i]) && y.shows(series.y()[i])) {
        x.take(series.x()[i]);
        y.take(series.y()[i]);
      }
    }
  }

  @Override
  public void paint(GC gc, PlotTransform frame) {
    Path line = new Path(gc.getDevice());
    boolean drawing = false;
    int last = series.x().length - 1;
    double held = 0;
    for (int i = 0; i <= last; i = i == last ? i + 1 : Math.min(last, i + stride)) {
      double x = series.x()[i];
      double y = series.y()[i];
      boolean shown = frame.shows(x, y);
      if (drawing && series.style() == Layer.Style.STEP && frame.x().extent().shows(x)) {
        line.lineTo(frame.left(x, held), frame.top(x, held));
      }
      if (shown && !joined()) {
        symbol(
            gc, Math.round(frame.left(x, y)), Math.round(frame.top(x, y)), DIAMOND + enlargement);
      } else if (shown && drawing) {
        line.lineTo(frame.left(x, y), frame.top(x, y));
      } else if (shown) {
        line.moveTo(frame.left(x, y), frame.top(x, y));
      }
      drawing = shown && joined();
      held = y;
    }
    pen(gc);
    gc.drawPath(line);
    line.dispose();
  }

  /** Draws its sign in the legend. */
  void swatch(GC gc, Rectangle place) {
    int middle = place.y + place.height / 2;
    if (joined()) {
      pen(gc);
      gc.drawLine(place.x, middle, place.x + place.width, middle);
    } else {
      symbol(gc, place.x + place.width / 2, middle, DIAMOND);
    }
  }

  @Override
  public Optional<ReadOut> read(PlotTransform frame, Point pointer) {
    double best = ReadOut.REACH;
    Optional<double[]> nearest = Optional.empty();
    for (int i = 0; i < series.x().length; i += stride) {
      double[] point = {series.x()[i], series.y()[i]};
      if (series.style() == Layer.Style.DASHED && i + 1 < series.x().length) {
        point = alongLimit(frame, pointer, i);
      }
      if (frame.shows(point[0], point[1])) {
        double distance =
            Math.hypot(
                frame.left(point[0], point[1]) - pointer.x,
                frame.top(point[0], point[1]) - pointer.y);
        if (distance < best) {
          best = distance;
          nearest = Optional.of(point);
        }
      }
    }
    // A marker lies on a curve, and would otherwise lose to it.
    double distance = series.style() == Layer.Style.MARKER ? 0 : best;
    return nearest.map(
        point ->
            ReadOut.of(
                distance,
                new Point(
                    Math.round(frame.left(point[0], point[1])),
                    Math.round(frame.top(point[0], point[1]))),
                series.name(),
                Stream.concat(frame.x().read(point[0]), frame.y().read(point[1]))));
  }

  /** A point of a series, and how many pixels away it is. */
  record Vertex(double x, double y, double distance, boolean joined) {}

  /** The point within reach of a pixel that is nearest to it. */
  Optional<Vertex> nearest(PlotTransform frame, Point pixel) {
    double[] x = series.x();
    double[] y = series.y();
    return IntStream.range(0, x.length)
        .filter(i -> i % stride == 0 && frame.shows(x[i], y[i]))
        .mapToObj(
            i ->
                new Vertex(
                    x[i],
                    y[i],
                    Math.hypot(frame.left(x[i], y[i]) - pixel.x, frame.top(x[i], y[i]) - pixel.y),
                    joined()))
        .filter(point -> point.distance() < ReadOut.REACH)
        .min(Comparator.comparingDouble(Vertex::distance));
  }

  /** A level or a date is given by its two ends, but can be read anywhere between them. */
  private double[] alongLimit(PlotTransform frame, Point pointer, int i) {
    double[] x = series.x();
    double[] y = series.y();
    if (y[i] == y[i + 1]) {
      return new double[] {
        within(frame.x().valueAt(frame.shareOfX(pointer)), x[i], x[i + 1]), y[i]
      };
    }
    return new double[] {
      x[i],
      x[i] == x[i + 1] ? within(frame.y().valueAt(frame.shareOfY(pointer)), y[i], y[i + 1]) : y[i]
    };
  }

  private static double within(double value, double one, double other) {
    return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
  }

  private boolean joined() {
    return series.style() != Layer.Style.POINTS && series.style() != Layer.Style.MARKER;
  }

  private void pen(GC gc) {
    boolean faint = series.style() == Layer.Style.FAINT;
    boolean dashed = series.style() == Layer.Style.DASHED;
    gc.setForeground(ChartColours.pale(colour, faint ? 0.5 : 0));
    gc.setLineAttributes(
        new LineAttributes(
            faint ? 1 : 1.8f,
            SWT.CAP_FLAT,
            SWT.JOIN_BEVEL,
            dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
            dashed ? DASHES : null,
            0,
            1));
  }

  private void symbol(GC gc, int x, int y, int size) {
    if (series.style() == Layer.Style.MARKER) {
      diamond(gc, ChartColours.PAPER, x, y, size + 2);
      diamond(gc, ChartColours.of(colour), x, y, size);
    } else {
      gc.setBackground(ChartColours.of(colour));
      gc.fillOval(x - DOT / 2, y - DOT / 2, DOT, DOT);
    }
  }

  private static void diamond(GC gc, Color fill, int x, int y, int size) {
    gc.setBackground(fill);
    gc.fillPolygon(new int[] {x - size, y, x, y - size, x + size, y, x, y + size});
  }
}
