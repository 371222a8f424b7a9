package org.wearbench.processes.crack;

import java.util.Arrays;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.grid.BandedTransitionMatrix;
import org.wearbench.support.grid.InterpolationWeights;

/**
 * One step of a crack under a steady load: x grows by exp(logSpeed + power·ln x + noise·Z), with Z
 * standard normal. For the Paris-Erdogan law, logSpeed = ln(C·βⁿ·Δt) and power = n/2 (Huynh 2011,
 * equation 7.4).
 */
record CrackGrowthStep(double logSpeed, double power, double noise) {
  /** Beyond this many standard deviations lies less than a rounding error of the probability. */
  private static final double REACH = 8.5;

  /**
   * The rule is applied to pieces of half a standard deviation, on which it is good to eight
   * digits.
   */
  private static final double PIECE = 0.5;

  private static final GaussRule RULE = GaussRule.of(3);

  /** The logarithm of the median growth in a step. */
  double logMedian(double length) {
    return logSpeed + power * Math.log(length);
  }

  /** The mean growth in a step. */
  double mean(double length) {
    return Math.exp(logMedian(length) + noise * noise / 2);
  }

  /** The variance of the growth in a step, over the square of its mean. */
  double relativeVariance() {
    return Math.expm1(noise * noise);
  }

  /** Draws the length after a step. A crack that runs away stays finite. */
  double next(double length, RandomStream random) {
    return Math.min(
        Double.MAX_VALUE, length + FastExp.of(logMedian(length) + noise * random.normal()));
  }

  /** ln ∫ x^(−power) dx from a length to a longer one. */
  double logDistance(double from, double to) {
    double ratio = Math.log1p((to - from) / from);
    double rest = 1 - power;
    return rest * Math.log(from) + Math.log(rest == 0 ? ratio : Math.expm1(rest * ratio) / rest);
  }

  /** Roughly the mean number of steps from a length to a longer one. */
  double steps(double from, double to) {
    return 1 + Math.exp(logDistance(from, to) - logSpeed - noise * noise / 2);
  }

  /**
   * Nodes that crowd at both ends, and between them are spread half by length and half by the time
   * to cross.
   */
  double[] nodes(double from, double to, int count) {
    double whole = logDistance(from, to);
    double[] nodes = new double[count];
    nodes[0] = from;
    nodes[count - 1] = to;
    for (int i = 1; i < count - 1; i++) {
      double share = Math.pow(Math.sin(Math.PI * i / (2 * (count - 1))), 2);
      nodes[i] =
          Roots.between(
              x -> ((x - from) / (to - from) + Math.exp(logDistance(from, x) - whole)) / 2 - share,
              nodes[i - 1],
              to);
    }
    return nodes;
  }

  /**
   * The kernel of one step, each outcome being spread over a stencil of so many nodes. Passing the
   * last node is failure.
   */
  BandedTransitionMatrix kernel(double[] nodes, int stencil) {
    return new BandedTransitionMatrix(nodes.length, i -> row(nodes, i, stencil));
  }

  private double[] row(double[] nodes, int from, int stencil) {
    double[] row = new double[nodes.length];
    double logMedian = logMedian(nodes[from]);
    if (noise == 0) {
      double next = nodes[from] + Math.exp(logMedian);
      if (next < nodes[nodes.length - 1]) {
        InterpolationWeights.at(nodes, next, stencil).spread(1, row);
      }
      return row;
    }
    double low = -REACH;
    for (int cell = from; cell < nodes.length - 1 && low < REACH; cell++) {
      double high = Math.min(REACH, (Math.log(nodes[cell + 1] - nodes[from]) - logMedian) / noise);
      if (high > low) {
        int pieces = (int) Math.ceil((high - low) * Math.max(1, noise) / PIECE);
        double width = (high - low) / pieces;
        for (int point = 0; point < pieces * RULE.size(); point++) {
          int piece = point / RULE.size();
          double z = low + width * (piece + RULE.node(point % RULE.size()));
          InterpolationWeights.in(
                  nodes, cell, nodes[from] + Math.exp(logMedian + noise * z), stencil)
              .spread(width * RULE.weight(point % RULE.size()) * Normal.density(z), row);
        }
        low = high;
      }
    }
    // The total must be exact, since any loss would count as failure at every one of many steps.
    double total = Arrays.stream(row).sum();
    double factor = total > 0 ? Normal.cdf(low) / total : 0;
    Arrays.setAll(row, j -> row[j] * factor);
    return row;
  }
}
