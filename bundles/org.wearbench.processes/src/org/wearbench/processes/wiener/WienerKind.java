package org.wearbench.processes.wiener;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.gauge.ExactReadings;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.KalmanReadings;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.trend.IncrementMoments;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PlainTrendKind;
import org.wearbench.processes.trend.PowerClock;

/** The Wiener process, linear or power-law. */
public final class WienerKind extends PlainTrendKind {
  /** The noise of a Wiener process. */
  public static final Parameter SIGMA =
      Parameter.number(
              "sigma", "Noise", "The standard deviation of the move over one unit of time.")
          .positive()
          .unit("{level}/√{time}")
          .findable();

  @Override
  protected Declaration family() {
    return Declaration.of(
        "Wiener process",
        "A trend with Brownian noise, drift·t^exponent + sigma·B(t): an indicator that may fall"
            + " back between readings.",
        Parameter.number(
                "drift",
                "Drift",
                "The mean move towards failure per unit of time, or of time to the exponent.")
            .unit("{level}/{time}")
            .findable(),
        SIGMA);
  }

  @Override
  protected WienerProcess process(Values values, PowerClock clock) {
    return new WienerProcess(values.number("drift"), values.number("sigma"), clock);
  }

  @Override
  public IncrementStatistics summarise(Increments steps) {
    return new WienerStatistics(steps);
  }

  @Override
  protected boolean monotone() {
    return false;
  }

  @Override
  protected Values moments(Increments all, Values given, String formula) {
    Increments steps = IncrementMoments.stepsFor(formula, all);
    double[] x = steps.rises();
    double[] d = steps.spans();
    double[] h = steps.durations();
    boolean general = formula.equals("general");
    double drift =
        given
            .optionalNumber("drift")
            .orElse(general ? steps.speed() : steps.sum(j -> x[j] / d[j]) / steps.size());
    if (!given.has("sigma")) {
      steps.requireScatter(drift);
    }
    double span = Increments.total(d);
    // What the fitted drift takes from the expected sum of squares: 1 when the trend is linear.
    double used =
        general && !given.has("drift")
            ? 2 - steps.sum(j -> d[j] / span * d[j] / span / h[j]) * Increments.total(h)
            : 0;
    return Values.of("drift", drift)
        .with(
            "sigma",
            Math.sqrt(
                steps.sum(j -> Math.pow(x[j] - drift * d[j], 2) / h[j]) / (steps.size() - used)));
  }

  @Override
  protected ReadingModel readings(Values values, PowerClock clock, Gauge gauge) {
    WienerProcess process = process(values, clock);
    return gauge.sd() == 0
        ? new ExactReadings(process, gauge)
        : new KalmanReadings(
            new KalmanReadings.WienerParameters(
                values.number("drift"), 0, values.number("sigma"), clock, PowerClock.PLAIN),
            gauge.sd(),
            (drift, driftSd) -> process);
  }
}
