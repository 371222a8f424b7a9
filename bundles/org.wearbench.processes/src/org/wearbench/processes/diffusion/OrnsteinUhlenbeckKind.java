package org.wearbench.processes.diffusion;

import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;

/** The Ornstein–Uhlenbeck process. */
public final class OrnsteinUhlenbeckKind extends DiffusionKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Ornstein–Uhlenbeck process",
        "A level that is pulled towards a resting value, with noise: dX = k(theta − X) dt + sigma"
            + " dB. For wear that levels off.",
        MeanReversionFit.K,
        Parameter.number(
                "theta",
                "Resting level",
                "The level towards which it is pulled, on the data's scale.")
            .unit("{level}")
            .findable(),
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of a short move, over the root of its duration.")
            .positive()
            .unit("{level}/√{time}")
            .findable());
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new OrnsteinUhlenbeck(values);
  }

  @Override
  protected Values guess(DegradationData data, Values given) {
    return MeanReversionFit.fit(data, given);
  }
}
