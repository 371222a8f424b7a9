package org.wearbench.core.life;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;

/**
 * A family of life laws. From its {@link #law} and a {@link #guess} it is fitted to lives with any
 * censoring, late entry, failure modes and covariates, is drawn on probability paper, takes part in
 * model choice, and works in systems and under every suitable policy. The other protected methods
 * are for families with a faster or an awkward likelihood.
 *
 * @since 1.1
 */
public abstract class LifeLawKind implements ProcessKind, Variants {
  private final List<Parameter> own;
  private final Declaration declaration;

  /** A family with these parameters. Those for failure modes and covariates are added. */
  protected LifeLawKind(String label, String description, Parameter... parameters) {
    own = List.of(parameters);
    declaration =
        new Declaration(
                label,
                description
                    + " It is fitted to a dataset of lifetimes, with any censoring and late entry.",
                own)
            .plus(List.of(FailureModes.MODE))
            .plus(AccelerationModel.PARAMETERS);
  }

  /**
   * The law with these parameters, at the conditions of use.
   *
   * @throws Problem if they do not go together
   */
  public abstract ParametricLife law(Values values);

  /**
   * Values from which a search starts: those of a law that resembles a Weibull fit to the same
   * lives.
   *
   * @param age an age typical of the failures, near which the two laws should agree
   */
  protected abstract Values guess(WeibullLife rough, double age);

  /** The paper on which the family is drawn; by default Weibull paper. */
  public ProbabilityPaper paper() {
    return ProbabilityPaper.WEIBULL;
  }

  /**
   * Every place from which to search; by default the {@link #guess} alone.
   *
   * @param lives at the conditions of use, with each undated failure in the middle of its interval
   * @param given the parameters that are held fixed
   */
  protected List<Values> starts(LifeSample lives, Values given) {
    WeibullLife rough = lives.roughWeibull();
    return List.of(
        guess(
            rough,
            lives.failed() == 0 ? rough.scale() : Math.min(rough.scale(), lives.typicalFailure())));
  }

  /**
   * The maximum of the likelihood of dated lives without covariates, where there is a faster way
   * than a general search.
   *
   * @throws Problem if none exists
   */
  protected Optional<Values> maximum(LifeSample lives, Values given) {
    return Optional.empty();
  }

  /**
   * See {@link Likelihood#accept}.
   *
   * @param lives at the conditions of use, under the effects that were found
   */
  protected Values accept(LifeSample lives, Values given, Values found) {
    return found;
  }

  /** See {@link Likelihood#free}. */
  protected boolean free(String entry, Values given) {
    return true;
  }

  /**
   * The parameter that sets the scatter of lives. With it, lives that are all alike, and failures
   * that thin out with age like those of a Pareto law, are refused before any search.
   */
  protected Optional<String> scatter(Values given) {
    return Optional.empty();
  }

  /** What to do when no unit has failed, as a sentence. */
  protected String withoutFailures(LifeSample lives, Values given) {
    return "A weibull process with a given shape and the estimator weibayes gives a lower bound on the life.";
  }

  /** Adds what is worth showing of a fit, beside the plots that every family has. */
  protected void describe(Fit fit, Run run, ResultBuilder result) {}

  @Override
  public final Declaration declaration() {
    return declaration;
  }

  @Override
  public Settings complete(Settings written) {
    return AccelerationModel.complete(written);
  }

  @Override
  public final ProcessModel create(Values values) {
    return new LifeLawModel(this, values);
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
    if (!context.has("covariates")) {
      return List.of(new Variant("", plainForm(context)));
    }
    return List.of(
        new Variant("without covariates", plainForm(kept(context, "mode"))),
        new Variant("with covariates", plainForm(context)));
  }

  /** The default settings, with the failure mode and the covariates that some values name. */
  final Settings plainForm(Values context) {
    return complete(
        Settings.defaults(declaration)
            .fixing(kept(context, "mode", "covariates", "relations", "conditions")));
  }

  /** Whether none of the family's own parameters is given, but for those that have a default. */
  final boolean allOpen(Values given) {
    return own.stream().noneMatch(each -> each.defaultText().isEmpty() && given.has(each.name()));
  }

  private static Values kept(Values context, String... names) {
    Values kept = Values.NONE;
    for (String name : names) {
      kept = context.has(name) ? kept.with(name, context.get(name)) : kept;
    }
    return kept;
  }
}
