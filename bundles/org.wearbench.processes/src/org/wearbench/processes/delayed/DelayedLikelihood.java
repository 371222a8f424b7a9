package org.wearbench.processes.delayed;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Histories;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.wiener.WienerProcess;

/**
 * The likelihood of a delayed Wiener process. Every step after a unit's first change contributes a
 * density. The first change contributes either its density, after the chances of the steps before
 * it; or only the chance that it came between its two readings.
 *
 * @param dates present in the second case
 */
record DelayedLikelihood(InitiationSteps onsets, Optional<InitiationDates> dates, Values start)
    implements Likelihood {
  /** The work of integrating over the date of one onset, in plain densities. */
  private static final double ONSET_COST = 80;

  @Override
  public double logAt(Values values) {
    DelayedWiener process = DelayedWienerKind.process(values);
    WienerProcess growing = process.growing();
    double steps =
        onsets
            .data()
            .sum(
                (unit, i) -> {
                  double from = unit.times()[i - 1];
                  double duration = unit.times()[i] - from;
                  double rise = unit.levels()[i] - unit.levels()[i - 1];
                  if (!InitiationSteps.waits(unit, i - 1)) {
                    return growing.transition(0, 0, duration).logDensity(rise);
                  }
                  if (dates.isPresent()) {
                    return 0;
                  }
                  return InitiationSteps.waits(unit, i)
                      ? process.initiation().after(from).logReliability(duration)
                      : Math.log(
                          process.overDelay(
                              from,
                              duration,
                              rise,
                              grown -> Math.exp(growing.transition(0, 0, grown).logDensity(rise))));
                });
    return steps + dates.map(known -> known.logLikelihood(process.initiation())).orElse(0.0);
  }

  @Override
  public long observations() {
    return onsets.data().increments();
  }

  @Override
  public double cost() {
    return observations() + (dates.isPresent() ? 1 : ONSET_COST) * onsets.data().units().size();
  }

  @Override
  public String basis() {
    return dates.isPresent()
        ? "steps up to the first change counted as probabilities"
        : onsets.seenWaiting() ? "steps before the first change counted as probabilities" : "";
  }

  @Override
  public List<Message> remarks() {
    return dates.isPresent()
        ? List.of(
            Message.info(
                "The size of each unit's first change is left out. Compare the likelihood, AIC and BIC only with fits that have the same firstChange."))
        : List.of();
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    DelayedWiener process = DelayedWienerKind.process(values);
    return Optional.of(
        Histories.simulate(onsets.data(), unit -> process.given(unit.first(1)), random));
  }

  @Override
  public List<Residual> residuals(Values values) {
    DelayedWiener process = DelayedWienerKind.process(values);
    return onsets.data().units().stream()
        .flatMap(unit -> IntStream.range(1, unit.size()).mapToObj(i -> residual(process, unit, i)))
        .toList();
  }

  /** No change counts as the least outcome of a step. */
  private static Residual residual(DelayedWiener process, Readings unit, int index) {
    double time = unit.times()[index];
    double duration = time - unit.times()[index - 1];
    double rise = unit.levels()[index] - unit.levels()[index - 1];
    double waiting = process.initiation().after(time - duration).reliability(duration);
    DoubleUnaryOperator below = grown -> process.growing().transition(0, 0, grown).below(rise);
    if (InitiationSteps.waits(unit, index)) {
      return new Residual(unit.unit(), time, 0, waiting, 1);
    }
    return Residual.of(
        unit.unit(),
        time,
        InitiationSteps.begins(unit, index)
            ? Math.min(1, waiting + process.overDelay(time - duration, duration, rise, below))
            : below.applyAsDouble(duration));
  }
}
