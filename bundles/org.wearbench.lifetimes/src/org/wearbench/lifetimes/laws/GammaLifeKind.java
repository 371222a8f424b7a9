package org.wearbench.lifetimes.laws;

import java.util.Optional;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;

/** The gamma life law. */
public final class GammaLifeKind extends LifeLawKind {
  /** The kind. */
  public GammaLifeKind() {
    super(
        "Gamma life",
        "A life with a gamma law of mean shape/rate, as when failure takes several stages. Its hazard tends to the rate.",
        WeibullKind.SHAPE,
        Parameter.number("rate", "Rate", "The shape divided by the mean life.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new GammaLife(values.number("shape"), values.number("rate"));
  }

  /** The shapes agree in the lower tail, and the gamma's is about the square in the body. */
  @Override
  protected Values guess(WeibullLife rough, double age) {
    double share = rough.failure(age);
    double shape = Math.pow(rough.shape(), 1 + Math.min(1, 2 * share));
    return Values.of("shape", shape).with("rate", new GammaLife(shape, 1).quantile(share) / age);
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("shape");
  }

  @Override
  protected String withoutFailures(LifeSample lives, Values given) {
    return "An exponential process gives an upper bound on the failure rate.";
  }
}
