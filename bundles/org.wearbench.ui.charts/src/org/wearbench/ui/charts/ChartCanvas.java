package org.wearbench.ui.charts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.report.NumberStyle;
import org.wearbench.swtchart.IAxis;

/** A chart on screen, with a legend, a read-out under the pointer, zoom and logarithmic axes. */
public final class ChartCanvas extends Composite {
  private static final int LEAST_HEIGHT = 290;
  private static final int MOST_HEIGHT = 440;

  /** Values are read off probability paper, so it gets more room. */
  private static final int PAPER_HEIGHT = 400;

  private static final int CATEGORY_HEIGHT = 28;
  private static final int FRAME_HEIGHT = 100;
  private static final int BLOCK_HEIGHT = 36;
  private static final int MOST_ROWS = 60;

  /** A zoom stops at this share of the whole, before ticks run out of digits. */
  private static final double LEAST_SHARE = 1e-4;

  private final org.wearbench.swtchart.Chart axes;
  private final Control plot;
  private final ChartLegend legend;

  /** The chart with the axes that it came with. */
  private Chart given;

  private ChartPainter drawing;
  private PlotTransform whole;
  private PlotTransform frame;
  private PointListener points = (x, y) -> {};

  /** Hears clicks on the points of a chart. */
  public interface PointListener {
    /** A point with these values has been clicked. */
    void clicked(double x, double y);
  }

  /** Draws a chart in this font, and with numbers in this style. */
  public ChartCanvas(Composite parent, Chart chart, Font font, NumberStyle numbers) {
    super(parent, SWT.NONE);
    setBackground(ChartColours.PAPER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    given = chart;
    drawing = ChartPainter.of(chart, numbers);
    whole = drawing.whole();
    frame = whole;
    axes =
        new org.wearbench.swtchart.Chart(
            this, org.wearbench.swtchart.Chart.NO_AXIS_POSITION_UPDATE);
    plot = axes.getPlotArea().getControl();
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(axes);
    legend = new ChartLegend(this, drawing);
    legend.setFont(font);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(legend);
    style(font);
    PlotMouseHandler pointer = new PlotMouseHandler(plot, this::zoom, this::showAll, this::click);
    PlotKeyHandler.attach(plot, this::zoom, this::showAll);
    axes.getPlotArea()
        .addCustomPaintListener(
            event -> {
              PlotTransform sized = frame.sized(plot.getSize());
              event.gc.setFont(font);
              logTicks().forEach(ticks -> ticks.paintGrid(event.gc, plot.getSize()));
              event.gc.setAntialias(SWT.ON);
              drawing.marks().forEach(mark -> mark.paint(event.gc, sized));
              pointer.paint(event.gc, drawing, sized);
              if (plot.isFocusControl()) {
                event.gc.drawFocus(1, 1, sized.width() - 2, sized.height() - 2);
              }
            });
    AxisLine.replaceIn(axes);
    axes.addPaintListener(
        event -> {
          event.gc.setFont(font);
          paintEvenAxis(event.gc, frame.across(), axes.getAxisSet().getXAxis(0));
          paintEvenAxis(event.gc, frame.up(), axes.getAxisSet().getYAxis(0));
          logTicks()
              .forEach(ticks -> ticks.paintAxis(event.gc, plot.getBounds(), axes.getSize().x));
        });
    axes.addListener(SWT.Resize, event -> show(frame));
  }

  /** Whether a chart has no axes to read. */
  public static boolean isDiagram(Chart chart) {
    return chart.x().scale() == Axis.Scale.HIDDEN && chart.y().scale() == Axis.Scale.HIDDEN;
  }

  /** A height that suits a chart of this width. */
  public static int height(Chart chart, int width) {
    if (isDiagram(chart)) {
      List<Layer.Box> blocks =
          chart.layers().stream()
              .filter(Layer.Box.class::isInstance)
              .map(Layer.Box.class::cast)
              .toList();
      if (!blocks.isEmpty()) {
        return diagramHeight(blocks);
      }
    }
    if (chart.y().scale().probability()) {
      return PAPER_HEIGHT;
    }
    int rows = (ChartPainter.sideways(chart) ? chart.x() : chart.y()).categories().size();
    return rows == 0
        ? Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, width * 2 / 5))
        : FRAME_HEIGHT + Math.min(rows, MOST_ROWS) * CATEGORY_HEIGHT;
  }

  /** Blocks are equally tall in a small diagram and in a large one. */
  private static int diagramHeight(List<Layer.Box> blocks) {
    double top = blocks.stream().mapToDouble(Layer.Box::top).max().orElseThrow();
    double bottom = blocks.stream().mapToDouble(Layer.Box::bottom).min().orElseThrow();
    double lowest =
        blocks.stream().mapToDouble(block -> block.top() - block.bottom()).min().orElseThrow();
    return 2 * BLOCK_HEIGHT
        + (int) (BLOCK_HEIGHT * Math.min(MOST_ROWS, Math.abs((top - bottom) / lowest)));
  }

  /**
   * The values that are labelled along the horizontal or the vertical axis, if it is logarithmic.
   */
  public List<String> logLabels(boolean horizontal) {
    return logTicks().get(horizontal ? 0 : 1).labels();
  }

  /** The chart, with its axes as they are now. */
  public Chart chart() {
    return drawing.chart();
  }

  /** The plot area, which takes the mouse. */
  public Control plot() {
    return plot;
  }

  /** The horizontal or the vertical axis on screen. */
  public Axis axis(boolean horizontal) {
    return (horizontal ? frame.across() : frame.up()).axis();
  }

  /** The values at the two ends of the horizontal or the vertical axis. */
  public List<Double> range(boolean horizontal) {
    VisibleAxis scale = horizontal ? frame.across() : frame.up();
    return List.of(scale.valueAt(0), scale.valueAt(1));
  }

  /** What the read-out says at a pixel of the plot area. */
  public List<String> readOut(int left, int top) {
    return drawing.read(frame.sized(plot.getSize()), new Point(left, top)).lines();
  }

  /** The pixel of the plot area at which a point is drawn. */
  public Point pixelOf(double x, double y) {
    PlotTransform sized = frame.sized(plot.getSize());
    return new Point(Math.round(sized.left(x, y)), Math.round(sized.top(x, y)));
  }

  /** Tells a listener of each click on a point. */
  public void onPoint(PointListener listener) {
    points = listener;
  }

  /** Whether an axis holds numbers, of which some are positive. */
  public boolean mayBeLogarithmic(boolean horizontal) {
    VisibleAxis scale = horizontal ? whole.across() : whole.up();
    return scale.numeric()
        && !scale.axis().scale().probability()
        && scale.extent().clamp(Double.POSITIVE_INFINITY) > 0;
  }

  /** Spreads an axis by logarithms, which leaves out what is not positive, or evenly. */
  public void setLogarithmic(boolean horizontal, boolean on) {
    Chart old = chart();
    Axis axis =
        new Axis(
            axis(horizontal).title(),
            axis(horizontal).unit(),
            on ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR,
            List.of());
    boolean isX = horizontal != frame.sideways();
    drawing =
        new ChartPainter(
            new Chart(
                old.name(), old.title(), isX ? axis : old.x(), isX ? old.y() : axis, old.layers()),
            drawing.marks(),
            drawing.numbers());
    whole = drawing.whole();
    showAll();
  }

  /** Shows a newer version of the chart. An axis that the user has switched stays so. */
  public void replace(Chart next) {
    Axis x = chart().x().scale() == given.x().scale() ? next.x() : chart().x();
    Axis y = chart().y().scale() == given.y().scale() ? next.y() : chart().y();
    given = next;
    drawing =
        ChartPainter.of(
            new Chart(next.name(), next.title(), x, y, next.layers()), drawing.numbers());
    whole = drawing.whole();
    legend.describe(drawing);
    layout(true);
    showAll();
  }

  /** Undoes any zoom. */
  public void showAll() {
    show(whole);
  }

  /**
   * Whether only a part is in sight. The canvas sends a {@code Modify} event when this may have
   * changed.
   */
  public boolean zoomed() {
    return frame != whole;
  }

  private List<LogTicks> logTicks() {
    return List.of(
        LogTicks.of(frame.across(), plot.getSize().x, true),
        LogTicks.of(frame.up(), plot.getSize().y, false));
  }

  private void paintEvenAxis(GC gc, VisibleAxis scale, IAxis axis) {
    if (axis.getTick().isVisible() && !scale.extent().uneven()) {
      AxisLine.paint(
          gc,
          plot.getBounds(),
          axis.getDirection() == IAxis.Direction.X,
          Arrays.stream(axis.getTick().getTickLabelValues()).mapToInt(axis::getPixelCoordinate));
    }
  }

  /** A dot wins against the curve that runs through it. */
  private void click(Point pixel) {
    PlotTransform sized = frame.sized(plot.getSize());
    drawing.marks().stream()
        .filter(SeriesPainter.class::isInstance)
        .map(SeriesPainter.class::cast)
        .flatMap(series -> series.nearest(sized, pixel).stream())
        .min(
            Comparator.comparing(SeriesPainter.Vertex::joined)
                .thenComparingDouble(SeriesPainter.Vertex::distance))
        .ifPresent(point -> points.clicked(point.x(), point.y()));
  }

  private void zoom(Point from, Point to) {
    PlotTransform part = frame.sized(plot.getSize()).zoomed(from, to);
    if (share(part.x(), whole.x()) > 1 && share(part.y(), whole.y()) > 1) {
      showAll();
    } else if (share(part.x(), whole.x()) > LEAST_SHARE
        && share(part.y(), whole.y()) > LEAST_SHARE) {
      show(part);
    }
  }

  private static double share(VisibleAxis part, VisibleAxis all) {
    return all.share(part.valueAt(1)) - all.share(part.valueAt(0));
  }

  private void show(PlotTransform next) {
    frame = next;
    axes.suspendUpdate(true);
    next.across().applyTo(axes.getAxisSet().getXAxis(0), plot.getSize().x, false);
    next.up().applyTo(axes.getAxisSet().getYAxis(0), plot.getSize().y, next.sideways());
    axes.suspendUpdate(false);
    axes.redraw();
    plot.redraw();
    notifyListeners(SWT.Modify, new Event());
  }

  private void style(Font font) {
    axes.suspendUpdate(true);
    axes.setBackground(ChartColours.PAPER);
    axes.getPlotArea().setBackground(ChartColours.PAPER);
    axes.getTitle().setVisible(false);
    axes.getLegend().setVisible(false);
    for (IAxis axis : axes.getAxisSet().getAxes()) {
      axis.getTitle().setFont(font);
      axis.getTitle().setForeground(ChartColours.TEXT);
      axis.getTick().setFont(font);

      axis.getGrid().setForeground(ChartColours.GRID);
    }
    show(frame);
  }
}
