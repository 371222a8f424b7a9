package org.wearbench.processes.effects;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.TrendKind;
import org.wearbench.processes.wiener.WienerKind;

/** The Wiener process with a normal drift for each unit. */
public final class RandomDriftWienerKind extends RandomEffectsKind {
  @Override
  protected Declaration family() {
    return Declaration.of(
        "Wiener process, units differ",
        "A Wiener process whose drift each unit draws from a normal law. Under a power law its noise runs on the same clock as its trend.",
        Parameter.number(
                "driftMean", "Mean drift", "The mean of the units' drifts towards failure.")
            .unit("{level}/{time}")
            .findable(),
        Parameter.number(
                "driftSd",
                "Spread of the drift",
                "The standard deviation of the drift between units.")
            .in(Domain.NON_NEGATIVE)
            .unit("{level}/{time}")
            .findable(),
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of one unit's move over one unit of time.")
            .positive()
            .unit("{level}/√{time}")
            .findable());
  }

  @Override
  protected TrendKind plain() {
    return new WienerKind();
  }

  @Override
  protected boolean monotone() {
    return false;
  }

  @Override
  RandomEffect speeds(Values values, PowerClock clock) {
    return new NormalDriftEffect(
        values.number("driftMean"), values.number("driftSd"), values.number("sigma"), clock);
  }

  @Override
  Values typical(Values values) {
    return Values.of("drift", values.number("driftMean")).with("sigma", values.number("sigma"));
  }

  @Override
  Values matching(VarianceComponents spread) {
    return Values.of("driftMean", spread.speed())
        .with("driftSd", Math.sqrt(spread.between()))
        .with("sigma", Math.sqrt(spread.within()));
  }
}
