package org.wearbench.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.labels.XYItemLabelGenerator;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.wearbench.report.TextPage;

/** Filled rectangles, each with its colour and label: bars, blocks, or the cells of a heat map. */
final class Rectangles {
  private static final double SMALLEST_LABEL = 0.4;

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

          /**
           * A label that is wider than its rectangle is set smaller, where it would be left out.
           */
          @Override
          @NonNullByDefault({})
          protected void drawItemLabel(
              Graphics2D canvas,
              XYDataset dataset,
              int row,
              int item,
              XYPlot plot,
              XYItemLabelGenerator generator,
              Rectangle2D bar,
              boolean negative) {
            String label = labels.get(item);
            Font font = ChartPlot.SMALL_FONT;
            double room = (bar.getWidth() - 4) / canvas.getFontMetrics(font).stringWidth(label);
            if (room >= SMALLEST_LABEL && !label.isEmpty()) {
              canvas.setFont(font.deriveFont((float) (font.getSize2D() * Math.min(1, room))));
              canvas.setPaint(getItemLabelPaint(row, item));
              TextUtils.drawAlignedString(
                  label,
                  canvas,
                  (float) bar.getCenterX(),
                  (float) bar.getCenterY(),
                  TextAnchor.CENTER);
            }
          }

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
    return renderer;
  }
}
