package org.wearbench.processes.diffusion;

import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.processes.scale.Rescaled;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.wiener.WienerProcess;
import org.wearbench.processes.wiener.WienerStatistics;

/**
 * dX = mu·X dt + sigma·X dB, so that ln X is a Wiener process of drift mu − sigma²/2. For a falling
 * indicator mu changes its sign.
 */
public final class GeometricBrownianKind extends DiffusionKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Geometric Brownian motion",
        "A positive indicator whose growth and noise are both proportional to its level. It must"
            + " start above 0.",
        Parameter.number("mu", "Growth rate", "The relative speed of the mean, towards failure.")
            .unit("1/{time}")
            .findable(),
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of the move of ln(value) over one unit of time.")
            .positive()
            .unit("1/√{time}")
            .findable());
  }

  @Override
  public MarkovDegradation create(Values values) {
    double sigma = values.number("sigma");
    double mu = values.number("mu");
    return Rescaled.ofLogarithm(
        direction ->
            new WienerProcess(mu - direction.orient(sigma * sigma / 2), sigma, PowerClock.PLAIN));
  }

  @Override
  protected Values guess(DegradationData data, Values given) {
    Values logs = new WienerStatistics(Increments.of(logarithms(data))).best(given);
    double sigma = logs.number("sigma");
    return Values.of("mu", logs.number("drift") + data.direction().orient(sigma * sigma / 2))
        .with("sigma", sigma);
  }
}
