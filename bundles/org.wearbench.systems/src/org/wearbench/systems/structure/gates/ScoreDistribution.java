package org.wearbench.systems.structure.gates;

import java.util.stream.IntStream;

/**
 * The chances of a block's damage scores at one time.
 *
 * @param logUp ln P(score &lt; 1), accurate however near 0
 * @param scores in {@link #units}; empty if they are only 0 and 1
 */
public record ScoreDistribution(double logUp, long[] scores, double[] chances) {
  /** The units in a score of 1. Scores are counted in millionths, so that their sums are exact. */
  public static final long WHOLE = 1_000_000;

  private static final long[] NO_SCORES = {};
  private static final double[] NO_CHANCES = {};

  public static ScoreDistribution of(double logUp) {
    return new ScoreDistribution(logUp, NO_SCORES, NO_CHANCES);
  }

  public static long units(double score) {
    return Math.round(score * WHOLE);
  }

  /** ln up, from the smaller of two chances that add up to 1. */
  public static double logOf(double up, double down) {
    return down < up ? Math.log1p(-down) : Math.log(up);
  }

  public double up() {
    return Math.exp(logUp);
  }

  public double down() {
    return 0 - Math.expm1(logUp);
  }

  boolean graded() {
    return scores.length > 0;
  }

  /** The mean of a power of the score. */
  public double moment(int power) {
    return graded()
        ? IntStream.range(0, scores.length)
            .mapToDouble(i -> chances[i] * Math.pow((double) scores[i] / WHOLE, power))
            .sum()
        : down();
  }
}
