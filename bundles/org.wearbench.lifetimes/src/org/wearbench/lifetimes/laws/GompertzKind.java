package org.wearbench.lifetimes.laws;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Roots;

/** The Gompertz life law. */
public final class GompertzKind extends LifeLawKind {
  /** The kind. */
  public GompertzKind() {
    super(
        "Gompertz life",
        "A life with R(t) = exp(−shape (e^(rate·t) − 1)). Its hazard starts at shape × rate and rises exponentially.",
        Parameter.number("shape", "Shape", "The hazard of a new unit, divided by the rate.")
            .positive()
            .findable(),
        Parameter.number("rate", "Rate", "How fast the logarithm of the hazard rises with age.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new GompertzLife(values.number("shape"), values.number("rate"));
  }

  @Override
  protected Values guess(WeibullLife rough, double age) {
    double rate = Math.max(0.1, rough.shape() - 1) / age;
    return Values.of("shape", rough.cumulativeHazard(age) / Math.expm1(rate * age))
        .with("rate", rate);
  }

  @Override
  protected List<Values> starts(LifeSample lives, Values given) {
    double rate =
        given
            .optionalNumber("rate")
            .orElseGet(() -> bestRate(lives).orElse(0.1 / lives.greatestAge()));
    return lives.failed() == 0 || !Domain.POSITIVE.contains(bestShape(lives, rate))
        ? super.starts(lives, given)
        : List.of(Values.of("shape", bestShape(lives, rate)).with("rate", rate));
  }

  @Override
  protected Optional<Values> maximum(LifeSample lives, Values given) {
    if (given.has("shape")) {
      return Optional.empty();
    }
    double rate =
        given
            .optionalNumber("rate")
            .orElseGet(
                () ->
                    bestRate(lives)
                        .orElseThrow(
                            () ->
                                new Problem(
                                    "rate",
                                    "No estimate exists: the hazard does not rise with age, so the smaller the rate, the better it fits. Use the exponential law, to which this one then tends, or weibull.")));
    if (!(bestShape(lives, rate) >= Double.MIN_NORMAL)) {
      throw new Problem(
          "shape",
          "The lives are so alike that the shape is too small for the arithmetic. Use gumbel-life, which is then the same law.");
    }
    return Optional.of(Values.of("shape", bestShape(lives, rate)).with("rate", rate));
  }

  private static double bestShape(LifeSample lives, double rate) {
    return lives.failed() / lives.overExposure(age -> Math.expm1(rate * age));
  }

  /**
   * At the best rate, the mean age of the exposure, weighted by the hazard, is the mean age at
   * failure.
   */
  private static OptionalDouble bestRate(LifeSample lives) {
    double atFailure = lives.overFailures(age -> age) / lives.failed();
    double oldest = lives.greatestAge();
    if (!(atFailure > lives.overExposure(age -> age * age / 2) / lives.overExposure(age -> age))) {
      return OptionalDouble.empty();
    }
    return DoubleStream.of(
            Roots.ofIncreasing(
                rate ->
                    lives.overExposure(age -> age * Math.exp(rate * (age - oldest)))
                            / lives.overExposure(
                                age -> -Math.exp(rate * (age - oldest)) * Math.expm1(-rate * age))
                        - 1 / rate
                        - atFailure,
                1 / oldest))
        .filter(Domain.POSITIVE::contains)
        .findAny();
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("rate");
  }
}
