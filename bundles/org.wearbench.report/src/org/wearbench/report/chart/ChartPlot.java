package org.wearbench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.report.TextPage;

/** Turns the description of a chart into one of JFreeChart. */
final class ChartPlot {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL_FONT = FONT.deriveFont(11f);

  private static final int WHITE = 0xFFFFFF;
  private static final Color GRID = new Color(0xE3E7EA);
  private static final Shape SWATCH = new Rectangle2D.Double(-5, -5, 10, 10);

  /** More points than this would not be told apart, and would make a page heavy. */
  private static final int MOST_POINTS = 2000;

  private static final int MOST_IN_LEGEND = 16;

  private final Chart chart;
  private final ChartAxis x;
  private final ChartAxis y;
  private final XYPlot plot = new XYPlot();
  private final Map<String, LegendItem> legend = new LinkedHashMap<>();
  private final List<Title> scales = new ArrayList<>();
  private final Map<Integer, Double> stacked = new HashMap<>();
  private int drawn;

  private ChartPlot(Chart chart) {
    this.chart = chart;
    x = new ChartAxis(chart.x());
    y = new ChartAxis(chart.y());
  }

  static JFreeChart of(Chart chart) {
    return new ChartPlot(chart).build();
  }

  private JFreeChart build() {
    chart.layers().forEach(this::layer);
    boolean margin = chart.layers().stream().noneMatch(Layer.Surface.class::isInstance);
    plot.setDomainAxis(x.build(margin));
    plot.setRangeAxis(y.build(margin));
    if (!chart.x().categories().isEmpty() && margin) {
      // Bars lie on their side, so that long labels can be read.
      plot.setOrientation(PlotOrientation.HORIZONTAL);
      plot.getDomainAxis().setInverted(true);
      plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    }
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(gridded(chart.x()));
    plot.setRangeGridlinesVisible(gridded(chart.y()));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    LegendItemCollection items = new LegendItemCollection();
    legend.values().stream().limit(MOST_IN_LEGEND).forEach(items::add);
    plot.setFixedLegendItems(items);
    JFreeChart built =
        new JFreeChart(
            TextPage.plain(chart.title()),
            FONT.deriveFont(Font.BOLD, 13f),
            plot,
            !legend.isEmpty());
    built.setBackgroundPaint(Color.WHITE);
    built.setPadding(new RectangleInsets(2, 2, 2, 10));
    if (!legend.isEmpty()) {
      built.getLegend().setItemFont(SMALL_FONT);
      built.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 10));
    }
    scales.forEach(built::addSubtitle);
    return built;
  }

  private static boolean gridded(Axis axis) {
    return axis.scale() != Axis.Scale.HIDDEN && axis.categories().isEmpty();
  }

  private void layer(Layer layer) {
    int colour = Palette.of(chart, layer.name());
    if (layer instanceof Layer.Series series) {
      series(series, colour);
    } else if (layer instanceof Layer.Band band) {
      band(band, colour);
    } else if (layer instanceof Layer.Bars bars) {
      bars(bars, colour);
    } else if (layer instanceof Layer.Surface surface) {
      surface(surface);
    } else if (layer instanceof Layer.Box box) {
      Rectangles block = new Rectangles();
      int fill = Palette.blend(colour, WHITE, 0.7);
      block.add(
          x.take(box.left()),
          x.take(box.right()),
          y.take(box.bottom()),
          y.take(box.top()),
          fill,
          box.label());
      add(block.dataset(), block.renderer(Optional.of(new Color(colour))));
      swatch(box.name(), fill);
    }
  }

  private void series(Layer.Series series, int colour) {
    Layer.Style style = series.style();
    XYSeries points = new XYSeries("", false);
    int count = series.x().length;
    int kept = Math.min(count, MOST_POINTS);
    for (int k = 0; k < kept; k++) {
      int i = kept == count ? k : (int) ((long) k * (count - 1) / (kept - 1));
      boolean shown = x.shows(series.x()[i]) && y.shows(series.y()[i]);
      if (style == Layer.Style.STEP && shown && k > 0) {
        points.add(series.x()[i], points.getY(points.getItemCount() - 1), false);
      }
      points.add(
          shown ? x.take(series.x()[i]) : Double.NaN,
          shown ? y.take(series.y()[i]) : Double.NaN,
          false);
    }
    boolean marker = style == Layer.Style.MARKER;
    boolean joined = !marker && style != Layer.Style.POINTS;
    Color paint =
        new Color(style == Layer.Style.FAINT ? Palette.blend(colour, WHITE, 0.5) : colour);
    Stroke stroke =
        new BasicStroke(
            style == Layer.Style.FAINT ? 0.8f : 1.8f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            style == Layer.Style.DASHED ? new float[] {6, 4} : null,
            0);
    Shape shape =
        marker
            ? ShapeUtils.createDiamond(6 + Markers.enlargement(chart, series))
            : new Ellipse2D.Double(-2, -2, 4, 4);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(joined, !joined);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, paint);
    renderer.setSeriesStroke(0, stroke);
    renderer.setSeriesShape(0, shape);
    renderer.setDrawOutlines(marker);
    renderer.setUseOutlinePaint(true);
    renderer.setSeriesOutlinePaint(0, Color.WHITE);
    add(new XYSeriesCollection(points), renderer);
    String name = TextPage.plain(series.name());
    if (!name.isEmpty()) {
      legend.put(
          name,
          joined
              ? new LegendItem(
                  name, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke, paint)
              : new LegendItem(
                  name, null, null, null, marker ? ShapeUtils.createDiamond(6) : shape, paint));
    }
  }

  private void band(Layer.Band band, int colour) {
    int[] shown = IntStream.range(0, band.x().length).filter(i -> x.shows(band.x()[i])).toArray();
    for (int i : shown) {
      y.take(band.lower()[i]);
      y.take(band.upper()[i]);
    }
    YIntervalSeries area = new YIntervalSeries("", false, true);
    for (int i : shown) {
      double lower = y.clamp(band.lower()[i]);
      if (Double.isFinite(lower)) {
        area.add(x.take(band.x()[i]), lower, lower, y.clamp(band.upper()[i]));
      }
    }
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(area);
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, new Color(colour));
    renderer.setAlpha(0.2f);
    add(dataset, renderer);
    swatch(band.name(), Palette.blend(colour, WHITE, 0.8));
  }

  private void bars(Layer.Bars bars, int colour) {
    Rectangles rectangles = new Rectangles();
    for (int i = 0; i < bars.heights().length; i++) {
      if (Double.isFinite(bars.heights()[i])) {
        double base = stacked.getOrDefault(i, 0.0);
        stacked.put(i, base + bars.heights()[i]);
        rectangles.add(
            x.take(i - 0.35),
            x.take(i + 0.35),
            y.take(base),
            y.take(base + bars.heights()[i]),
            colour,
            "");
      }
    }
    add(rectangles.dataset(), rectangles.renderer(Optional.of(Color.WHITE)));
    swatch(bars.name(), colour);
  }

  private void surface(Layer.Surface surface) {
    int[] columns =
        IntStream.range(0, surface.x().length).filter(i -> x.shows(surface.x()[i])).toArray();
    int[] rows =
        IntStream.range(0, surface.y().length).filter(j -> y.shows(surface.y()[j])).toArray();
    if (columns.length == 0 || rows.length == 0) {
      return;
    }
    double[] across = x.edges(Arrays.stream(columns).mapToDouble(i -> surface.x()[i]).toArray());
    double[] up = y.edges(Arrays.stream(rows).mapToDouble(j -> surface.y()[j]).toArray());
    ChartAxis z = new ChartAxis(surface.scale());
    Arrays.stream(surface.z()).flatMapToDouble(Arrays::stream).forEach(z::take);
    List<String> categories = surface.scale().categories();
    Rectangles cells = new Rectangles();
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        double value = surface.z()[columns[i]][rows[j]];
        int colour =
            !z.shows(value)
                ? WHITE
                : categories.isEmpty()
                    ? Palette.ramp(z.share(value))
                    : Palette.distinct((int) value);
        cells.add(
            x.take(across[i]), x.take(across[i + 1]), y.take(up[j]), y.take(up[j + 1]), colour, "");
      }
    }
    add(cells.dataset(), cells.renderer(Optional.empty()));
    if (categories.isEmpty()) {
      scales.add(colourScale(z));
    }
    IntStream.range(0, categories.size())
        .forEach(i -> swatch(categories.get(i), Palette.distinct(i)));
  }

  private static Title colourScale(ChartAxis z) {
    ValueAxis axis = z.build(false);
    PaintScale colours =
        new PaintScale() {
          @Override
          public double getLowerBound() {
            return axis.getLowerBound();
          }

          @Override
          public double getUpperBound() {
            return axis.getUpperBound();
          }

          @Override
          public Paint getPaint(double value) {
            return new Color(Palette.ramp(z.share(value)));
          }
        };
    PaintScaleLegend scale = new PaintScaleLegend(colours, axis);
    scale.setPosition(RectangleEdge.RIGHT);
    scale.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    scale.setStripWidth(12);
    scale.setMargin(8, 4, 44, 0);
    return scale;
  }

  private void add(XYDataset dataset, XYItemRenderer renderer) {
    plot.setDataset(drawn, dataset);
    plot.setRenderer(drawn++, renderer);
  }

  private void swatch(String name, int colour) {
    if (!name.isEmpty()) {
      legend.putIfAbsent(
          TextPage.plain(name),
          new LegendItem(TextPage.plain(name), null, null, null, SWATCH, new Color(colour)));
    }
  }
}
