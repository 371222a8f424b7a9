package org.wearbench.ui.charts;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.wearbench.core.result.Layer;
import org.wearbench.report.chart.AxisRange;

/** Paints the area between two curves. An infinite edge runs off the plot. */
record BandPainter(Layer.Band band, int colour) implements LayerPainter {
  /** How far its colour lies towards white. */
  static final double PALENESS = 0.8;

  @Override
  public void measure(AxisRange x, AxisRange y) {
    shown(x)
        .forEach(
            i -> {
              x.take(band.x()[i]);
              y.take(band.lower()[i]);
              y.take(band.upper()[i]);
            });
  }

  @Override
  public void paint(GC gc, PlotTransform frame) {
    int[] shown = shown(frame.x().extent()).toArray();
    Path outline = new Path(gc.getDevice());
    for (int k = 0; k < 2 * shown.length; k++) {
      int i = shown[Math.min(k, 2 * shown.length - 1 - k)];
      double edge = (k < shown.length ? band.lower() : band.upper())[i];
      float left = frame.left(band.x()[i], edge);
      float top = frame.top(band.x()[i], edge);
      if (k == 0) {
        outline.moveTo(left, top);
      } else {
        outline.lineTo(left, top);
      }
    }
    gc.setBackground(ChartColours.of(colour));
    gc.setAlpha((int) (255 * (1 - PALENESS)));
    gc.fillPath(outline);
    gc.setAlpha(255);
    outline.dispose();
  }

  @Override
  public Optional<ReadOut> read(PlotTransform frame, Point pointer) {
    double y = frame.y().valueAt(frame.shareOfY(pointer));
    return shown(frame.x().extent())
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> Math.abs(frame.x().share(band.x()[i]) - frame.shareOfX(pointer))))
        .filter(i -> band.lower()[i] <= y && y <= band.upper()[i])
        .map(
            i ->
                ReadOut.of(
                    ReadOut.REACH,
                    pointer,
                    band.name(),
                    Stream.concat(
                        frame.x().read(band.x()[i]),
                        Stream.of(
                            ("From "
                                    + frame.y().numbers().number(band.lower()[i])
                                    + " to "
                                    + frame.y().numbers().number(band.upper()[i])
                                    + " "
                                    + frame.y().axis().unit())
                                .strip()))));
  }

  private IntStream shown(AxisRange x) {
    return IntStream.range(0, band.x().length).filter(i -> x.shows(band.x()[i]));
  }
}
