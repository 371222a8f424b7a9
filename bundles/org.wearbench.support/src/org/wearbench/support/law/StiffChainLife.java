package org.wearbench.support.law;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RateMatrix;

/** The life of a small chain whose rates are too unequal to follow step by step. */
final class StiffChainLife implements ChainLife {
  private final RateMatrix rates;
  private final IntPredicate failed;
  private final Occupancy occupancy;
  private final double[] failureRates;
  private final double mean;
  private final double deviation;

  StiffChainLife(RateMatrix rates, IntPredicate failed) {
    this.rates = rates;
    this.failed = failed;
    occupancy = new Occupancy(rates);
    failureRates = new double[rates.size()];
    for (int state = 0; state < rates.size(); state++) {
      int from = state;
      rates.exits(from, (to, rate) -> failureRates[from] += failed.test(to) ? rate : 0);
    }
    double[] means = earned(DoubleStream.generate(() -> 1).limit(rates.size()).toArray());
    mean = means[0];
    deviation =
        Double.isInfinite(mean)
            ? mean
            : mean * Math.sqrt(2 * earned(Grids.map(means, each -> each / means[0]))[0] / mean - 1);
  }

  /**
   * Solves −Qx = income on the working states, by the elimination of Grassmann, Taksar and Heyman
   * (1985), which never subtracts.
   */
  private double[] earned(double[] income) {
    int size = income.length;
    double[][] flow = new double[size][size];
    double[] out = failureRates.clone();
    double[] totals = new double[size];
    for (int state = 0; state < size; state++) {
      double[] row = flow[state];
      rates.exits(state, (to, rate) -> row[to] += failed.test(to) ? 0 : rate);
    }
    for (int k = size - 1; k >= 0; k--) {
      totals[k] = out[k] + Arrays.stream(flow[k], 0, k).sum();
      for (int i = 0; i < k; i++) {
        if (flow[i][k] > 0) {
          income[i] += flow[i][k] * income[k] / totals[k];
          double share = totals[k] > 0 ? flow[i][k] / totals[k] : 0;
          out[i] += share * out[k];
          for (int j = 0; j < k; j++) {
            flow[i][j] += share * flow[k][j];
          }
        }
      }
    }
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < k; j++) {
        income[k] += flow[k][j] > 0 ? flow[k][j] * income[j] : 0;
      }
      income[k] = failed.test(k) ? 0 : income[k] / totals[k];
    }
    return income;
  }

  private double chance(double time, IntPredicate states) {
    double[] chances = occupancy.at(time);
    return Math.min(
        1,
        IntStream.range(0, chances.length)
            .filter(states)
            .mapToDouble(state -> chances[state])
            .sum());
  }

  @Override
  public double reliability(double time) {
    return chance(time, failed.negate());
  }

  @Override
  public double failure(double time) {
    return chance(time, failed);
  }

  @Override
  public double density(double time) {
    return MathArrays.linearCombination(occupancy.at(time), failureRates);
  }

  @Override
  public double timeScale() {
    return Double.isFinite(mean) ? mean : 1 / rates.fastest();
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(mean);
  }

  @Override
  public double deviation() {
    return deviation;
  }
}
