package org.wearbench.ui.charts;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.wearbench.core.result.Layer;
import org.wearbench.report.NumberStyle;
import org.wearbench.report.chart.AxisRange;
import org.wearbench.report.chart.Palette;

/** Paints a heat map. */
final class SurfacePainter implements LayerPainter {
  private final Layer.Surface surface;
  private final VisibleAxis colours;

  SurfacePainter(Layer.Surface surface, NumberStyle numbers) {
    this.surface = surface;
    AxisRange heights = new AxisRange(surface.scale());
    Arrays.stream(surface.z()).flatMapToDouble(Arrays::stream).forEach(heights::take);
    colours = new VisibleAxis(heights, heights.span(false), numbers);
  }

  /** The cells along one axis: the index of each in the layer, and their edges. */
  private record Cells(int[] indices, double[] edges) {
    static Cells of(AxisRange extent, double[] centres) {
      int[] shown =
          IntStream.range(0, centres.length).filter(i -> extent.shows(centres[i])).toArray();
      return new Cells(
          shown,
          shown.length == 0
              ? new double[0]
              : extent.edges(Arrays.stream(shown).mapToDouble(i -> centres[i]).toArray()));
    }

    OptionalInt at(double value) {
      return IntStream.range(0, indices.length)
          .filter(k -> value >= edges[k] == value < edges[k + 1])
          .map(k -> indices[k])
          .findFirst();
    }
  }

  VisibleAxis colours() {
    return colours;
  }

  @Override
  public void measure(AxisRange x, AxisRange y) {
    Arrays.stream(Cells.of(x, surface.x()).edges()).forEach(x::take);
    Arrays.stream(Cells.of(y, surface.y()).edges()).forEach(y::take);
  }

  @Override
  public void paint(GC gc, PlotTransform frame) {
    Cells across = Cells.of(frame.x().extent(), surface.x());
    Cells up = Cells.of(frame.y().extent(), surface.y());
    for (int i = 0; i < across.indices().length; i++) {
      for (int j = 0; j < up.indices().length; j++) {
        double value = surface.z()[across.indices()[i]][up.indices()[j]];
        if (colours.extent().shows(value)) {
          gc.setBackground(
              ChartColours.of(
                  colours.categorical()
                      ? Palette.distinct((int) value)
                      : Palette.ramp(colours.share(value))));
          gc.fillRectangle(
              frame.area(
                  across.edges()[i], across.edges()[i + 1], up.edges()[j], up.edges()[j + 1]));
        }
      }
    }
  }

  @Override
  public Optional<ReadOut> read(PlotTransform frame, Point pointer) {
    OptionalInt column =
        Cells.of(frame.x().extent(), surface.x()).at(frame.x().valueAt(frame.shareOfX(pointer)));
    OptionalInt row =
        Cells.of(frame.y().extent(), surface.y()).at(frame.y().valueAt(frame.shareOfY(pointer)));
    if (column.isEmpty() || row.isEmpty()) {
      return Optional.empty();
    }
    int i = column.getAsInt();
    int j = row.getAsInt();
    return Optional.of(
        ReadOut.of(
            ReadOut.REACH,
            pointer,
            "",
            Stream.of(
                    colours.read(surface.z()[i][j]),
                    frame.x().read(surface.x()[i]),
                    frame.y().read(surface.y()[j]))
                .flatMap(each -> each)));
  }
}
