package org.wearbench.processes.perturbed;

import java.util.stream.DoubleStream;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.Roots;
import org.wearbench.support.law.ChebyshevTable;

/**
 * The first passage of a path without downward jumps: P(T ≤ t) = P(D(t) ≥ gap) + ∫ f(gap, t −
 * u)·n(u) du, where f is the density of D (Michna, Palmowski and Pistorius 2015).
 */
final class PerturbedPassage implements LifeLaw {
  private static final double TOLERANCE = 1e-8;
  private static final double MEAN_TOLERANCE = 1e-7;

  /** Panels span about this many standard deviations of the life. */
  private static final double PANEL = 8;

  private final PerturbedProcess process;
  private final SpitzerIntegrand dips;
  private final double gap;
  private final double spread;
  private final ChebyshevTable density;

  PerturbedPassage(PerturbedProcess process, SpitzerIntegrand dips, double gap) {
    this.process = process;
    this.dips = dips;
    this.gap = gap;
    spread = Math.sqrt(process.variance() * timeScale());
    density =
        new ChebyshevTable(
            time ->
                Math.exp(at(time).logDensity(gap))
                    * Math.min(spread, process.sigma() * Math.sqrt(time)),
            timeScale(),
            Math.min(2, PANEL * spread / gap),
            TOLERANCE);
  }

  @Override
  public double reliability(double time) {
    return reliabilityWithError(time).value();
  }

  @Override
  public double failure(double time) {
    return time <= 0
        ? 0
        : Double.isInfinite(time) ? 1 : Math.min(1, at(time).above(gap) + returned(time).value());
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    if (time <= 0 || Double.isInfinite(time)) {
      return Approximation.exact(time <= 0 ? 1 : 0);
    }
    double below = at(time).below(gap);
    if (below < TOLERANCE) {
      return Approximation.bounded(below, below);
    }
    Approximation returned = returned(time);
    return Approximation.bounded(
        Math.max(0, below - returned.value()), returned.error() + TOLERANCE);
  }

  @Override
  public double timeScale() {
    return (gap + process.jumps().variance() / process.jumps().mean() / 2) / process.speed();
  }

  /** The integral of a convolution is a product, and that of n is 1/ρ. */
  @Override
  public Approximation mean() {
    double depth = 1 / process.fallRate().orElseThrow();
    double width = spread / process.speed();
    double end =
        Roots.ofIncreasing(
            time -> Math.log(MEAN_TOLERANCE * MEAN_TOLERANCE) - at(time).logBelow(gap),
            timeScale());
    double[] roots =
        DoubleStream.of(
                0,
                Math.pow(gap / process.sigma(), 2),
                timeScale() - PANEL * width,
                timeScale(),
                timeScale() + PANEL * width,
                end)
            .filter(time -> time >= 0 && time <= end)
            .sorted()
            .map(Math::sqrt)
            .toArray();
    return Quadrature.integrate(
        root -> 2 * root * (at(root * root).below(gap) - depth * densityAtGap(root * root)),
        MEAN_TOLERANCE,
        roots);
  }

  private PerturbedLaw at(double time) {
    return process.transition(0, 0, time);
  }

  private double densityAtGap(double time) {
    return time <= 0
        ? 0
        : Math.max(0, density.at(time)) / Math.min(spread, process.sigma() * Math.sqrt(time));
  }

  /**
   * The chance of having crossed and being below again. With u = t·sin²θ, neither end of the
   * integral is singular.
   */
  private Approximation returned(double time) {
    double end = Math.min(time, dips.end());
    double[] angles =
        DoubleStream.of(
                0,
                dips.duration(),
                time - timeScale(),
                time - Math.pow(gap / process.sigma(), 2),
                end)
            .filter(u -> u >= 0 && u <= end)
            .sorted()
            .map(u -> Math.asin(Math.sqrt(u / time)))
            .toArray();
    // The tolerance is absolute: the integrand is raised by a constant, whose integral is taken off
    // again.
    double range = angles[angles.length - 1];
    Approximation raised =
        Quadrature.integrate(
            angle -> {
              double sine = Math.sin(angle);
              double cosine = Math.cos(angle);
              return 1 / range
                  + 2
                      * time
                      * sine
                      * cosine
                      * densityAtGap(time * cosine * cosine)
                      * dips.at(time * sine * sine);
            },
            TOLERANCE,
            angles);
    return Approximation.bounded(Math.max(0, raised.value() - 1), raised.error());
  }
}
