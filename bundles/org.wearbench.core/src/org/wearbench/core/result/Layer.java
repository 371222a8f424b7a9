package org.wearbench.core.result;

/**
 * Something drawn in a chart. Layers that share a name share a colour and one line of the legend;
 * an empty name has no line. Infinite points are left out of the drawing. Do not change the arrays.
 *
 * @since 1.0
 */
public sealed interface Layer {
  /** The name in the legend. */
  String name();

  /** How a series is drawn. */
  enum Style {
    /** A solid line. */
    LINE,
    /** A dashed line, for limits and references. */
    DASHED,
    /** A thin, pale line, for one of many paths. */
    FAINT,
    /** A line that holds each value until the next point. */
    STEP,
    /** Dots. */
    POINTS,
    /** Large symbols, for an optimum or an event. */
    MARKER
  }

  /** Points, joined or not. */
  record Series(String name, Style style, double[] x, double[] y) implements Layer {
    /** Refuses NaN. */
    public Series {
      check(name, x.length, x, y);
    }
  }

  /** The area between two curves. */
  record Band(String name, double[] x, double[] lower, double[] upper) implements Layer {
    /** Refuses NaN. */
    public Band {
      check(name, x.length, x, lower, upper);
    }
  }

  /** One height for each category of the horizontal axis, stacked on the bars of earlier layers. */
  record Bars(String name, double[] heights) implements Layer {
    /** Refuses NaN. */
    public Bars {
      check(name, heights.length, heights);
    }
  }

  /**
   * A heat map: {@code z[i][j]} stands at {@code (x[i], y[j])}.
   *
   * @param scale the colour scale; with categories, each z is the index of one
   */
  record Surface(String name, Axis scale, double[] x, double[] y, double[][] z) implements Layer {
    /** Refuses NaN. */
    public Surface {
      check(name, z.length, x);
      check(name, y.length, y);
      check(name, y.length, z);
    }
  }

  /** A filled rectangle with a label inside: a block of a diagram, or a bar of a tornado. */
  record Box(String name, String label, double left, double right, double bottom, double top)
      implements Layer {
    /** Refuses NaN. */
    public Box {
      Defined.require(name, left, right, bottom, top);
    }
  }

  /** A solid line. */
  static Layer line(String name, double[] x, double[] y) {
    return new Series(name, Style.LINE, x, y);
  }

  /** One marked point. */
  static Layer marker(String name, double x, double y) {
    return new Series(name, Style.MARKER, new double[] {x}, new double[] {y});
  }

  /** A dashed horizontal line. */
  static Layer level(String name, double from, double to, double y) {
    return new Series(name, Style.DASHED, new double[] {from, to}, new double[] {y, y});
  }

  private static void check(String name, int length, double[]... arrays) {
    for (double[] array : arrays) {
      if (array.length != length) {
        throw new IllegalArgumentException("the arrays of the layer " + name + " differ in length");
      }
      Defined.require("a point of the curve " + name, array);
    }
  }
}
