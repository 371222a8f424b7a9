package org.wearbench.processes.perturbed;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.processes.gamma.GammaKind;
import org.wearbench.processes.gamma.GammaProcess;
import org.wearbench.processes.gauge.ExactReadings;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.trend.Acceleration;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.TrendKind;
import org.wearbench.processes.trend.UnitClocks;
import org.wearbench.processes.wiener.WienerKind;

/**
 * A gamma process plus an independent Brownian motion. Covariates speed up the gamma part alone.
 */
public final class PerturbedGammaKind extends TrendKind implements MomentEstimation {
  /** The work of inverting one transform, in plain densities. */
  static final double STEP_COST = 40;

  @Override
  protected Declaration family() {
    return Declaration.of(
        "Perturbed gamma process",
        "A gamma process plus Brownian noise that builds up over time: readings that trend upwards"
            + " but sometimes drop. Failure is the first passage; the analysis last-passage gives"
            + " the last.",
        GammaKind.SHAPE,
        GammaKind.RATE,
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of the noise over one unit of time. At 0 the process is a"
                    + " gamma process.")
            .in(Domain.NON_NEGATIVE)
            .unit("{level}/√{time}")
            .findable());
  }

  @Override
  protected MarkovDegradation process(Values values, PowerClock clock) {
    double shape = values.number("shape") * clock.factor();
    double sigma = values.number("sigma");
    return sigma == 0
        ? new GammaProcess(shape, values.number("rate"), PowerClock.PLAIN)
        : new PerturbedProcess(0, sigma, new JumpProcess.Gamma(shape, values.number("rate")));
  }

  @Override
  protected ReadingModel readings(Values values, PowerClock clock, Gauge gauge) {
    return new ExactReadings(process(values, clock), gauge);
  }

  @Override
  protected boolean monotone() {
    return false;
  }

  @Override
  protected boolean filters() {
    return false;
  }

  @Override
  protected boolean bends() {
    return false;
  }

  @Override
  protected double stepCost() {
    return STEP_COST;
  }

  @Override
  protected TrendKind plain() {
    return new WienerKind();
  }

  @Override
  protected void describe(Values values, DegradationData data, ResultBuilder result) {
    PerturbedMoments.describeErrors(values, Increments.of(data), result);
  }

  @Override
  public IncrementStatistics summarise(Increments steps) {
    return new IncrementStatistics() {
      @Override
      public double logAt(Values values) {
        return IntStream.range(0, steps.ends().length)
            .mapToDouble(
                u -> {
                  MarkovDegradation process =
                      process(values, new PowerClock(1, steps.factors()[u]));
                  return steps.sum(
                      u,
                      j ->
                          process
                              .transition(0, 0, steps.durations()[j])
                              .logDensity(steps.rises()[j]));
                })
            .sum();
      }

      @Override
      public Values best(Values given) {
        if (given.has("shape") && given.has("rate") && given.has("sigma")) {
          return given;
        }
        SampleCumulants cumulants = SampleCumulants.about(steps, steps.speed()).requireRise();
        steps.requireScatter(steps.speed());
        double share = cumulants.startingShare();
        double rate =
            given
                .optionalNumber("rate")
                .orElse(
                    given.has("shape")
                        ? given.number("shape") / cumulants.first()
                        : cumulants.first() / (share * cumulants.second()));
        return Values.of("shape", cumulants.first() * rate)
            .with("rate", rate)
            .with(
                "sigma",
                Math.sqrt(
                    (1 - share)
                        * cumulants.second()
                        * Increments.total(steps.spans())
                        / Increments.total(steps.durations())))
            .with(given);
      }
    };
  }

  @Override
  public Values matchMoments(Dataset dataset, Settings settings, String formula) {
    if (formula.equals("unit-totals")) {
      throw new Problem(
          "formula", "A perturbed gamma process has no formula from unit totals. Use \"general\".");
    }
    if (Stream.of("shape", "rate", "sigma").anyMatch(settings.given()::has)) {
      throw new Problem(
          "kind",
          "The moments of a perturbed gamma process give shape, rate and sigma together. To hold"
              + " one of them, use maximum-likelihood.");
    }
    Values given = settings.given().with("exponent", 1);
    UnitClocks trend = new UnitClocks(exactReadings(dataset, settings), given);
    Values clocks = trend.leastSquares(given);
    Increments steps = trend.steps(clocks);
    return clocks.with(
        Acceleration.of(given).terms().isEmpty()
            ? PerturbedMoments.plain(steps)
            : PerturbedMoments.twoStage(steps));
  }
}
