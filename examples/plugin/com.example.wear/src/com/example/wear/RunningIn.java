package com.example.wear;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;

/**
 * Wear that is fast while the surfaces bed in, and steady afterwards: a gamma process whose shape
 * up to age t is shape·t + bedding·(1 − e<sup>−t/period</sup>).
 */
public final class RunningIn extends DegradationKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Running-in wear",
        "Wear that is fast at first, and then steady.",
        Parameter.number("shape", "Steady shape", "The gamma shape gained per unit of time.")
            .positive()
            .unit("1/{time}")
            .findable(),
        Parameter.number("bedding", "Bedding-in", "The further shape gained while running in.")
            .positive()
            .findable(),
        Parameter.number("rate", "Rate", "The gamma rate.").positive().unit("1/{level}").findable(),
        Parameter.number("period", "Period", "The time constant of running in.")
            .positive()
            .unit("{time}"));
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new Model(
        values.number("shape"),
        values.number("bedding"),
        values.number("rate"),
        values.number("period"));
  }

  /** Only the orders of magnitude matter: a shape of 1 for each step. */
  @Override
  protected Values guess(DegradationData data, Values given) {
    double time = data.sum((unit, i) -> unit.times()[i] - unit.times()[i - 1]);
    double wear = data.sum((unit, i) -> unit.levels()[i] - unit.levels()[i - 1]);
    return Values.of("shape", data.increments() / time)
        .with("bedding", 1)
        .with("rate", data.increments() / wear);
  }

  private record Model(double shape, double bedding, double rate, double period)
      implements MonotoneDegradation {
    @Override
    public Law transition(double age, double level, double laterAge) {
      double span = laterAge - age;
      double gained = shape * span - bedding * Math.exp(-age / period) * Math.expm1(-span / period);
      return Law.of(GammaDistribution.of(gained, 1 / rate), level);
    }

    @Override
    public double timeScale(double age, double level, double threshold) {
      return (rate * (threshold - level) + 1) / shape;
    }

    @Override
    public boolean independentIncrements() {
      return true;
    }
  }
}
