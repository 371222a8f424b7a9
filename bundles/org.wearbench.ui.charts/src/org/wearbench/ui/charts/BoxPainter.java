package org.wearbench.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.wearbench.core.result.Layer;
import org.wearbench.report.TextPage;
import org.wearbench.report.chart.AxisRange;

/**
 * A rectangle: a labelled block, or one piece of a stacked bar.
 *
 * @param bar whether it is a piece of a bar, which is solid and is read by its height
 */
record BoxPainter(Layer.Box box, int colour, boolean bar) implements LayerPainter {
  private static final double HALF_BAR = 0.33;
  private static final double PALENESS = 0.7;

  /** The pieces that a layer adds to the bars, whose heights so far it raises. */
  static Stream<LayerPainter> stacked(Layer.Bars bars, int colour, Map<Integer, Double> heights) {
    List<LayerPainter> pieces = new ArrayList<>();
    for (int i = 0; i < bars.heights().length; i++) {
      if (Double.isFinite(bars.heights()[i])) {
        double base = heights.getOrDefault(i, 0.0);
        heights.put(i, base + bars.heights()[i]);
        pieces.add(
            new BoxPainter(
                new Layer.Box(
                    bars.name(), "", i - HALF_BAR, i + HALF_BAR, base, base + bars.heights()[i]),
                colour,
                true));
      }
    }
    return pieces.stream();
  }

  static Color fill(int colour, boolean bar) {
    return ChartColours.pale(colour, bar ? 0 : PALENESS);
  }

  @Override
  public void measure(AxisRange x, AxisRange y) {
    x.take(box.left());
    x.take(box.right());
    y.take(box.bottom());
    y.take(box.top());
  }

  @Override
  public void paint(GC gc, PlotTransform frame) {
    Rectangle area = frame.area(box);
    gc.setBackground(fill(colour, bar));
    gc.fillRectangle(area);
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(bar ? ChartColours.PAPER : ChartColours.of(colour));
    gc.drawRectangle(area);
    if (!box.label().isEmpty()) {
      gc.setForeground(ChartColours.TEXT);
      label(gc, area);
    }
  }

  /** Sets the label in as many lines as fit. The read-out gives all of one that is cut. */
  private void label(GC gc, Rectangle area) {
    String text = TextPage.plain(box.label());
    int height = gc.getFontMetrics().getHeight();
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(gc.getFont());
    layout.setText(text);
    layout.setWidth(Math.max(1, area.width - 2));
    int[] starts = layout.getLineOffsets();
    layout.dispose();
    int lines = Math.max(1, Math.min(starts.length - 1, area.height / height));
    for (int i = 0; i < lines; i++) {
      String line =
          text.substring(starts[i], i == lines - 1 ? text.length() : starts[i + 1]).strip();
      for (int kept = line.length() - 1;
          kept >= 0 && gc.stringExtent(line).x > area.width;
          kept--) {
        line = kept == 0 ? "" : line.substring(0, kept) + "…";
      }
      gc.drawString(
          line,
          area.x + (area.width - gc.stringExtent(line).x) / 2,
          area.y + (area.height - lines * height) / 2 + i * height,
          true);
    }
  }

  @Override
  public Optional<ReadOut> read(PlotTransform frame, Point pointer) {
    if (!frame.area(box).contains(pointer)) {
      return Optional.empty();
    }
    Stream<String> lines =
        bar
            ? Stream.concat(
                frame.x().read((box.left() + box.right()) / 2),
                frame.y().read(box.top() - box.bottom()))
            : Stream.of(
                    Stream.of(box.label()),
                    side(frame.y(), box.bottom(), box.top()),
                    side(frame.x(), box.left(), box.right()))
                .flatMap(each -> each);
    return Optional.of(ReadOut.of(ReadOut.REACH, pointer, box.name(), lines));
  }

  private static Stream<String> side(VisibleAxis scale, double from, double to) {
    return scale.numeric()
        ? Stream.of(
            (scale.axis().title()
                    + ": "
                    + scale.numbers().number(from)
                    + " to "
                    + scale.numbers().number(to)
                    + " "
                    + scale.axis().unit())
                .strip())
        : scale.read((from + to) / 2);
  }
}
