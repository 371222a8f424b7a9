package org.wearbench.processes.trend;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.Steps;
import org.wearbench.numerics.RandomStream;

/** A family whose mean follows a power of time. */
public abstract class TrendKind implements ProcessKind {
  static final Parameter EXPONENT =
      Parameter.number(
              "exponent",
              "Exponent",
              "The mean grows as age to this power. List it without a value to estimate it.")
          .positive()
          .findable()
          .byDefault("1");

  protected abstract Degradation process(Values values, PowerClock clock);

  protected abstract Summary summarise(Increments steps);

  protected abstract boolean monotone();

  protected abstract Values moments(Increments steps, Values given, String formula);

  @Override
  public Degradation create(Values values) {
    return process(values, new PowerClock(values.number("exponent"), 1));
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof DegradationData;
  }

  @Override
  public Likelihood likelihood(Dataset dataset, Settings settings) {
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    Steps.requireDistinctTimes(data);
    if (monotone()) {
      Steps.requireRises(data);
    }
    Increments steps = Increments.of(data);
    Values given = settings.given();
    DoubleFunction<Summary> at = b -> summarise(steps.on(data, u -> new PowerClock(b, 1)));
    double exponent =
        given
            .optionalNumber("exponent")
            .orElseGet(
                () ->
                    Math.exp(
                        Climb.top(
                                p -> {
                                  Summary s = at.apply(Math.exp(p[0]));
                                  return s.logAt(s.best(given));
                                },
                                1)
                            .orElse(new double[1])[0]));
    Summary summary = at.apply(exponent);
    Values best = given.with(summary.best(given)).with("exponent", exponent);
    return new Likelihood() {
      @Override
      public double logAt(Values values) {
        return (values.number("exponent") == exponent
                ? summary
                : at.apply(values.number("exponent")))
            .logAt(values);
      }

      @Override
      public Values start() {
        return best;
      }

      @Override
      public Optional<Values> maximum() {
        return Optional.of(best);
      }

      @Override
      public long observations() {
        return steps.size();
      }

      @Override
      public Optional<Dataset> simulate(Values values, RandomStream random) {
        return Optional.of(Histories.simulate(data, unit -> create(values), random));
      }

      @Override
      public List<Residual> residuals(Values values) {
        return data.units().stream()
            .flatMap(unit -> Histories.residuals((MarkovDegradation) create(values), unit).stream())
            .toList();
      }
    };
  }

  public Values matchMoments(Dataset dataset, Settings settings, String formula) {
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    double exponent = likelihood(data, settings).start().number("exponent");
    return moments(
            Increments.of(data).on(data, u -> new PowerClock(exponent, 1)),
            settings.given(),
            formula)
        .with("exponent", exponent)
        .with(settings.given());
  }
}
