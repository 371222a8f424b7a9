package org.wearbench.analyses.fit.backtest;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** A unit's record, with the process and the component that were fitted without it. */
record HeldOutUnit(Readings unit, Degradation process, Optional<Subject> component) {
  /**
   * The index of its first reading at the threshold, or its number of readings if there is none.
   */
  int crossing() {
    double threshold =
        component.flatMap(Subject::wear).map(Wear::threshold).orElse(Double.POSITIVE_INFINITY);
    return IntStream.range(0, unit.size())
        .filter(i -> unit.levels()[i] >= threshold)
        .findFirst()
        .orElse(unit.size());
  }

  /** Whether its record reaches the threshold. */
  boolean failed() {
    return crossing() < unit.size();
  }

  /** When it failed, by a straight line between two readings; infinite if it did not. */
  double failureAge() {
    int after = crossing();
    if (!failed() || after == 0) {
      return failed() ? unit.times()[0] : Double.POSITIVE_INFINITY;
    }
    double share =
        (component.flatMap(Subject::wear).orElseThrow().threshold() - unit.levels()[after - 1])
            / (unit.levels()[after] - unit.levels()[after - 1]);
    return unit.times()[after - 1] + share * (unit.times()[after] - unit.times()[after - 1]);
  }
}
