package org.wearbench.processes.modulated;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.processes.trend.Increments;

/**
 * A rule for averaging a smooth function over the gamma shape that the regimes gain in a time, by
 * first and last regime. Its nodes are evenly spaced. It is built by doubling a time too short for
 * two switches: each doubling is a convolution, after which nodes closer than needed are thinned by
 * Lagrange interpolation. It serves however often the regimes switch; {@link OccupationDensity} is
 * quicker where they do so seldom.
 *
 * @param weights by first regime, last regime and node
 * @param cut whether nodes beyond a ceiling were left out
 */
record ShapeQuadrature(double first, double spacing, double[][][] weights, boolean cut) {
  static final int INTERVALS = 8;

  /** The chance of a switch within the first time. */
  private static final double FIRST_CHANCE = 1e-8;

  /** A switch is dated to the middle of the first time, so that is made this much shorter again. */
  private static final double BRIEFER = 4096;

  /** Nodes per scale on which the function changes; the error is then near 1e-8. */
  private static final double NODES_PER_SCALE = 8;

  private static final int MOST_NODES = 4096;

  /** The sizes of the weights multiply the error. One interpolation can bring their sum to 11. */
  private static final double MOST_SWING = 16;

  private static final int FINER = 4;
  private static final int MOST_INTERVALS = 512;

  /** The weights of nine nodes at each midpoint between them. */
  private static final double[][] MIDPOINTS =
      IntStream.range(0, INTERVALS).mapToObj(gap -> lagrange(gap + 0.5)).toArray(double[][]::new);

  /**
   * The rule for a time.
   *
   * @param scale the change of shape over which the function changes markedly
   * @param ceiling the shape beyond which the function is negligible
   */
  static ShapeQuadrature of(RegimeParameters regimes, double time, double scale, double ceiling) {
    return of(regimes, time, scale, ceiling, INTERVALS);
  }

  /** The same with nodes no closer than the scale asks, for a rule that is built very often. */
  static ShapeQuadrature sparse(
      RegimeParameters regimes, double time, double scale, double ceiling) {
    double needed = (regimes.fastest() - regimes.slowest()) * time * NODES_PER_SCALE / scale;
    int doublings = Math.max(0, Math.getExponent(needed / INTERVALS));
    return of(
        regimes,
        time,
        scale,
        ceiling,
        Math.max(INTERVALS, 1 + (int) Math.scalb(needed, -doublings)));
  }

  private static ShapeQuadrature of(
      RegimeParameters regimes, double time, double scale, double ceiling, int fewest) {
    double widest = scale / NODES_PER_SCALE;
    double range = regimes.fastest() - regimes.slowest();
    if (Math.min(range * time, ceiling) > MOST_NODES * widest / 2) {
      throw new Problem(
          "rate",
          "The rises are too regular for their regimes to be averaged: the shapes gained would"
              + " differ by "
              + Digits.of(range * time)
              + ". Check shapes and rate.");
    }
    for (int intervals = fewest; intervals <= MOST_INTERVALS; intervals *= FINER) {
      ShapeQuadrature rule = built(regimes, time, widest, ceiling, intervals);
      if (rule.stable()) {
        return rule;
      }
    }
    throw new Problem(
        "shapes",
        "The regimes cannot be averaged accurately. Merge those whose shapes are nearly the same,"
            + " or that switch very fast.");
  }

  /**
   * Weights interpolated near an end swing, and each doubling without thinning squares the swing.
   * Keeping more intervals moves the regimes away from the ends, and leaves fewer such doublings.
   */
  private static ShapeQuadrature built(
      RegimeParameters regimes, double time, double widest, double ceiling, int intervals) {
    double range = regimes.fastest() - regimes.slowest();
    int doublings =
        Math.max(
            0,
            1
                + Math.getExponent(
                    time
                        * Math.max(
                            regimes.busiest() / FIRST_CHANCE,
                            BRIEFER * range / (intervals * widest))));
    ShapeQuadrature rule = brief(regimes, Math.scalb(time, -doublings), intervals);
    for (int i = 0; i < doublings && rule.stable(); i++) {
      rule = rule.doubled(ceiling);
      rule = 2 * rule.spacing <= widest && !rule.cut ? rule.thinned() : rule;
    }
    return rule;
  }

  private boolean stable() {
    for (double[][] from : weights) {
      double swing = 0;
      for (double[] to : from) {
        for (double weight : to) {
          swing += Math.abs(weight);
        }
      }
      if (!(swing <= MOST_SWING)) {
        return false;
      }
    }
    return true;
  }

  /** The weights, with the shape at each node. */
  ShapeMixture mixture() {
    return new ShapeMixture(
        IntStream.range(0, size()).mapToDouble(k -> first + k * spacing).toArray(), weights);
  }

  private int size() {
    return weights[0][0].length;
  }

  private static ShapeQuadrature brief(RegimeParameters regimes, double time, int intervals) {
    int count = regimes.count();
    double range = regimes.fastest() - regimes.slowest();
    double[][][] weights = new double[count][count][intervals + 1];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        double chance =
            from == to ? 1 - regimes.leaving(from) * time : regimes.switching()[from][to] * time;
        double place =
            range == 0
                ? 0
                : intervals
                    * ((regimes.shapes()[from] + regimes.shapes()[to]) / 2 - regimes.slowest())
                    / range;
        int start = nearest((int) Math.round(place), intervals);
        double[] near = lagrange(place - start);
        for (int k = 0; k <= INTERVALS; k++) {
          weights[from][to][start + k] = chance * near[k];
        }
      }
    }
    return new ShapeQuadrature(regimes.slowest() * time, range * time / intervals, weights, false);
  }

  private ShapeQuadrature doubled(double ceiling) {
    int count = weights.length;
    int whole = 2 * size() - 1;
    int size =
        (int)
            Math.min(whole, Math.max(2 * INTERVALS + 1, spacing == 0 ? whole : ceiling / spacing));
    double[][][] next = new double[count][count][size];
    for (int from = 0; from < count; from++) {
      for (int middle = 0; middle < count; middle++) {
        for (int to = 0; to < count; to++) {
          convolve(weights[from][middle], weights[middle][to], next[from][to]);
        }
      }
      // Doubling doubles any rounding in the total too.
      double total =
          cut || size < whole ? 1 : Arrays.stream(next[from]).mapToDouble(Increments::total).sum();
      for (double[] row : next[from]) {
        for (int k = 0; k < size; k++) {
          row[k] /= total;
        }
      }
    }
    return new ShapeQuadrature(2 * first, spacing, next, cut || size < whole);
  }

  /** Four weights are taken at a time, which spares most loads and stores. */
  private static void convolve(double[] left, double[] right, double[] sum) {
    int start = 0;
    for (; start + 4 <= Math.min(left.length, sum.length); start += 4) {
      double a = left[start];
      double b = left[start + 1];
      double c = left[start + 2];
      double d = left[start + 3];
      if (a == 0 && b == 0 && c == 0 && d == 0) {
        continue;
      }
      double last = 0;
      double second = 0;
      double third = 0;
      for (int k = 0, end = Math.min(right.length + 3, sum.length - start); k < end; k++) {
        double next = k < right.length ? right[k] : 0;
        sum[start + k] += a * next + b * last + (c * second + d * third);
        third = second;
        second = last;
        last = next;
      }
    }
    for (; start < left.length; start++) {
      for (int k = 0, end = Math.min(right.length, sum.length - start); k < end; k++) {
        sum[start + k] += left[start] * right[k];
      }
    }
  }

  private ShapeQuadrature thinned() {
    int count = weights.length;
    int size = size() / 2 + 1;
    double[][][] next = new double[count][count][size];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        for (int k = 0; k < size; k++) {
          next[from][to][k] = weights[from][to][2 * k];
        }
        for (int gap = 0; gap < size - 1; gap++) {
          int start = nearest(gap, size - 1);
          for (int k = 0; k <= INTERVALS; k++) {
            next[from][to][start + k] += weights[from][to][2 * gap + 1] * MIDPOINTS[gap - start][k];
          }
        }
      }
    }
    return new ShapeQuadrature(first, 2 * spacing, next, false);
  }

  /** The first of the nine nodes that lie most evenly around a node. */
  private static int nearest(int node, int last) {
    return Math.max(0, Math.min(node - INTERVALS / 2, last - INTERVALS));
  }

  /** The weights of nine even nodes, counted from 0, at a place among them. */
  static double[] lagrange(double place) {
    double[] weights = new double[INTERVALS + 1];
    for (int k = 0; k <= INTERVALS; k++) {
      weights[k] = 1;
      for (int other = 0; other <= INTERVALS; other++) {
        weights[k] *= other == k ? 1 : (place - other) / (k - other);
      }
    }
    return weights;
  }
}
