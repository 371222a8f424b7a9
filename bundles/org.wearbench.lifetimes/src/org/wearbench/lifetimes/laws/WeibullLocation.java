package org.wearbench.lifetimes.laws;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.WeibullLife;

/**
 * The profile likelihood of the location of a Weibull law, for dated lives. It is unbounded as the
 * location nears the first failure with a shape below 1, so the estimate is its highest inner
 * maximum.
 */
record WeibullLocation(LifeSample lives, Values given) {
  /**
   * The gap to the first failure is scanned in steps of this ratio, down to the digits that an age
   * holds.
   */
  private static final double RATIO = 1.5;

  private static final double LEAST_GAP = 1e-12;
  private static final double TOLERANCE = 1e-9;

  /** The most likely law for lives counted from a location. */
  Optional<WeibullLife> bestAt(LifeSample shifted) {
    return (given.has("shape") ? given.optionalNumber("shape") : shifted.weibullShape())
        .stream()
            .mapToObj(
                shape -> new WeibullLife(shape, shifted.weibullScale(shape, shifted.failed())))
            .findAny();
  }

  /** The location of the highest local maximum short of the first failure, which may be 0. */
  OptionalDouble innerMaximum() {
    double step = Math.log(RATIO);
    OptionalDouble best = OptionalDouble.empty();
    double top = Double.NEGATIVE_INFINITY;
    double before = Double.NEGATIVE_INFINITY;
    double here = height(0);
    for (double place = 0; place < -Math.log(LEAST_GAP); place += step) {
      double next = height(place + step);
      if (here > before && here >= next) {
        double peak =
            new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                    MaxEval.unlimited(),
                    GoalType.MAXIMIZE,
                    new SearchInterval(Math.max(0, place - step), place + step),
                    new UnivariateObjectiveFunction(this::height))
                .getPoint();
        peak = place == 0 && here >= height(peak) - TOLERANCE ? 0 : peak;
        if (height(peak) > top) {
          top = height(peak);
          best = OptionalDouble.of(location(peak));
        }
      }
      before = here;
      here = next;
    }
    return best;
  }

  /** A place is minus the logarithm of the gap, as a share of the age at the first failure. */
  private double location(double place) {
    return lives.firstFailure() * (0 - Math.expm1(-place));
  }

  private double height(double place) {
    LifeSample shifted = lives.from(location(place));
    return bestAt(shifted).map(shifted::logLikelihood).orElse(Double.NEGATIVE_INFINITY);
  }
}
