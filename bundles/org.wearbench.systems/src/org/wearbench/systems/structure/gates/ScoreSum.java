package org.wearbench.systems.structure.gates;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.wearbench.core.Problem;

/**
 * The law of a sum of independent whole numbers, up to a limit. Both tails are sums of positive
 * terms, so each keeps its digits.
 */
final class ScoreSum {
  private static final int MOST_CELLS = 200_000;
  private final int limit;
  private final int first;
  private final double[] chances;

  /** The chance of reaching the limit. */
  private final double reached;

  private ScoreSum(int limit, int offset, double[] cells, double reached) {
    int from = 0;
    int to = cells.length;
    while (from < to && cells[from] < Double.MIN_NORMAL) {
      from++;
    }
    while (to > from && cells[to - 1] < Double.MIN_NORMAL) {
      to--;
    }
    this.limit = limit;
    this.reached = reached;
    first = offset + from;
    chances = Arrays.copyOfRange(cells, from, to);
  }

  /**
   * ln P(fewer than so many members are down), by counting the failed or the working, whichever is
   * less work.
   */
  static double ofFailures(
      List<ScoreDistribution> conditions, int[] counts, int failures, int size) {
    boolean countFailed = failures <= size - failures + 1;
    int limit = countFailed ? failures : size - failures + 1;
    ScoreSum sum = new ScoreSum(limit, 0, new double[] {1}, 0);
    for (int i = 0; i < counts.length; i++) {
      ScoreDistribution member = conditions.get(i);
      sum =
          sum.plus(
              countFailed
                  ? binomial(limit, counts[i], member.down(), member.up())
                  : binomial(limit, counts[i], member.up(), member.down()));
    }
    return countFailed
        ? ScoreDistribution.logOf(sum.below(), sum.reached)
        : ScoreDistribution.logOf(sum.reached, sum.below());
  }

  /** ln P(the scores add up to less than so many), on the coarsest lattice that holds them. */
  static double ofScores(List<ScoreDistribution> conditions, int[] counts, int failures) {
    long cell =
        conditions.stream()
            .flatMapToLong(member -> Arrays.stream(member.scores()))
            .reduce(ScoreDistribution.WHOLE, ArithmeticUtils::gcd);
    if (failures * ScoreDistribution.WHOLE / cell > MOST_CELLS) {
      throw new Problem(
          "The damage scores of its parts have too many different sums. Give them with fewer decimals.");
    }
    int limit = (int) (failures * ScoreDistribution.WHOLE / cell);
    ScoreSum sum = new ScoreSum(limit, 0, new double[] {1}, 0);
    for (int i = 0; i < counts.length; i++) {
      ScoreDistribution member = conditions.get(i);
      long[] scores = member.graded() ? member.scores() : new long[] {0, ScoreDistribution.WHOLE};
      double[] chances =
          member.graded() ? member.chances() : new double[] {member.up(), member.down()};
      double[] cells = new double[limit + 1];
      for (int state = 0; state < scores.length; state++) {
        cells[(int) Math.min(limit, scores[state] / cell)] += chances[state];
      }
      ScoreSum power = new ScoreSum(limit, 0, Arrays.copyOf(cells, limit), cells[limit]);
      for (int left = counts[i]; left > 0; left /= 2) {
        sum = left % 2 == 1 ? sum.plus(power) : sum;
        power = left > 1 ? power.plus(power) : power;
      }
    }
    return ScoreDistribution.logOf(sum.below(), sum.reached);
  }

  /** From the mode outwards, as far as a double reaches. */
  private static ScoreSum binomial(int limit, int count, double chance, double other) {
    if (count == 1 && limit > 1) {
      return new ScoreSum(limit, 0, new double[] {other, chance}, 0);
    }
    int mode = (int) Math.min(count, (count + 1.0) * chance);
    // By Bernstein's inequality, nothing that a double holds lies further from the mode.
    int reach = (int) (500 + 40 * Math.sqrt(count * chance * other));
    int low = Math.max(0, mode - reach);
    double[] cells = new double[Math.min(count, mode + reach) - low + 1];
    cells[mode - low] = 1;
    for (int j = mode; j > low; j--) {
      cells[j - 1 - low] = cells[j - low] * j * other / ((count - j + 1) * chance);
    }
    for (int j = mode; j + 1 < low + cells.length; j++) {
      cells[j + 1 - low] = cells[j - low] * (count - j) * chance / ((j + 1) * other);
    }
    double[] chances = MathArrays.normalizeArray(cells, 1);
    int kept = Math.max(0, Math.min(cells.length, limit - low));
    return new ScoreSum(
        limit, low, Arrays.copyOf(chances, kept), Arrays.stream(chances, kept, cells.length).sum());
  }

  private double below() {
    double sum = 0;
    for (double chance : chances) {
      sum += chance;
    }
    return sum;
  }

  private ScoreSum plus(ScoreSum other) {
    int offset = first + other.first;
    double[] cells =
        new double
            [Math.max(0, Math.min(chances.length + other.chances.length - 1, limit - offset))];
    double over = reached + below() * other.reached;
    for (int j = 0; j < other.chances.length; j++) {
      double weight = other.chances[j];
      if (weight > 0) {
        int kept = Math.max(0, Math.min(chances.length, cells.length - j));
        for (int i = 0; i < kept; i++) {
          cells[i + j] += weight * chances[i];
        }
        for (int i = kept; i < chances.length; i++) {
          over += weight * chances[i];
        }
      }
    }
    return new ScoreSum(limit, offset, cells, over);
  }
}
