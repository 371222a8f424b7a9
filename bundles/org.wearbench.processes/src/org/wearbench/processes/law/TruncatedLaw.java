package org.wearbench.processes.law;

import org.wearbench.core.law.Law;

/** A law, given that the variable is below a ceiling. */
public record TruncatedLaw(Law law, double ceiling) implements Law {
  @Override
  public double logDensity(double x) {
    return x > ceiling ? Double.NEGATIVE_INFINITY : law.logDensity(x) - law.logBelow(ceiling);
  }

  @Override
  public double below(double x) {
    return x >= ceiling ? 1 : Math.exp(law.logBelow(x) - law.logBelow(ceiling));
  }

  @Override
  public double quantile(double probability) {
    return Math.min(Math.nextDown(ceiling), law.quantile(probability * law.below(ceiling)));
  }
}
