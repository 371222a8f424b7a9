package org.wearbench.lifetimes;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** The exponential life law. */
public final class ExponentialKind extends LifeKind {
  @Override
  public Declaration declaration() {
    return declare(
        "Exponential life",
        "A life with R(t) = exp(−rate·t): failures come at random and the unit does not age.",
        Parameter.number(
                "rate", "Failure rate", "Failures per unit of time; the mean life is its inverse.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  ParametricLife law(Values values) {
    return new WeibullLife(1, 1 / values.number("rate"));
  }

  @Override
  Values resembling(WeibullLife law, double age) {
    return Values.of("rate", law.exposure(age) / age);
  }

  @Override
  Optional<String> scatter() {
    return Optional.empty();
  }

  @Override
  Optional<Values> maximum(WeibullSums sums, Values given) {
    return Optional.of(given.with("rate", 1 / sums.bestScale(1)));
  }

  @Override
  String bound(Stratum lives, Values given) {
    return "The 90 % upper bound on the rate is "
        + Digits.of(1 / lives.weibull().scaleFor(1, WeibullKind.UNLUCKY), WeibullKind.BOUND_DIGITS)
        + ". Give that as the rate for a cautious model.";
  }
}
