package org.wearbench.core.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.Roots;

/** What follows numerically from a reliability function. */
final class LifeCalculus {
  private static final double TOLERANCE = 1e-10;

  /** Integrals are cut at these quantiles, so that the fall of R is found however steep it is. */
  private static final double[] LANDMARKS = {1e-9, 1e-3, 0.5, 1 - 1e-3};

  /** The relative step of differences, near the fifth root of the rounding unit. */
  private static final double STEP = 1e-4;

  private LifeCalculus() {}

  static double quantile(LifeLaw law, double probability) {
    if (probability <= 0) {
      return 0;
    }
    return Roots.ofIncreasing(
        probability <= 0.5
            ? time -> law.failure(time) - probability
            : time -> 1 - probability - law.reliability(time),
        law.timeScale());
  }

  static Approximation quantileWithError(LifeLaw law, double probability) {
    double time = law.quantile(probability);
    if (Double.isInfinite(time)) {
      return Approximation.exact(time);
    }
    Approximation reliability = law.reliabilityWithError(time);
    double error =
        reliability.error() == 0
            ? Roots.ACCURACY * time
            : (law.quantile(Math.min(1, probability + reliability.error()))
                    - law.quantile(probability - reliability.error()))
                / 2;
    return new Approximation(time, error, reliability.simulated());
  }

  static double density(LifeLaw law, double time) {
    if (time <= 0) {
      double step = STEP * STEP * law.timeScale();
      return (law.failure(step) - law.failure(0)) / step;
    }
    double step = STEP * time;
    DoubleUnaryOperator rising =
        law.reliability(time) > 0.5 ? law::failure : t -> -law.reliability(t);
    double near = rising.applyAsDouble(time + step) - rising.applyAsDouble(time - step);
    double far = rising.applyAsDouble(time + 2 * step) - rising.applyAsDouble(time - 2 * step);
    return Math.max(0, (8 * near - far) / (12 * step));
  }

  static Approximation meanUpTo(LifeLaw law, double end) {
    double reached = Double.isInfinite(end) ? 1 : law.failure(end);
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0),
                Arrays.stream(LANDMARKS).filter(share -> share < reached).map(law::quantile))
            .toArray();
    double last = Math.min(end, cuts[cuts.length - 1]);
    if (Double.isInfinite(last)) {
      return Approximation.exact(last);
    }
    // Beyond the last landmark the panels double, starting from the width of the one before it.
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(cuts).forEach(points);
    double stop = Double.isInfinite(end) ? 2 * last : end;
    double width = cuts.length > 1 ? last - cuts[cuts.length - 2] : stop;
    for (; width > 0 && last + width < stop; width *= 2) {
      points.add(last + width);
    }
    Approximation integral =
        Quadrature.integrate(law::reliability, TOLERANCE, points.add(stop).build().toArray());
    if (Double.isInfinite(end) && stop > 0) {
      integral = Quadrature.withTail(integral, law::reliability, stop, TOLERANCE);
    }
    return Double.isInfinite(integral.value())
        ? integral
        : integral.plus(errorOfLaw(law, cuts, Math.min(end, stop)));
  }

  /** The integral of the law's own error, by the midpoint rule between the landmarks. */
  private static Approximation errorOfLaw(LifeLaw law, double[] cuts, double end) {
    Approximation total = Approximation.exact(0);
    for (int i = 0; i < cuts.length; i++) {
      double next = i + 1 < cuts.length ? cuts[i + 1] : end;
      Approximation middle = law.reliabilityWithError((cuts[i] + next) / 2);
      total =
          total.plus(new Approximation(0, middle.error() * (next - cuts[i]), middle.simulated()));
    }
    return total;
  }
}
