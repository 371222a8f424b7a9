package org.wearbench.processes.diffusion;

import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.Rescaled;

/** A process whose logarithm is an Ornstein–Uhlenbeck process. */
public final class LogOrnsteinUhlenbeckKind extends DiffusionKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Log Ornstein–Uhlenbeck process",
        "A positive indicator whose logarithm is pulled towards a resting value, with noise. It"
            + " must start above 0.",
        MeanReversionFit.K,
        Parameter.number(
                "theta", "Resting logarithm", "The value towards which ln(value) is pulled.")
            .findable(),
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of a short move of ln(value), over the root of its"
                    + " duration.")
            .positive()
            .unit("1/√{time}")
            .findable());
  }

  @Override
  public MarkovDegradation create(Values values) {
    return Rescaled.markov(new OrnsteinUhlenbeck(values), ModelScales.LOG_LEVEL);
  }

  @Override
  protected Values guess(DegradationData data, Values given) {
    return MeanReversionFit.fit(logarithms(data), given);
  }
}
