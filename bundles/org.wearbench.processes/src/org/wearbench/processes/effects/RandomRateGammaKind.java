package org.wearbench.processes.effects;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.gamma.GammaKind;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.TrendKind;

/** The gamma process with a gamma-distributed rate for each unit. */
public final class RandomRateGammaKind extends RandomEffectsKind {
  @Override
  protected Declaration family() {
    return Declaration.of(
        "Gamma process, units differ",
        "A gamma process whose rate each unit draws from a gamma law, so that some units wear faster all their lives.",
        GammaKind.SHAPE,
        Parameter.number(
                "rateShape",
                "Shape of the rates",
                "The shape of the law of the units' rates, whose coefficient of variation is 1 / √this.")
            .positive()
            .findable(),
        Parameter.number(
                "rateRate",
                "Rate of the rates",
                "The rate of that law. The mean of the units' rates is rateShape / rateRate.")
            .positive()
            .unit("{level}")
            .findable());
  }

  @Override
  protected TrendKind plain() {
    return new GammaKind();
  }

  @Override
  RandomEffect speeds(Values values, PowerClock clock) {
    return new GammaRateEffect(
        values.number("shape"), values.number("rateShape"), values.number("rateRate"), clock);
  }

  @Override
  Values typical(Values values) {
    return Values.of("shape", values.number("shape"))
        .with("rate", values.number("rateShape") / values.number("rateRate"));
  }

  @Override
  Values matching(VarianceComponents spread) {
    double rate = spread.speed() / spread.within();
    double rateShape = 2 + spread.speed() * spread.speed() / spread.between();
    return Values.of("shape", spread.speed() * rate)
        .with("rateShape", rateShape)
        .with("rateRate", (rateShape - 1) / rate);
  }

  /**
   * The slope of the likelihood in 1/rateShape, at identical units, is half of Σ[(shape·D −
   * rate·S)² − shape·D].
   */
  @Override
  void requireMaximum(Increments totals, IncrementStatistics pooled, Values given) {
    if (given.has("rateShape") || given.has("rateRate")) {
      return;
    }
    Values identical = pooled.best(given);
    double shape = identical.number("shape");
    double rate = identical.number("rate");
    if (totals.sum(
            u ->
                Math.pow(shape * totals.spans()[u] - rate * totals.rises()[u], 2)
                    - shape * totals.spans()[u])
        <= 0) {
      throw new Problem(
          "rateShape",
          "No estimate exists: the units differ no more than chance would make them, so rateShape grows without limit. Use the kind gamma.");
    }
  }
}
