package org.wearbench.support.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wearbench.numerics.Approximation;

/**
 * A filter's estimate, with the coarser or independent estimates that measure its error.
 *
 * @param sampled whether the checks are independent samples that together are as large as the best;
 *     otherwise they are less accurate
 */
record CheckedEstimate<T>(T best, List<T> checks, boolean sampled) {
  /** A measure of the best answer, with the error that the checks show added to its own. */
  Approximation of(Function<T, Approximation> measure) {
    Approximation own = measure.apply(best);
    if (Double.isInfinite(own.value())) {
      return own;
    }
    double[] values = checks.stream().map(measure).mapToDouble(Approximation::value).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double error =
        sampled && Double.isFinite(mean)
            ? Math.sqrt(
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum()
                    / (values.length * (values.length - 1)))
            : Math.abs(mean - own.value());
    return own.plus(new Approximation(0, error, sampled));
  }
}
