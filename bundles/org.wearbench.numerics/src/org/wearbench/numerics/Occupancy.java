package org.wearbench.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The chances of the states of a small Markov chain at any time: v·exp(Qt), by uniformisation over
 * a short step and squaring beyond (Reibman and Trivedi 1988). Nothing is subtracted, so small
 * chances keep their digits, and equal or very unequal rates need no special case. Immutable.
 *
 * @since 1.0
 */
public final class Occupancy {
  /**
   * A Poisson count of mean at most 1 is this far above a path's length with a chance below the
   * rounding unit.
   */
  private static final int SPARE_TERMS = 19;

  private static final double SETTLED = 1e-14;
  private final RateMatrix rates;
  private final double rate;

  /** The transition matrices over 1, 2, 4 … steps of 1/rate, until they change no more. */
  private final List<double[][]> powers = new ArrayList<>();

  /** Prepares a chain; the work grows with the cube of its size. */
  public Occupancy(RateMatrix rates) {
    this.rates = rates;
    rate = rates.fastest() > 0 ? rates.fastest() : 1;
    double[][] power =
        IntStream.range(0, rates.size())
            .mapToObj(state -> within(unit(state), 1))
            .toArray(double[][]::new);
    powers.add(power);
    while (powers.size() < Double.MAX_EXPONENT) {
      double[][] last = power;
      power = Arrays.stream(last).map(row -> normalised(times(row, last))).toArray(double[][]::new);
      if (same(power, last)) {
        break;
      }
      powers.add(power);
    }
  }

  /** The chances at a time, which may be infinite, of a chain that starts in state 0. */
  public double[] at(double time) {
    return after(unit(0), time);
  }

  /** The chances some time after those given. */
  public double[] after(double[] chances, double time) {
    double steps = time * rate;
    int last = powers.size() - 1;
    if (Math.getExponent(steps) >= last) {
      return times(chances, powers.get(last));
    }
    double[] now = chances;
    while (steps >= 1) {
      int exponent = Math.getExponent(steps);
      now = times(now, powers.get(exponent));
      steps -= Math.scalb(1.0, exponent);
    }
    return within(now, steps);
  }

  /** The chances of a chain that is surely in a state. */
  public double[] unit(int state) {
    double[] chances = new double[rates.size()];
    chances[state] = 1;
    return chances;
  }

  private double[] within(double[] chances, double steps) {
    double[] sum = new double[chances.length];
    double[] now = chances.clone();
    double[] next = new double[chances.length];
    double weight = Math.exp(-steps);
    for (int jumps = 1; jumps <= chances.length + SPARE_TERMS && weight > 0; jumps++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * now[i];
      }
      rates.step(now, rate, next);
      System.arraycopy(next, 0, now, 0, now.length);
      weight *= steps / jumps;
    }
    return sum;
  }

  private static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[row.length];
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; row[i] > 0 && j < row.length; j++) {
        product[j] += row[i] * matrix[i][j];
      }
    }
    return product;
  }

  /** Without this, the rounding of a row's sum would double at each squaring. */
  private static double[] normalised(double[] row) {
    return MathArrays.normalizeArray(row, 1);
  }

  private static boolean same(double[][] one, double[][] other) {
    return IntStream.range(0, one.length)
        .allMatch(
            i ->
                IntStream.range(0, one.length)
                    .allMatch(
                        j ->
                            Math.abs(one[i][j] - other[i][j])
                                <= SETTLED * one[i][j] + Double.MIN_NORMAL));
  }
}
