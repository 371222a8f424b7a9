package org.wearbench.processes.scale;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;

/** Selects readings. */
public final class ReadingSubsets {
  private ReadingSubsets() {}

  /** The readings of a unit whose indices pass a test. */
  public static Readings keep(Readings unit, IntPredicate test) {
    int[] kept = IntStream.range(0, unit.size()).filter(test).toArray();
    return kept.length == unit.size()
        ? unit
        : new Readings(
            unit.unit(),
            Arrays.stream(kept).mapToDouble(i -> unit.times()[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> unit.levels()[i]).toArray(),
            Arrays.stream(kept).map(i -> unit.lines()[i]).toArray(),
            unit.covariates());
  }

  /** The data with each unit changed. */
  public static DegradationData map(DegradationData data, UnaryOperator<Readings> change) {
    return data.with(data.units().stream().map(change).toList());
  }
}
