package org.wearbench.processes.inversegaussian;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.trend.IncrementMoments;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PlainTrendKind;
import org.wearbench.processes.trend.PowerClock;

/** The inverse Gaussian process, linear or power-law. */
public final class InverseGaussianKind extends PlainTrendKind {
  @Override
  protected Declaration family() {
    return Declaration.of(
        "Inverse Gaussian process",
        "Damage that only grows, with fewer tiny steps and more large ones than a gamma process has.",
        Parameter.number(
                "mean", "Mean speed", "The mean rise per unit of time, or of time to the exponent.")
            .positive()
            .unit("{level}/{time}")
            .findable(),
        Parameter.number("shape", "Shape", "The mean of a rise over its variance.")
            .positive()
            .unit("1/{level}")
            .findable());
  }

  @Override
  protected InverseGaussianProcess process(Values values, PowerClock clock) {
    return new InverseGaussianProcess(values.number("mean"), values.number("shape"), clock);
  }

  @Override
  public IncrementStatistics summarise(Increments steps) {
    return new InverseGaussianStatistics(steps);
  }

  @Override
  protected boolean monotone() {
    return true;
  }

  @Override
  protected Values moments(Increments steps, Values given, String formula) {
    IncrementMoments moments = IncrementMoments.of(steps, formula, given.optionalNumber("mean"));
    if (!given.has("shape")) {
      IncrementMoments.stepsFor(formula, steps).requireScatter(moments.mean());
    }
    return Values.of("mean", moments.mean()).with("shape", moments.mean() / moments.variance());
  }

  @Override
  protected ReadingModel readings(Values values, PowerClock clock, Gauge gauge) {
    return gauge.reading(process(values, clock));
  }
}
