package org.wearbench.analyses.smallsamples;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.wearbench.numerics.Approximation;

/**
 * The distribution of a statistic, from its values in all equally likely cases or in simulated
 * ones.
 */
public final class SamplingDistribution {
  /**
   * Sums of ranks tie often, and rounding must not part them: values this near, relatively, are
   * equal.
   */
  private static final double TIE = 1e-11;

  private final double[] sorted;
  private final boolean exhaustive;

  /** Takes over the array. */
  public SamplingDistribution(double[] values, boolean exhaustive) {
    Arrays.sort(values);
    sorted = values;
    this.exhaustive = exhaustive;
  }

  /** Whether one value is above another by more than rounding. */
  public static boolean exceeds(double value, double other) {
    return value - other > TIE * Math.max(Math.abs(value), Math.abs(other));
  }

  /** The number of cases. */
  public int size() {
    return sorted.length;
  }

  /** Whether they are all the cases that there are. */
  public boolean exhaustive() {
    return exhaustive;
  }

  /**
   * The p-value of an observation, when large values are rare. A simulation counts the observation
   * among its cases.
   */
  public Approximation pValue(double observed) {
    int extra = exhaustive ? 0 : 1;
    return share(size() - firstWhere(value -> !exceeds(observed, value)) + extra, size() + extra);
  }

  /** The chance of this value or a larger one. */
  public Approximation atLeast(double limit) {
    return share(size() - firstWhere(value -> !exceeds(limit, value)), size());
  }

  /** The chance of a larger value. */
  public Approximation above(double limit) {
    return share(size() - firstWhere(value -> exceeds(value, limit)), size());
  }

  /** The smallest value that is exceeded with at most this chance. */
  public double critical(double chance) {
    return sorted[size() - 1 - Math.min(size() - 1, (int) (chance * size() * (1 + TIE)))];
  }

  /** The smallest value above another, if there is one. */
  public OptionalDouble next(double limit) {
    int index = firstWhere(value -> exceeds(value, limit));
    return index < size() ? OptionalDouble.of(sorted[index]) : OptionalDouble.empty();
  }

  private Approximation share(int count, int total) {
    double share = (double) count / total;
    // None or all of a simulation's cases is as uncertain as one or all but one.
    double inner = Math.max(1.0 / total, Math.min(1 - 1.0 / total, share));
    return exhaustive
        ? Approximation.exact(share)
        : Approximation.sampled(share, Math.sqrt(inner * (1 - inner) / total));
  }

  private int firstWhere(DoublePredicate holds) {
    return IntegerBisection.first(0, size(), index -> holds.test(sorted[index]));
  }
}
