package org.wearbench.processes.trend;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;

/** Λ(t) = factor·t^exponent. The factor is the acceleration of a unit's conditions. */
public record PowerClock(double exponent, double factor) implements Clock {
  /** Age itself. */
  public static final PowerClock PLAIN = new PowerClock(1, 1);

  /** A difference of powers would cancel over a step shorter than this share of the age. */
  private static final double SHORT = 1e-3;

  @Override
  public double span(double from, double to) {
    if (steady()) {
      return factor * (to - from);
    }
    if (from < 0) {
      throw new Problem(
          "exponent",
          "A power law counts from age 0, but a time is "
              + Digits.of(from)
              + ". Give times as ages, or leave the exponent at 1.");
    }
    double before = Math.pow(from, exponent);
    return factor
        * (to - from < SHORT * from
            ? before * Math.expm1(exponent * Math.log1p((to - from) / from))
            : Math.pow(to, exponent) - before);
  }

  @Override
  public double duration(double from, double span) {
    if (steady()) {
      return span / factor;
    }
    double before = Math.pow(from, exponent);
    return span / factor < before
        ? from * Math.expm1(Math.log1p(span / factor / before) / exponent)
        : Math.pow(before + span / factor, 1 / exponent) - from;
  }

  @Override
  public boolean steady() {
    return exponent == 1;
  }

  @Override
  public boolean convex() {
    return exponent >= 1;
  }
}
