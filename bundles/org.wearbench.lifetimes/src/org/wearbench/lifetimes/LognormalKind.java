package org.wearbench.lifetimes;

import java.util.Optional;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Normal;

/** The lognormal life law. */
public final class LognormalKind extends LifeKind {
  @Override
  public Declaration declaration() {
    return declare(
        "Lognormal life",
        "A life whose logarithm is normal, as is common in fatigue. Its hazard rises and then falls.",
        Parameter.number("mu", "Mean of ln life", "The natural logarithm of the median life.")
            .findable(),
        Parameter.number(
                "sigma",
                "Deviation of ln life",
                "The standard deviation of the natural logarithm of life.")
            .positive()
            .findable());
  }

  @Override
  ParametricLife law(Values values) {
    return new LognormalLife(values.number("mu"), values.number("sigma"));
  }

  /** The same distribution function and density at the age. */
  @Override
  Values resembling(WeibullLife law, double age) {
    double score = Normal.quantile(law.failure(age));
    double sigma = Normal.density(score) / (age * law.density(age));
    return Values.of("mu", Math.log(age) - sigma * score).with("sigma", sigma);
  }

  @Override
  Optional<String> scatter() {
    return Optional.of("sigma");
  }

  @Override
  String bound(Stratum lives, Values given) {
    return "A weibull process with a fixed shape gives a lower bound on the life.";
  }

  @Override
  Paper paper() {
    return Paper.LOGNORMAL;
  }
}
