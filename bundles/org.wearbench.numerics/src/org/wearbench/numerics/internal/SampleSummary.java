package org.wearbench.numerics.internal;

import java.util.Arrays;
import org.wearbench.numerics.Approximation;

/** Statistics of independent draws, each with its standard error. */
public final class SampleSummary {
  private final double[] sorted;

  /** The summary of at least two numbers. Quantiles allow infinite ones. */
  public SampleSummary(double[] draws) {
    sorted = draws.clone();
    Arrays.sort(sorted);
  }

  /** The mean. */
  public Approximation mean() {
    return Approximation.sampled(
        Arrays.stream(sorted).average().orElseThrow(), Math.sqrt(moment(2) / (sorted.length - 1)));
  }

  /** The standard deviation; its error comes from the fourth moment. */
  public Approximation standardDeviation() {
    double variance = moment(2);
    double error =
        variance == 0
            ? 0
            : Math.sqrt(Math.max(0, moment(4) / variance - variance) / sorted.length) / 2;
    return Approximation.sampled(Math.sqrt(variance * sorted.length / (sorted.length - 1)), error);
  }

  /**
   * The order statistic of rank p(n + 1), interpolated (Hyndman and Fan 1996, definition 6). Its
   * error is half the distance between those one binomial standard deviation to either side.
   */
  public Approximation quantile(double probability) {
    double rank = probability * (sorted.length + 1);
    double spread = Math.sqrt(sorted.length * probability * (1 - probability));
    double low = ranked(rank - spread);
    double high = ranked(rank + spread);
    return Approximation.sampled(ranked(rank), low == high ? 0 : (high - low) / 2);
  }

  private double ranked(double rank) {
    double place = Math.max(0, Math.min(sorted.length - 1.0, rank - 1));
    double below = sorted[(int) place];
    double above = sorted[(int) Math.ceil(place)];
    return Double.isFinite(above - below)
        ? below + (place - (int) place) * (above - below)
        : sorted[(int) Math.rint(place)];
  }

  private double moment(int order) {
    double mean = Arrays.stream(sorted).average().orElseThrow();
    return Arrays.stream(sorted).map(draw -> Math.pow(draw - mean, order)).average().orElseThrow();
  }
}
