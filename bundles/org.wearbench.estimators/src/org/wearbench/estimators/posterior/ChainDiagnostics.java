package org.wearbench.estimators.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Split R-hat and the effective sample size (Gelman and others 2013, Bayesian Data Analysis, 11.4
 * and 11.5).
 */
public record ChainDiagnostics(double rHat, double effectiveSize) {
  /** The diagnostics of one number, from its values along chains of equal length. */
  static ChainDiagnostics of(List<double[]> chains) {
    int length = chains.get(0).length / 2;
    List<double[]> halves =
        chains.stream()
            .flatMap(
                chain ->
                    Stream.of(
                        Arrays.copyOf(chain, length),
                        Arrays.copyOfRange(chain, length, 2 * length)))
            .toList();
    double within = halves.stream().mapToDouble(StatUtils::variance).average().orElseThrow();
    if (within == 0) {
      return new ChainDiagnostics(Double.POSITIVE_INFINITY, 0);
    }
    double variance =
        within * (length - 1) / length
            + StatUtils.variance(halves.stream().mapToDouble(StatUtils::mean).toArray());
    double sum = 0;
    for (int lag = 1; lag + 1 < length; lag += 2) {
      double pair = 2 - (variogram(halves, lag) + variogram(halves, lag + 1)) / (2 * variance);
      if (pair < 0) {
        break;
      }
      sum += pair;
    }
    return new ChainDiagnostics(
        Math.sqrt(variance / within), halves.size() * length / (1 + 2 * sum));
  }

  ChainDiagnostics worse(ChainDiagnostics other) {
    return new ChainDiagnostics(
        Math.max(rHat, other.rHat), Math.min(effectiveSize, other.effectiveSize));
  }

  private static double variogram(List<double[]> chains, int lag) {
    return chains.stream()
        .flatMapToDouble(
            chain ->
                IntStream.range(lag, chain.length)
                    .mapToDouble(i -> Math.pow(chain[i] - chain[i - lag], 2)))
        .average()
        .orElseThrow();
  }
}
