package org.wearbench.report.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.wearbench.report.TextPage;

/** Filled rectangles, each with its colour and label: bars, blocks, or the cells of a heat map. */
final class Rectangles {
  private final XYIntervalSeries series = new XYIntervalSeries("", false, true);
  private final List<Color> colours = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  /** Adds a rectangle, unless a side is NaN. */
  void add(double left, double right, double bottom, double top, int colour, String label) {
    if (!Double.isNaN(left + right + bottom + top)) {
      series.add((left + right) / 2, left, right, (bottom + top) / 2, bottom, top);
      colours.add(new Color(colour));
      labels.add(TextPage.plain(label));
    }
  }

  XYDataset dataset() {
    XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
    dataset.addSeries(series);
    return dataset;
  }

  /**
   * Draws them; {@code outline} is the colour of their edges, or empty for each one's own, which
   * hides the seams between cells.
   */
  XYItemRenderer renderer(Optional<Color> outline) {
    XYBarRenderer renderer =
        new XYBarRenderer() {
          private static final long serialVersionUID = 1L;

          @Override
          public Paint getItemPaint(int row, int item) {
            return colours.get(item);
          }

          @Override
          public Paint getItemOutlinePaint(int row, int item) {
            return outline.orElse(colours.get(item));
          }
        };
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setDrawBarOutline(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setDefaultItemLabelGenerator((dataset, row, item) -> labels.get(item));
    renderer.setDefaultItemLabelsVisible(labels.stream().anyMatch(label -> !label.isEmpty()));
    renderer.setDefaultItemLabelFont(ChartPlot.SMALL_FONT);
    ItemLabelPosition centre = new ItemLabelPosition(ItemLabelAnchor.CENTER, TextAnchor.CENTER);
    renderer.setDefaultPositiveItemLabelPosition(centre);
    renderer.setDefaultNegativeItemLabelPosition(centre);
    renderer.setPositiveItemLabelPositionFallback(centre);
    renderer.setNegativeItemLabelPositionFallback(centre);
    return renderer;
  }
}
