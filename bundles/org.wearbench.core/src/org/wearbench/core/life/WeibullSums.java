package org.wearbench.core.life;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.core.kind.Domain;
import org.wearbench.numerics.Roots;

/**
 * The sums through which dated lives enter a Weibull likelihood (Cohen 1965). Ages are divided by
 * the greatest, so that no power overflows.
 */
final class WeibullSums {
  /**
   * With late entry the likelihood may rise all the way to shape 0; below this the sums cancel too
   * much to follow it.
   */
  private static final double LEAST_SHAPE = 1e-3;

  private final double unit;
  private final double failures;
  private final double logsOfFailures;
  private final PowerSum failed;
  private final PowerSum removed;
  private final PowerSum entered;

  WeibullSums(AgeCounts failures, AgeCounts removals, AgeCounts entries) {
    double greatest = Math.max(failures.last(), Math.max(removals.last(), entries.last()));
    unit = greatest > 0 ? greatest : 1;
    this.failures = failures.sum(age -> 1);
    failed = new PowerSum(failures, unit);
    removed = new PowerSum(removals, unit);
    entered = new PowerSum(entries, unit);
    logsOfFailures = failed.sumOfLogs();
  }

  double logLikelihood(WeibullLife law) {
    double logRatio = Math.log(unit / law.scale());
    double exposure = exposure(law.shape()).value();
    return failures * Math.log(law.shape() / law.scale())
        + (law.shape() - 1) * (logsOfFailures + failures * logRatio)
        - (exposure == 0 ? 0 : exposure * Math.exp(law.shape() * logRatio));
  }

  /** The geometric mean of the ages at failure. */
  double typicalFailure() {
    return unit * Math.exp(logsOfFailures / failures);
  }

  /** The scale at which the fleet's exposure should have brought so many failures. */
  double scaleFor(double shape, double expected) {
    return unit * Math.pow(exposure(shape).value() / expected, 1 / shape);
  }

  double bestScale(double shape) {
    return scaleFor(shape, failures);
  }

  /** The root of the profile score, if there is one. */
  OptionalDouble bestShape() {
    DoubleUnaryOperator fall =
        shape -> {
          PowerSum.Point sum = exposure(shape);
          return sum.slope() / sum.value() - 1 / shape - logsOfFailures / failures;
        };
    return logsOfFailures < 0 && fall.applyAsDouble(LEAST_SHAPE) < 0
        ? DoubleStream.of(Roots.ofIncreasing(fall, 1)).filter(Domain.POSITIVE::contains).findAny()
        : OptionalDouble.empty();
  }

  private PowerSum.Point exposure(double shape) {
    PowerSum.Point ofFailed = failed.at(shape);
    PowerSum.Point ofRemoved = removed.at(shape);
    PowerSum.Point unseen = entered.at(shape);
    return new PowerSum.Point(
        ofFailed.value() + ofRemoved.value() - unseen.value(),
        ofFailed.slope() + ofRemoved.slope() - unseen.slope());
  }
}
