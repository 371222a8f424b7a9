package org.wearbench.lifetimes.laws;

import java.util.Optional;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Normal;
import org.wearbench.support.law.LognormalLife;

/** The lognormal life law. */
public final class LognormalKind extends LifeLawKind implements LocationScale {
  /** The kind. */
  public LognormalKind() {
    super(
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
  public ParametricLife law(Values values) {
    return new LognormalLife(values.number("mu"), values.number("sigma"));
  }

  /** The same distribution function and density at the age. */
  @Override
  protected Values guess(WeibullLife rough, double age) {
    double score = Normal.quantile(rough.failure(age));
    double sigma = Normal.density(score) / (age * rough.density(age));
    return values(new Line(Math.log(age) - sigma * score, sigma));
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("sigma");
  }

  @Override
  public ProbabilityPaper paper() {
    return ProbabilityPaper.LOGNORMAL;
  }

  @Override
  public Line line(Values values) {
    return new Line(values.number("mu"), values.number("sigma"));
  }

  @Override
  public Values values(Line line) {
    return Values.of("mu", line.location()).with("sigma", line.spread());
  }
}
