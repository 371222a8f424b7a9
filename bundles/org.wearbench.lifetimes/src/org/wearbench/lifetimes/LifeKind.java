package org.wearbench.lifetimes;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;

/**
 * A family of life laws, fitted to lives with any censoring, late entry, covariates and failure
 * modes.
 */
abstract class LifeKind implements ProcessKind, Variants {
  /** The law with these parameters. */
  abstract ParametricLife law(Values values);

  /** Parameters that resemble those of a Weibull law around an age. */
  abstract Values resembling(WeibullLife law, double age);

  /** The parameter that sets the scatter of lives, if the family has one. */
  abstract Optional<String> scatter();

  /** The maximum for dated lives without covariates, where the Weibull sums give it. */
  Optional<Values> maximum(WeibullSums sums, Values given) {
    return Optional.empty();
  }

  /** A sentence with a bound that holds when no unit has failed, or with the way to one. */
  abstract String bound(Stratum lives, Values given);

  /** The paper on which a probability plot is drawn. */
  Paper paper() {
    return Paper.WEIBULL;
  }

  static Declaration declare(String label, String description, Parameter... own) {
    return Declaration.of(
            label,
            description
                + " It is fitted to a dataset of lifetimes, with any censoring and late entry.",
            own)
        .plus(List.of(Modes.MODE))
        .plus(Regression.PARAMETERS);
  }

  @Override
  public Settings complete(Settings written) {
    return Regression.complete(written);
  }

  @Override
  public ProcessModel create(Values values) {
    return new LifeModel(this, values);
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof LifetimeData;
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new LifeLikelihood(this, data.require(LifetimeData.class, "lifetimes"), settings);
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    Settings plain = Settings.defaults(declaration()).fixing(kept(context, "mode"));
    if (!context.has("covariates")) {
      return List.of(new Variant("", complete(plain)));
    }
    return List.of(
        new Variant("without covariates", complete(plain)),
        new Variant(
            "with covariates",
            plain.fixing(kept(context, "covariates", "relations", "conditions"))));
  }

  private static Values kept(Values context, String... names) {
    Values kept = Values.NONE;
    for (String name : names) {
      kept = context.has(name) ? kept.with(name, context.get(name)) : kept;
    }
    return kept;
  }
}
