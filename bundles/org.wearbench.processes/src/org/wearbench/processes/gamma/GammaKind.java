package org.wearbench.processes.gamma;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Trigamma;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.JeffreysPrior;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.trend.IncrementMoments;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PlainTrendKind;
import org.wearbench.processes.trend.PowerClock;

/** The gamma process, linear or power-law. */
public final class GammaKind extends PlainTrendKind implements JeffreysPrior {
  /** The shape of a gamma process. */
  public static final Parameter SHAPE =
      Parameter.number(
              "shape",
              "Shape",
              "The gamma shape gained per unit of time, or of time to the exponent.")
          .positive()
          .unit("1/{time}")
          .findable();

  /** The rate of a gamma process. */
  public static final Parameter RATE =
      Parameter.number(
              "rate", "Rate", "The gamma rate, which is 1 / scale. The mean speed is shape / rate.")
          .positive()
          .unit("1/{level}")
          .findable();

  /**
   * From here on shape·ψ′(shape) − 1 would cancel, and two terms of its series are exact to
   * rounding.
   */
  private static final double LARGE_SHAPE = 1e4;

  @Override
  public Dataset prepare(Dataset data, Optional<Dataset> covariates) {
    if (data.as(LifetimeData.class).isPresent()) {
      throw new Problem(
          "kind",
          "\"gamma\" is a process of wear, which is fitted to degradation readings. For a gamma law"
              + " of lifetimes, write kind=\"gamma-life\".");
    }
    return super.prepare(data, covariates);
  }

  @Override
  protected Declaration family() {
    return Declaration.of(
        "Gamma process",
        "Damage that only grows, by many small jumps: wear, corrosion, erosion.",
        SHAPE,
        RATE);
  }

  @Override
  protected GammaProcess process(Values values, PowerClock clock) {
    return new GammaProcess(values.number("shape"), values.number("rate"), clock);
  }

  @Override
  public IncrementStatistics summarise(Increments steps) {
    return new GammaStatistics(steps);
  }

  @Override
  protected boolean monotone() {
    return true;
  }

  @Override
  protected Values moments(Increments steps, Values given, String formula) {
    IncrementMoments moments = IncrementMoments.of(steps, formula, OptionalDouble.empty());
    if (given.has("shape")) {
      return Values.of("rate", given.number("shape") / moments.mean());
    }
    if (!given.has("rate")) {
      IncrementMoments.stepsFor(formula, steps).requireScatter(moments.mean());
    }
    double rate = given.optionalNumber("rate").orElse(moments.mean() / moments.variance());
    return Values.of("shape", moments.mean() * rate).with("rate", rate);
  }

  /**
   * √(shape·ψ′(shape) − 1)/rate, for an increment over one unit of time (Paroissin 2015, section
   * 4.1.2).
   */
  @Override
  public double logJeffreys(Values values, Settings settings) {
    if (settings.unknowns().stream()
        .anyMatch(unknown -> !List.of("shape", "rate").contains(unknown.name()))) {
      throw new Problem(
          "prior",
          "Jeffreys' prior is known only for the shape and the rate of a gamma process. Give the"
              + " other parameters, or choose another prior.");
    }
    double shape = values.number("shape");
    if (settings.given().has("rate")) {
      return Math.log(Trigamma.value(shape)) / 2;
    }
    double information =
        shape < LARGE_SHAPE
            ? shape * Trigamma.value(shape) - 1
            : (1 + 1 / (3 * shape)) / (2 * shape);
    return Math.log(information) / 2 - Math.log(values.number("rate"));
  }

  @Override
  protected ReadingModel readings(Values values, PowerClock clock, Gauge gauge) {
    return gauge.reading(process(values, clock));
  }
}
