package org.wearbench.processes.perturbed;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.processes.trend.Increments;

/** A compound Poisson process with a drift and Brownian noise. */
public final class PerturbedPoissonKind extends DegradationKind implements Variants {
  /** Above this many steps, its four parameters take too long to be tried unasked. */
  private static final int MOST_TRIED = 300;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Perturbed compound Poisson process",
        "Steady wear with noise, and now and then a jump of random size: impacts, overloads."
            + " Failure is the first passage; the analysis last-passage gives the last.",
        Parameter.number(
                "drift", "Drift", "The mean move towards failure per unit of time between jumps.")
            .unit("{level}/{time}")
            .findable(),
        Parameter.number(
                "sigma", "Noise", "The standard deviation of the noise over one unit of time.")
            .positive()
            .unit("{level}/√{time}")
            .findable(),
        Parameter.number(
                "jumpRate", "Jumps per unit of time", "The mean number of jumps per unit of time.")
            .positive()
            .unit("1/{time}")
            .findable(),
        Parameter.number(
                "sizeRate",
                "Rate of the sizes",
                "The rate of the gamma law of a jump, whose mean is sizeShape / sizeRate.")
            .positive()
            .unit("1/{level}")
            .findable(),
        Parameter.number(
                "sizeShape",
                "Shape of the sizes",
                "The shape of that law: 1 for exponential sizes, a whole number for Erlang ones.")
            .in(new Domain(0, false, 100, true))
            .findable()
            .byDefault("1"));
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new PerturbedProcess(
        values.number("drift"),
        values.number("sigma"),
        new JumpProcess.Poisson(
            values.number("jumpRate"), values.number("sizeShape"), values.number("sizeRate")));
  }

  @Override
  protected double stepCost() {
    return PerturbedGammaKind.STEP_COST;
  }

  /** The jumps take half of the variance, and give the skew. */
  @Override
  protected Values guess(DegradationData data, Values given) {
    Increments steps = Increments.of(data);
    steps.requireScatter(steps.speed());
    SampleCumulants cumulants = SampleCumulants.about(steps, steps.speed());
    double shape = given.optionalNumber("sizeShape").orElse(1);
    double half = cumulants.second() / 2;
    double stepSd = Math.sqrt(half * Increments.total(steps.durations()) / steps.size());
    double rate =
        given
            .optionalNumber("sizeRate")
            .orElse((shape + 2) / Math.max(cumulants.third() / half, stepSd));
    double arrivals =
        given.optionalNumber("jumpRate").orElse(half * rate * rate / (shape * (shape + 1)));
    return Values.of("drift", cumulants.first() - arrivals * shape / rate)
        .with("sigma", Math.sqrt(half))
        .with("jumpRate", arrivals)
        .with("sizeRate", rate)
        .with("sizeShape", shape);
  }

  /**
   * Steps without change would be matched exactly by a drift and a noise of 0, so that the
   * likelihood has no bound.
   */
  @Override
  public List<Variant> variants(Dataset dataset, Values context) {
    Increments steps = Increments.of(dataset.require(DegradationData.class, "degradation"));
    return steps.size() <= MOST_TRIED && Arrays.stream(steps.rises()).noneMatch(rise -> rise == 0)
        ? List.of(new Variant("", Settings.defaults(declaration())))
        : List.of();
  }
}
