package org.wearbench.support.filter;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wearbench.numerics.Normal;
import org.wearbench.support.grid.InterpolationWeights;

/** Weighted levels: those from {@code first} up to {@code end}. The weights need not sum to 1. */
public record WeightedLevels(double[] levels, double[] weights, int first, int end) {
  /** The body of a normal law, within which {@link #condensed} cuts its bins. */
  private static final double REACH = 4;

  static WeightedLevels of(double[] levels, double[] weights) {
    return new WeightedLevels(levels, weights, 0, levels.length);
  }

  /** The mean level. */
  public double mean() {
    double total = 0;
    double sum = 0;
    for (int i = first; i < end; i++) {
      total += weights[i];
      sum += weights[i] * levels[i];
    }
    return sum / total;
  }

  double total() {
    double total = 0;
    for (int i = first; i < end; i++) {
      total += weights[i];
    }
    return total;
  }

  double deviation() {
    double mean = mean();
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += weights[i] > 0 ? weights[i] * (levels[i] - mean) * (levels[i] - mean) : 0;
    }
    return Math.sqrt(sum / total());
  }

  /** A copy in rising order, with no level twice, no weight of 0, and weights that sum to 1. */
  WeightedLevels sorted() {
    double[] distinct = new double[end - first];
    int count = 0;
    for (int i = first; i < end; i++) {
      if (weights[i] > 0) {
        distinct[count++] = levels[i];
      }
    }
    Arrays.sort(distinct, 0, count);
    int kept = Math.min(1, count);
    for (int i = 1; i < count; i++) {
      if (distinct[i] != distinct[kept - 1]) {
        distinct[kept++] = distinct[i];
      }
    }
    distinct = Arrays.copyOf(distinct, kept);
    double[] shares = new double[distinct.length];
    double total = total();
    for (int i = first; i < end; i++) {
      if (weights[i] > 0) {
        shares[
                levels[i] == distinct[kept - 1]
                    ? kept - 1
                    : InterpolationWeights.cell(distinct, levels[i])] +=
            weights[i] / total;
      }
    }
    return of(distinct, shares);
  }

  /**
   * A {@link #sorted} distribution of working units: a node on the threshold moves to the mean
   * place of the mass that it holds.
   */
  WeightedLevels below(double threshold) {
    return end > 1 && levels[end - 1] >= Math.nextDown(threshold)
        ? of(LevelRange.inside(levels, false), weights)
        : this;
  }

  /**
   * The quantile of a {@link #sorted} distribution, in which each weight is spread evenly between
   * the midpoints to its neighbours.
   */
  double quantile(double probability) {
    double left = probability;
    int i = 0;
    for (; i < end - 1 && left > weights[i]; i++) {
      left -= weights[i];
    }
    double low = (levels[Math.max(0, i - 1)] + levels[i]) / 2;
    double high = (levels[i] + levels[Math.min(end - 1, i + 1)]) / 2;
    return low + (high - low) * Math.min(1, left / weights[i]);
  }

  /**
   * A {@link #sorted} distribution in few points: each bin, finer in the tails, becomes two with
   * its mean and variance.
   */
  WeightedLevels condensed(int bins) {
    DoubleStream.Builder points = DoubleStream.builder();
    DoubleStream.Builder shares = DoubleStream.builder();
    double below = 0;
    int next = 0;
    for (int bin = 1; next < end; bin++) {
      double edge =
          bin < bins ? Normal.cdf(REACH * (2.0 * bin / bins - 1)) : Double.POSITIVE_INFINITY;
      int from = next;
      for (; next < end && below + weights[next] / 2 < edge; next++) {
        below += weights[next];
      }
      if (next > from) {
        WeightedLevels part = new WeightedLevels(levels, weights, from, next);
        double spread =
            Math.min(
                part.deviation(), Math.min(part.mean() - levels[0], levels[end - 1] - part.mean()));
        points.add(part.mean() - spread).add(part.mean() + spread);
        shares.add(part.total() / 2).add(part.total() / 2);
      }
    }
    return of(points.build().toArray(), shares.build().toArray()).sorted();
  }
}
