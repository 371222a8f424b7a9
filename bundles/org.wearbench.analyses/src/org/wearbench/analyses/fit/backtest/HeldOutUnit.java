package org.wearbench.analyses.fit.backtest;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.UncertainLevel;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/**
 * A unit's record, with the process and the component that were fitted without it.
 *
 * @param crossing the index of the first reading that shows a failure, or the number of readings if
 *     none does
 */
record HeldOutUnit(Readings unit, Degradation process, Optional<Subject> component, int crossing) {
  static HeldOutUnit of(Readings unit, Degradation process, Optional<Subject> component) {
    return new HeldOutUnit(
        unit,
        process,
        component,
        IntStream.range(0, unit.size())
            .filter(
                i ->
                    component
                        .flatMap(Subject::wear)
                        .filter(wear -> showsFailure(wear, unit, i))
                        .isPresent())
            .findFirst()
            .orElse(unit.size()));
  }

  /** With gauge error, the readings so far must also make it likelier than not. */
  private static boolean showsFailure(Wear wear, Readings unit, int index) {
    if (unit.levels()[index] < wear.threshold()) {
      return false;
    }
    return wear.process()
        .as(GaugeError.class)
        .filter(error -> unit.levels()[index] < error.surelyPast(wear.threshold()))
        .flatMap(error -> wear.given(unit.first(index + 1)).process().as(UncertainLevel.class))
        .filter(level -> level.law().below(wear.threshold()) > 0.5)
        .isEmpty();
  }

  /** Its process from the last of some of its readings on. */
  Degradation given(Readings history) {
    // A start at a later age is the mean of some first readings, and no part of this unit's record.
    return component
        .flatMap(Subject::wear)
        .filter(wear -> wear.startAge() == 0)
        .map(wear -> wear.given(history).process())
        .orElseGet(() -> process.given(history));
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
    // A noisy reading before the crossing may be past the threshold too.
    return unit.times()[after - 1]
        + (share > 0 && share <= 1 ? share : 0.5) * (unit.times()[after] - unit.times()[after - 1]);
  }
}
