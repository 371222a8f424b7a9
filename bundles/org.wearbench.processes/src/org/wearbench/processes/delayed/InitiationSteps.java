package org.wearbench.processes.delayed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Steps;
import org.wearbench.numerics.Roots;
import org.wearbench.processes.scale.ReadingSubsets;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.wiener.WienerStatistics;

/**
 * The steps between readings, sorted into those before initiation, those in which it happened, and
 * those after it.
 */
final class InitiationSteps {
  private final DegradationData data;
  private final Increments growth;
  private final double waited;
  private final double[] onsetDurations;

  /** Splits some data. */
  InitiationSteps(DegradationData data) {
    Steps.requireDistinctTimes(data);
    this.data = data;
    growth =
        Increments.of(
            data.with(
                data.units().stream()
                    .map(unit -> ReadingSubsets.keep(unit, i -> !waits(unit, i)))
                    .filter(unit -> unit.size() > 0)
                    .toList()));
    waited = data.sum((unit, i) -> waits(unit, i) ? unit.times()[i] - unit.times()[i - 1] : 0);
    onsetDurations =
        data.units().stream()
            .flatMapToDouble(
                unit ->
                    IntStream.range(1, unit.size())
                        .filter(i -> begins(unit, i))
                        .mapToDouble(i -> unit.times()[i] - unit.times()[i - 1]))
            .toArray();
  }

  /**
   * Whether nothing has happened by a reading: it and all before it show the level at time 0, or 0
   * if the first comes later.
   */
  static boolean waits(Readings unit, int index) {
    double start = unit.times()[0] == 0 ? unit.levels()[0] : 0;
    return IntStream.rangeClosed(0, index).allMatch(i -> unit.levels()[index - i] == start);
  }

  static boolean begins(Readings unit, int index) {
    return !waits(unit, index) && waits(unit, index - 1);
  }

  DegradationData data() {
    return data;
  }

  /** The steps after each unit's first change. */
  Increments growth() {
    return growth;
  }

  /** Whether any unit was seen to wait through a whole step. */
  boolean seenWaiting() {
    return waited > 0;
  }

  /**
   * The delay from the steps in which growth began, and the drift and noise from the steps after
   * those.
   */
  Values estimates(Values given) {
    Values found =
        DelayedWienerKind.countsFirstChange(given)
                && InitiationLaw.of(given) == InitiationLaw.EXPONENTIAL
            ? Values.of(
                "initiationRate", given.optionalNumber("initiationRate").orElseGet(this::rate))
            : InitiationDates.of(data).best(InitiationLaw.of(given), given);
    if (given.has("drift") && given.has("sigma")) {
      return found.with(given);
    }
    if (growth.size() < 2) {
      throw new Problem(
          "dataset",
          "No estimate exists: drift and sigma need two steps or more after a unit's first change."
              + " Add later readings, or give both.");
    }
    Values line = new WienerStatistics(growth).best(given);
    return found
        .with(line)
        .with(
            "sigma",
            line.number("sigma")
                * Math.sqrt(growth.size() / (growth.size() - (given.has("drift") ? 0 : 1.0))))
        .with(given);
  }

  private double rate() {
    if (onsetDurations.length == 0 && seenWaiting()) {
      throw new Problem(
          "initiationRate",
          "No estimate exists: no unit has begun to wear, so initiationRate would be 0. Add later"
              + " readings, or give it.");
    }
    if (!seenWaiting()) {
      throw new Problem(
          "initiationRate",
          "No estimate exists: every unit had begun to wear by its first reading, so initiationRate"
              + " would be infinite. Use wiener, or give it.");
    }
    return Roots.ofIncreasing(
        rate -> waited - Arrays.stream(onsetDurations).map(h -> h / Math.expm1(rate * h)).sum(),
        onsetDurations.length / waited);
  }
}
