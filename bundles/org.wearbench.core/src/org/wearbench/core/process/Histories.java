package org.wearbench.core.process;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.RandomStream;

/**
 * What a likelihood of degradation data needs beside its value: data drawn afresh, and residuals.
 *
 * @since 1.0
 */
public final class Histories {
  private Histories() {}

  /**
   * The same units, read on the same dates from the same first readings, each under the process
   * given for it.
   */
  public static DegradationData simulate(
      DegradationData data, Function<Readings, Degradation> process, RandomStream random) {
    return data.with(
        data.units().stream().map(unit -> simulate(unit, process.apply(unit), random)).toList());
  }

  private static Readings simulate(Readings unit, Degradation process, RandomStream random) {
    Trajectory path = process.newTrajectory();
    double[] levels = unit.levels().clone();
    path.restart(unit.times()[0], levels[0], random);
    for (int i = 1; i < levels.length; i++) {
      path.advance(unit.times()[i], Double.POSITIVE_INFINITY, random);
      levels[i] = process.reading(path.level(), random);
    }
    return new Readings(
        unit.unit(), unit.times(), levels, new int[levels.length], unit.covariates());
  }

  /** The law of the reading at an index, given the one before it. */
  public static Law step(MarkovDegradation process, Readings unit, int index) {
    return process.transition(
        unit.times()[index - 1], unit.levels()[index - 1], unit.times()[index]);
  }

  /** The residual of each step of a unit that is read exactly. */
  public static List<Residual> residuals(MarkovDegradation process, Readings unit) {
    return IntStream.range(1, unit.size())
        .mapToObj(
            i ->
                Residual.of(
                    unit.unit(), unit.times()[i], step(process, unit, i).below(unit.levels()[i])))
        .toList();
  }
}
