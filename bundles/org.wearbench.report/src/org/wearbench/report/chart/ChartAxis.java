package org.wearbench.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.report.TextPage;

/** One axis of a chart in a file. */
final class ChartAxis extends AxisRange {

  ChartAxis(Axis axis) {
    super(axis);
  }

  /** The axis over all that has been taken, with or without a margin. */
  ValueAxis build(boolean margin) {
    List<String> categories = axis().categories();
    ValueAxis built;
    if (!categories.isEmpty()) {
      SymbolAxis symbols =
          new SymbolAxis("", categories.stream().map(AxisRange::shortened).toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      symbols.setRange(-0.5, categories.size() - 0.5);
      built = symbols;
    } else {
      built =
          logarithmic() ? new Logarithmic() : uneven() ? new Probability(axis().scale()) : linear();
      Span span = span(margin);
      built.setRange(unspread(span.from()), unspread(span.to()));
    }
    built.setLabel(TextPage.plain(axis().caption()));
    built.setLabelFont(ChartPlot.FONT);
    built.setTickLabelFont(ChartPlot.SMALL_FONT);
    built.setVisible(axis().scale() != Axis.Scale.HIDDEN);
    return built;
  }

  private static NumberAxis linear() {
    NumberAxis linear = new NumberAxis();
    linear.setStandardTickUnits(new NumberTickUnitSource());
    linear.setNumberFormatOverride(new TickFormat());
    return linear;
  }

  /** Writes ticks as all other numbers are written. */
  @NonNullByDefault({})
  private static final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      return text.append(Digits.of(number, 8));
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
      return format((double) number, text, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("ticks are never read back");
    }
  }

  /** The vertical axis of probability paper. */
  @NonNullByDefault({})
  private static final class Probability extends NumberAxis {
    private static final long serialVersionUID = 1L;

    /** The least distance between ticks, in points. */
    private static final double GAP = 16;

    private final Axis.Scale scale;

    Probability(Axis.Scale scale) {
      this.scale = scale;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
      double from = scale.position(getLowerBound());
      double share = (scale.position(value) - from) / (scale.position(getUpperBound()) - from);
      return super.valueToJava2D(getLowerBound() + share * getRange().getLength(), area, edge);
    }

    @Override
    public List<Tick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      double length = RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 2 : area.getHeight();
      return Arrays.stream(Ticks.percentages(scale, getLowerBound(), getUpperBound(), GAP / length))
          .<Tick>mapToObj(
              value ->
                  new NumberTick(value, Digits.of(value, 8), anchor(edge), TextAnchor.CENTER, 0))
          .toList();
    }
  }

  private static TextAnchor anchor(RectangleEdge edge) {
    return RectangleEdge.isTopOrBottom(edge)
        ? TextAnchor.TOP_CENTER
        : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
  }

  /** A logarithmic axis with round ticks. */
  @NonNullByDefault({})
  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    @Override
    public List<Tick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {

      return Arrays.stream(Ticks.logarithmic(getLowerBound(), getUpperBound()))
          .<Tick>mapToObj(
              value -> {
                AttributedString label =
                    new AttributedString(Digits.of(value, 8), getTickLabelFont().getAttributes());
                return new LogTick(TickType.MAJOR, value, label, anchor(edge));
              })
          .toList();
    }
  }
}
