package org.wearbench.processes.diffusion;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.trend.DerivativeFreeSearch;
import org.wearbench.processes.trend.Increments;

/**
 * The Gaussian fit of a mean-reverting process. For a given k, theta and sigma have closed forms; k
 * is searched for.
 */
final class MeanReversionFit {
  /** The strength of the pull. */
  static final Parameter K =
      Parameter.number(
              "k",
              "Pull",
              "How fast the level returns to theta: the distance shrinks by a factor e in a time 1"
                  + " / k.")
          .positive()
          .unit("1/{time}")
          .findable();

  private static final double TOLERANCE = 1e-11;

  private record ProfilePoint(double theta, double sigma, double logLikelihood) {}

  private final Increments steps;
  private final double[] from;
  private final Direction direction;
  private final Values given;

  private MeanReversionFit(DegradationData data, Values given) {
    steps = Increments.of(data);
    from =
        data.units().stream()
            .flatMapToDouble(unit -> Arrays.stream(unit.levels(), 0, unit.size() - 1))
            .toArray();
    direction = data.direction();
    this.given = given;
  }

  /**
   * The most likely k, theta and sigma of an Ornstein–Uhlenbeck process, where they are not given.
   *
   * @throws Problem if the data show no pull, or no memory
   */
  static Values fit(DegradationData data, Values given) {
    MeanReversionFit fit = new MeanReversionFit(data, given);
    double k = given.optionalNumber("k").orElseGet(fit::bestPull);
    ProfilePoint best = fit.profile(k);
    if (!given.has("sigma")) {
      fit.steps.requireScatter(fit.steps.speed());
    }
    return Values.of("k", k)
        .with("theta", data.direction().orient(best.theta()))
        .with("sigma", best.sigma());
  }

  /**
   * The mean time between two levels, from the mean time per unit of level, which grows on the way.
   */
  static OptionalDouble meanPassage(DoubleUnaryOperator slowness, double level, double threshold) {
    return OptionalDouble.of(
        Double.isInfinite(slowness.applyAsDouble(threshold))
            ? Double.POSITIVE_INFINITY
            : Quadrature.integrate(slowness, TOLERANCE, level, threshold).value());
  }

  private double bestPull() {
    if (steps.size() < 3 && !given.has("theta") && !given.has("sigma")) {
      throw new Problem(
          "dataset",
          "No estimate exists: three parameters need three steps or more. Add readings, or give"
              + " k.");
    }
    double[] h = steps.durations();
    double centre =
        given.has("theta")
            ? direction.orient(given.number("theta"))
            : steps.sum(j -> from[j] * h[j]) / Increments.total(h);
    double slope =
        -steps.sum(j -> (from[j] - centre) * steps.rises()[j])
            / steps.sum(j -> (from[j] - centre) * (from[j] - centre) * h[j]);
    double guess = slope > 0 ? slope : 1 / Increments.total(h);
    double found =
        guess
            * Math.exp(
                DerivativeFreeSearch.top(
                        point -> profile(guess * Math.exp(point[0])).logLikelihood(), 1)
                    .orElseThrow(
                        () ->
                            slope * Increments.total(h) > h.length / 2.0
                                ? noMemory()
                                : new Problem(
                                    "k",
                                    "No estimate exists: the data show no mean reversion, for the"
                                        + " level does not slow down as it moves on. Use wiener or"
                                        + " geometric-brownian, or give k."))[0]);
    if (Math.exp(-found * Arrays.stream(h).min().orElseThrow()) < Math.sqrt(Math.ulp(1.0))) {
      throw noMemory();
    }
    return found;
  }

  private static Problem noMemory() {
    return new Problem(
        "k",
        "No estimate exists: a reading tells nothing of the next, so the pull is too quick for"
            + " these intervals to show. Read more often, or give k.");
  }

  private ProfilePoint profile(double k) {
    double[] x = steps.rises();
    double[] covered = Grids.map(steps.durations(), h -> -Math.expm1(-k * h));
    double[] variance = Grids.map(covered, share -> share * (2 - share) / (2 * k));
    double theta =
        given.has("theta")
            ? direction.orient(given.number("theta"))
            : steps.sum(j -> (x[j] + covered[j] * from[j]) * covered[j] / variance[j])
                / steps.sum(j -> covered[j] * covered[j] / variance[j]);
    double squares =
        steps.sum(j -> Math.pow(x[j] - (theta - from[j]) * covered[j], 2) / variance[j]);
    double sigma = given.optionalNumber("sigma").orElse(Math.sqrt(squares / steps.size()));
    return new ProfilePoint(
        theta,
        sigma,
        -steps.size() * Math.log(sigma)
            - (steps.sum(j -> Math.log(variance[j])) + squares / (sigma * sigma)) / 2);
  }
}
