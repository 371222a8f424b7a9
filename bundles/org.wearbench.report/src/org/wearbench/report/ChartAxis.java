package org.wearbench.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;

/**
 * One axis of a chart in a file. It learns its range from what is drawn, whatever the magnitudes.
 */
final class ChartAxis {
  private static final double MARGIN = 0.03;
  private static final int LONGEST_LABEL = 32;

  private final Axis axis;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  ChartAxis(Axis axis) {
    this.axis = axis;
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic());
  }

  /** Makes room for a value. One that cannot be shown comes back as NaN, which breaks a line. */
  double take(double value) {
    if (!shows(value)) {
      return Double.NaN;
    }
    low = Math.min(low, value);
    high = Math.max(high, value);
    return value;
  }

  /** The nearest value within what has been taken. */
  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The edges of the cells around some positions, each halfway to the next. */
  double[] edges(double[] centres) {
    int count = centres.length;
    double[] at = Arrays.stream(centres).map(this::spread).toArray();
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = (at[i - 1] + at[i]) / 2;
    }
    edges[0] = count > 1 ? 2 * at[0] - edges[1] : at[0] - room(at[0]);
    edges[count] = count > 1 ? 2 * at[count - 1] - edges[count - 1] : at[0] + room(at[0]);
    return Arrays.stream(edges).map(this::unspread).toArray();
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return high > low ? (spread(clamp(value)) - spread(low)) / (spread(high) - spread(low)) : 0;
  }

  /** The axis over all that has been taken, with or without a margin. */
  ValueAxis build(boolean margin) {
    List<String> categories = axis.categories();
    ValueAxis built;
    if (!categories.isEmpty()) {
      SymbolAxis symbols =
          new SymbolAxis("", categories.stream().map(ChartAxis::shortened).toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      symbols.setRange(-0.5, categories.size() - 0.5);
      built = symbols;
    } else {
      built = logarithmic() ? new Logarithmic() : linear();
      double from = low <= high ? spread(low) : 0;
      double to = low <= high ? spread(high) : 1;
      double room = to > from ? (margin ? MARGIN * (to - from) : 0) : room(from);
      built.setRange(
          unspread(
              from == 0 && to > from && !logarithmic() && axis.scale() != Axis.Scale.HIDDEN
                  ? 0
                  : from - room),
          unspread(to + room));
    }
    built.setLabel(Page.plain(axis.caption()));
    built.setLabelFont(ChartPlot.FONT);
    built.setTickLabelFont(ChartPlot.SMALL_FONT);
    built.setVisible(axis.scale() != Axis.Scale.HIDDEN);
    return built;
  }

  private boolean logarithmic() {
    return axis.scale() == Axis.Scale.LOGARITHMIC;
  }

  private double spread(double value) {
    return logarithmic() ? Math.log(value) : value;
  }

  private double unspread(double position) {
    return logarithmic() ? Math.exp(position) : position;
  }

  /** Half the width given to a range that is a single point. */
  private double room(double position) {
    return logarithmic() || position == 0 || !axis.categories().isEmpty()
        ? 0.5
        : Math.abs(position) / 10;
  }

  private static String shortened(String label) {
    return Page.plain(
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label);
  }

  private static NumberAxis linear() {
    NumberAxis linear = new NumberAxis();
    linear.setStandardTickUnits(new NumberTickUnitSource());
    linear.setNumberFormatOverride(new TickFormat());
    return linear;
  }

  /** Writes ticks as all other numbers are written. */
  @NonNullByDefault({})
  private static final class TickFormat extends DecimalFormat {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      return text.append(Digits.of(number, 8));
    }
  }

  /** A logarithmic axis with round ticks. */
  @NonNullByDefault({})
  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    @Override
    public List<Tick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          RectangleEdge.isTopOrBottom(edge)
              ? TextAnchor.TOP_CENTER
              : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
      return Arrays.stream(Ticks.logarithmic(getLowerBound(), getUpperBound()))
          .<Tick>mapToObj(
              value -> {
                AttributedString label =
                    new AttributedString(Digits.of(value, 8), getTickLabelFont().getAttributes());
                return new LogTick(TickType.MAJOR, value, label, anchor);
              })
          .toList();
    }
  }
}
