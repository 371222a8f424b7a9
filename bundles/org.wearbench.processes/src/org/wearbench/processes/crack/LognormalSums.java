package org.wearbench.processes.crack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.grid.InterpolationWeights;

/**
 * The laws of ln S, where S is a sum of independent exp(σZ), by numerical convolution. Each comes
 * with the mean of κ = Σ(term/S)² given S, which tells how far one term dominates. Thread-safe.
 */
final class LognormalSums {
  private static final int POINTS = 96;
  private static final int CUBIC = 4;

  /** Tables reach this many standard deviations. */
  private static final double REACH = 8;

  /** The step of the trapezoid rule, in standard deviations of its smooth integrand. */
  private static final double STRIDE = 0.6;

  /** The law of ln S at some points. Its logarithm goes on in a straight line beyond them. */
  record Sum(double[] points, double[] logDensities, double[] dominances) {
    double logDensity(double z) {
      return InterpolationWeights.at(points, z, z < points[0] || z > points[POINTS - 1] ? 2 : CUBIC)
          .of(logDensities);
    }

    double dominance(double z) {
      return InterpolationWeights.at(
              points, Math.max(points[0], Math.min(points[POINTS - 1], z)), CUBIC)
          .of(dominances);
    }

    double below(double z) {
      double sum = 0;
      for (int i = 1; i < POINTS && points[i - 1] < z; i++) {
        sum +=
            GaussRule.of(2)
                .integrate(x -> Math.exp(logDensity(x)), points[i - 1], Math.min(z, points[i]));
      }
      return Math.min(1, sum);
    }
  }

  private final double sigma;
  private final Map<Long, Sum> sums = new HashMap<>();

  LognormalSums(double sigma) {
    this.sigma = sigma;
  }

  double sigma() {
    return sigma;
  }

  synchronized Sum of(long terms) {
    Sum known = sums.get(terms);
    if (known == null) {
      known = terms == 1 ? single() : convolve(terms / 2, terms - terms / 2);
      sums.put(terms, known);
    }
    return known;
  }

  private Sum single() {
    double[] points = points(1);
    return new Sum(
        points,
        Grids.map(points, z -> Normal.logDensity(z / sigma) - Math.log(sigma)),
        Grids.map(points, z -> 1));
  }

  /**
   * Integrates over t = ln(first/second); the change from the two logarithms to (ln S, t) has
   * Jacobian 1.
   */
  private Sum convolve(long some, long others) {
    Sum first = of(some);
    Sum second = of(others);
    double[] points = points(some + others);
    double stride = STRIDE * sigma * Math.sqrt(1.0 / some + 1.0 / others);
    int half = (int) Math.ceil((second.points[POINTS - 1] - second.points[0]) / stride);
    double[] logDensities = new double[POINTS];
    double[] dominances = new double[POINTS];
    Arrays.fill(logDensities, Double.NEGATIVE_INFINITY);
    for (int k = -half; k <= half; k++) {
      double t = Math.log((double) some / others) + k * stride;
      double logShare = -Logs.add(0, -t);
      double share = Math.exp(logShare);
      for (int i = 0; i < POINTS; i++) {
        double own = points[i] + logShare;
        double logWeight = first.logDensity(own) + second.logDensity(own - t) + Math.log(stride);
        if (logWeight > logDensities[i] - REACH * REACH / 2) {
          logDensities[i] = Logs.add(logDensities[i], logWeight);
          double dominance =
              share * share * first.dominance(own)
                  + (1 - share) * (1 - share) * second.dominance(own - t);
          dominances[i] += Math.exp(logWeight - logDensities[i]) * (dominance - dominances[i]);
        }
      }
    }
    return new Sum(points, logDensities, dominances);
  }

  /**
   * From below the geometric mean to beyond one huge term, closest in the body of the law (Fenton
   * 1960).
   */
  private double[] points(long terms) {
    double variance = Math.log1p(Math.expm1(sigma * sigma) / terms);
    double centre = Math.log(terms) + (sigma * sigma - variance) / 2;
    double low = Math.log(terms) - REACH * sigma / Math.sqrt(terms);
    double high =
        Math.max(
            centre + REACH * Math.sqrt(variance),
            Logs.add(Math.log(terms - 1.0) + sigma * sigma / 2, REACH * sigma));
    double width = 2 * Math.sqrt(variance);
    return Grids.map(
        Grids.linear(
            FastMath.asinh((low - centre) / width),
            FastMath.asinh((high - centre) / width),
            POINTS),
        u -> centre + width * Math.sinh(u));
  }
}
