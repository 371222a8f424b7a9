package org.wearbench.lifetimes.laws;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;

/** The exponential life law. */
public final class ExponentialKind extends LifeLawKind implements LocationScale {
  /** The kind. */
  public ExponentialKind() {
    super(
        "Exponential life",
        "A life with R(t) = exp(−rate·t): failures come at random and the unit does not age.",
        Parameter.number(
                "rate", "Failure rate", "Failures per unit of time; the mean life is its inverse.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new WeibullLife(1, 1 / values.number("rate"));
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof ExposureData || super.describes(data);
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return data instanceof ExposureData totals
        ? ExposureLikelihood.of(totals, settings.given())
        : super.likelihood(data, settings);
  }

  @Override
  protected Values guess(WeibullLife rough, double age) {
    return Values.of("rate", rough.cumulativeHazard(age) / age);
  }

  @Override
  protected Optional<Values> maximum(LifeSample lives, Values given) {
    return Optional.of(Values.of("rate", 1 / lives.weibullScale(1, lives.failed())));
  }

  @Override
  protected String withoutFailures(LifeSample lives, Values given) {
    return "The 90 % upper bound on the rate is "
        + Digits.of(
            1 / lives.weibullScale(1, WeibullKind.BOUNDING_FAILURES), WeibullKind.BOUND_DIGITS)
        + ". Choose the estimator weibayes for that cautious model.";
  }

  @Override
  public Line line(Values values) {
    return new Line(-Math.log(values.number("rate")), 1);
  }

  @Override
  public Values values(Line line) {
    return Values.of("rate", Math.exp(-line.location()));
  }
}
