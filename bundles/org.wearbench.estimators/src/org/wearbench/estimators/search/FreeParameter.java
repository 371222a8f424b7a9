package org.wearbench.estimators.search;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Unknown;
import org.wearbench.support.fit.LinkFunction;

/**
 * One number to estimate.
 *
 * @param allowed its declared domain, narrowed by the user's bounds
 * @param link from its value to its place in the search
 */
public record FreeParameter(String entry, Parameter parameter, Domain allowed, LinkFunction link) {
  /** One entry of an unknown parameter. */
  public static FreeParameter of(String entry, Unknown unknown) {
    Domain domain = unknown.parameter().domain();
    Domain allowed =
        new Domain(
            Math.max(domain.low(), unknown.min()),
            unknown.min() > domain.low() || domain.withLow() && Double.isFinite(domain.low()),
            Math.min(domain.high(), unknown.max()),
            unknown.max() < domain.high() || domain.withHigh() && Double.isFinite(domain.high()));
    if (allowed.low() > allowed.high()
        || allowed.low() == allowed.high() && !allowed.contains(allowed.low())) {
      throw new Problem(
          unknown.name(),
          "The bounds on "
              + unknown.name()
              + " leave no value: it must be "
              + domain.describe()
              + ". Change min or max.");
    }
    return new FreeParameter(entry, unknown.parameter(), allowed, LinkFunction.of(domain));
  }

  /** The same number under another link. */
  public FreeParameter with(LinkFunction other) {
    return new FreeParameter(entry, parameter, allowed, other);
  }

  /** The same number with a bound that it may reach. */
  FreeParameter endingAt(double bound, boolean upper) {
    return new FreeParameter(
        entry,
        parameter,
        upper
            ? new Domain(allowed.low(), allowed.withLow(), bound, true)
            : new Domain(bound, true, allowed.high(), allowed.withHigh()),
        link);
  }

  /** The nearest value within the bounds. */
  public double clamp(double value) {
    return Math.max(allowed.low(), Math.min(allowed.high(), value));
  }

  /** Whether an estimate may lie on the upper or the lower end. */
  public boolean attains(boolean upper) {
    return upper ? allowed.withHigh() : allowed.withLow();
  }

  /** The upper or the lower end. */
  public double end(boolean upper) {
    return upper ? allowed.high() : allowed.low();
  }

  /** Whether its place is a pure number, which does not scale with the units. */
  public boolean stretched() {
    return !link.equals(LinkFunction.IDENTITY);
  }

  boolean onEnd(double value) {
    return value == allowed.low() || value == allowed.high();
  }

  /** How far from a place a smooth function can be trusted to stay smooth. */
  double reach(double place) {
    return stretched()
        ? 1
        : Math.min(place - parameter.domain().low(), parameter.domain().high() - place);
  }
}
