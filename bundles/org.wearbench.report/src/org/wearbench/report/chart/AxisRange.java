package org.wearbench.report.chart;

import java.util.Arrays;
import org.wearbench.core.result.Axis;
import org.wearbench.report.TextPage;

/**
 * The range of an axis, in a file or on screen. It is learnt from what is drawn, whatever the
 * magnitudes.
 */
public class AxisRange {
  private static final double MARGIN = 0.03;
  private static final int LONGEST_LABEL = 32;

  /** A range of positions, as {@link #spread} gives them. */
  public record Span(double from, double to) {}

  private final Axis axis;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  /** An axis on which nothing is drawn yet. */
  public AxisRange(Axis axis) {
    this.axis = axis;
  }

  /** The description of the axis. */
  public Axis axis() {
    return axis;
  }

  /** Whether a value has a place on the axis. */
  public boolean shows(double value) {
    return Double.isFinite(spread(value));
  }

  /** Makes room for a value. One that cannot be shown comes back as NaN, which breaks a line. */
  public double take(double value) {
    if (!shows(value)) {
      return Double.NaN;
    }
    low = Math.min(low, value);
    high = Math.max(high, value);
    return value;
  }

  /** The nearest value within what has been taken. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The edges of the cells around some positions, each halfway to the next. */
  public double[] edges(double[] centres) {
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
  public double share(double value) {
    return high > low ? (spread(clamp(value)) - spread(low)) / (spread(high) - spread(low)) : 0;
  }

  /** The positions that hold all that has been taken, with or without a margin. */
  public Span span(boolean margin) {
    if (!axis.categories().isEmpty()) {
      return new Span(-0.5, axis.categories().size() - 0.5);
    }
    double from = low <= high ? spread(low) : 0;
    double to = low <= high ? spread(high) : 1;
    double room = to > from ? (margin ? MARGIN * (to - from) : 0) : room(from);
    boolean fromZero = from == 0 && to > from && !uneven() && axis.scale() != Axis.Scale.HIDDEN;
    return new Span(fromZero ? 0 : from - room, to + room);
  }

  /** Whether values are spread by their logarithms. */
  public boolean logarithmic() {
    return axis.scale() == Axis.Scale.LOGARITHMIC;
  }

  /** Whether values are spread unevenly: by their logarithms, or as on probability paper. */
  public boolean uneven() {
    return logarithmic() || axis.scale().probability();
  }

  /** The position of a value, on a scale that is drawn evenly. */
  public double spread(double value) {
    return axis.scale().position(value);
  }

  /** The value at a position. */
  public double unspread(double position) {
    return axis.scale().value(position);
  }

  /** Half the width given to a range that is a single point. */
  private double room(double position) {
    return uneven() || position == 0 || !axis.categories().isEmpty()
        ? 0.5
        : Math.abs(position) / 10;
  }

  /** A label, cut to fit beside an axis. */
  public static String shortened(String label) {
    return TextPage.plain(
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label);
  }
}
