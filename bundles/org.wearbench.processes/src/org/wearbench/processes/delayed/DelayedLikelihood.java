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
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.wiener.WienerProcess;

/**
 * The likelihood of a delayed Wiener process. A step before initiation contributes a probability;
 * the first change and every later step contribute a density.
 */
record DelayedLikelihood(InitiationSteps onsets, Values start) implements Likelihood {
  /** The work of integrating over the date of one onset, in plain densities. */
  private static final double ONSET_COST = 80;

  @Override
  public double logAt(Values values) {
    DelayedWiener process = DelayedWienerKind.process(values);
    WienerProcess growing = process.growing();
    return onsets
        .data()
        .sum(
            (unit, i) -> {
              double duration = unit.times()[i] - unit.times()[i - 1];
              double rise = unit.levels()[i] - unit.levels()[i - 1];
              if (InitiationSteps.begins(unit, i)) {
                return Math.log(
                    process.overDelay(
                        duration,
                        rise,
                        grown -> Math.exp(growing.transition(0, 0, grown).logDensity(rise))));
              }
              return InitiationSteps.waits(unit, i)
                  ? -process.initiationRate() * duration
                  : growing.transition(0, 0, duration).logDensity(rise);
            });
  }

  @Override
  public long observations() {
    return onsets.data().increments();
  }

  @Override
  public double cost() {
    return observations() + ONSET_COST * onsets.data().units().size();
  }

  @Override
  public String basis() {
    return onsets.seenWaiting() ? "steps before the first change counted as probabilities" : "";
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
    double waiting = Math.exp(-process.initiationRate() * duration);
    DoubleUnaryOperator below = grown -> process.growing().transition(0, 0, grown).below(rise);
    if (InitiationSteps.waits(unit, index)) {
      return new Residual(unit.unit(), time, 0, waiting, 1);
    }
    return Residual.of(
        unit.unit(),
        time,
        InitiationSteps.begins(unit, index)
            ? Math.min(1, waiting + process.overDelay(duration, rise, below))
            : below.applyAsDouble(duration));
  }
}
