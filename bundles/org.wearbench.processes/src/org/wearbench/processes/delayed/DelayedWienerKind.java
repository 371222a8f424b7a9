package org.wearbench.processes.delayed;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.processes.law.DescribedProcess;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.wiener.WienerKind;

/**
 * The Wiener process with a random initiation time. Its moments are the separate estimators of
 * Paroissin (2015, section 3.5.2).
 */
public final class DelayedWienerKind implements ProcessKind, MomentEstimation, Variants {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Delayed Wiener process",
        "Nothing happens until a random time, such as the breakdown of a coating; then a Wiener"
            + " process sets in. Until then the readings must be exactly the start.",
        Parameter.number(
                "drift",
                "Drift",
                "The mean move towards failure per unit of time, once it has begun.")
            .unit("{level}/{time}")
            .findable(),
        WienerKind.SIGMA,
        Parameter.number(
                "initiationRate",
                "Initiation rate",
                "1 / the mean of the delay, which is exponential.")
            .positive()
            .unit("1/{time}")
            .findable());
  }

  @Override
  public ProcessModel create(Values values) {
    DelayedWiener process = process(values);
    return new DescribedProcess(
        process,
        (data, result) -> {
          result.add(
              Quantity.of("meanDelay", "Mean delay", "{time}", 1 / process.initiationRate()));
          data.ifPresent(readings -> describeErrors(process, readings, result));
        });
  }

  @Override
  public boolean describes(Dataset data) {
    return data.as(DegradationData.class).isPresent();
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    InitiationSteps onsets =
        new InitiationSteps(data.require(DegradationData.class, "degradation"));
    return new DelayedLikelihood(onsets, onsets.estimates(settings.given()));
  }

  @Override
  public Values matchMoments(Dataset data, Settings settings, String formula) {
    if (formula.equals("unit-totals")) {
      throw new Problem(
          "formula", "A delayed process has no formula from unit totals. Use \"general\".");
    }
    return likelihood(data, settings).start();
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    boolean waits =
        data.require(DegradationData.class, "degradation").units().stream()
            .anyMatch(unit -> unit.size() > 1 && InitiationSteps.waits(unit, 1));
    return waits ? List.of(new Variant("", Settings.defaults(declaration()))) : List.of();
  }

  static DelayedWiener process(Values values) {
    return new DelayedWiener(
        values.number("drift"), values.number("sigma"), values.number("initiationRate"), 0);
  }

  /** From the expected information on the delay, and the time of growth that was seen. */
  private static void describeErrors(
      DelayedWiener process, DegradationData data, ResultBuilder result) {
    double rate = process.initiationRate();
    double information =
        data.sum(
            (unit, i) -> {
              double duration = unit.times()[i] - unit.times()[i - 1];
              return InitiationSteps.waits(unit, 0)
                  ? Math.exp(-rate * (unit.times()[i - 1] - unit.times()[0]))
                      * duration
                      * duration
                      / Math.expm1(rate * duration)
                  : 0;
            });
    Increments growth = new InitiationSteps(data).growth();
    result.add(
        Table.builder(
                "momentErrors",
                "Large-sample standard errors of the separate estimates from these dates")
            .column("parameter", "Parameter", "")
            .column("standardError", "Standard error", "")
            .row("initiationRate", 1 / Math.sqrt(information))
            .row("drift", process.sigma() / Math.sqrt(Increments.total(growth.durations())))
            .row("sigma", process.sigma() / Math.sqrt(2.0 * growth.size()))
            .build());
  }
}
