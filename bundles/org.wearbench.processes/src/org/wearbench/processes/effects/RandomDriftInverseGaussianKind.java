package org.wearbench.processes.effects;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.inversegaussian.InverseGaussianKind;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.TrendKind;

/** The inverse Gaussian process with a normal inverse of the mean speed for each unit. */
public final class RandomDriftInverseGaussianKind extends RandomEffectsKind {
  @Override
  protected Declaration family() {
    return Declaration.of(
        "Inverse Gaussian process, units differ",
        "An inverse Gaussian process whose slowness δ, the inverse of the mean speed, each unit draws from a normal law. A rise over a time h is IG(h/δ, precision·h²).",
        Parameter.number(
                "inverseMeanMean",
                "Mean slowness",
                "The mean over units of the time taken per unit of rise.")
            .positive()
            .unit("{time}/{level}")
            .findable(),
        Parameter.number(
                "inverseMeanSd", "Spread of the slowness", "Its standard deviation between units.")
            .in(Domain.NON_NEGATIVE)
            .unit("{time}/{level}")
            .findable(),
        Parameter.number("precision", "Precision", "The greater it is, the steadier a unit's wear.")
            .positive()
            .unit("{level}/{time}²")
            .findable());
  }

  @Override
  protected TrendKind plain() {
    return new InverseGaussianKind();
  }

  @Override
  RandomEffect speeds(Values values, PowerClock clock) {
    return new NormalInverseMeanEffect(
        values.number("inverseMeanMean"),
        values.number("inverseMeanSd"),
        values.number("precision"),
        clock);
  }

  @Override
  Values typical(Values values) {
    double slowness = values.number("inverseMeanMean");
    return Values.of("mean", 1 / slowness)
        .with("shape", values.number("precision") * slowness * slowness);
  }

  @Override
  Values matching(VarianceComponents spread) {
    double speed = spread.speed();
    return Values.of("inverseMeanMean", 1 / speed)
        .with("inverseMeanSd", Math.sqrt(spread.between()) / (speed * speed))
        .with("precision", speed * speed * speed / spread.within());
  }
}
