package org.wearbench.lifetimes;

import java.util.Optional;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** The gamma life law. */
public final class GammaLifeKind extends LifeKind {
  @Override
  public Declaration declaration() {
    return declare(
        "Gamma life",
        "A life with a gamma law of mean shape/rate, as when failure takes several stages. Its hazard tends to the rate.",
        WeibullKind.SHAPE,
        Parameter.number("rate", "Rate", "The shape divided by the mean life.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  ParametricLife law(Values values) {
    return new GammaLife(values.number("shape"), values.number("rate"));
  }

  /** The shapes agree in the lower tail, and the gamma's is about the square in the body. */
  @Override
  Values resembling(WeibullLife law, double age) {
    double share = law.failure(age);
    double shape = Math.pow(law.shape(), 1 + Math.min(1, 2 * share));
    return Values.of("shape", shape).with("rate", new GammaLife(shape, 1).quantile(share) / age);
  }

  @Override
  Optional<String> scatter() {
    return Optional.of("shape");
  }

  @Override
  String bound(Stratum lives, Values given) {
    return "An exponential process gives an upper bound on the failure rate.";
  }
}
