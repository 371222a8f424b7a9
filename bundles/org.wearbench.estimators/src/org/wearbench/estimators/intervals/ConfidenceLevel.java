package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/** The level of two-sided intervals. */
public record ConfidenceLevel(double level) {
  /** The setting that every estimator offers. */
  public static final Parameter PARAMETER =
      Parameter.number(
              "confidence",
              "Level of intervals",
              "The chance that an interval holds the true value.")
          .in(new Domain(0.5, true, 1, false))
          .byDefault("0.95");

  /** The level among an estimator's options. */
  public static ConfidenceLevel of(Values options) {
    return new ConfidenceLevel(options.number(PARAMETER.name()));
  }

  /** The chance left out on each side. */
  public double tail() {
    return (1 - level) / 2;
  }

  /** The half-width of the interval, in standard errors of a normal law. */
  public double halfWidth() {
    return -Normal.quantile(tail());
  }

  /** How far the log-likelihood falls from its maximum to the end of an interval. */
  public double fall() {
    return halfWidth() * halfWidth() / 2;
  }

  /** The level and a method, as results name them. */
  String name(String method) {
    return Digits.of(100 * level, 6) + " % " + method;
  }

  /** The band of a method, unless a limit could not be computed. */
  public Optional<Uncertainty.Band> band(double[] lower, double[] upper, String method) {
    boolean defined =
        Stream.of(lower, upper).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
    return defined
        ? Optional.of(new Uncertainty.Band(flushed(lower), flushed(upper), name(method)))
        : Optional.empty();
  }

  /** A search towards 0 ends where the numbers underflow, and that is no limit. */
  private static double[] flushed(double[] limits) {
    return Grids.map(limits, limit -> Math.abs(limit) < Double.MIN_NORMAL ? 0 : limit);
  }
}
