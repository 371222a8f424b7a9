package org.wearbench.data.degradation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;

/** Judges whether readings lack a first one at time 0 whose level is plain. */
final class OriginProposal {
  /**
   * A path that starts from 0 as t^b, with b below this, more likely starts from some other level.
   */
  private static final double LEAST_EXPONENT = 0.25;

  /** How near to 1 or 100 a falling path must lead back, as a share of its whole fall. */
  private static final double NEARNESS = 0.15;

  private OriginProposal() {}

  /** The level at time 0 to propose, on the scale of the file. */
  static OptionalDouble propose(DegradationData data) {
    Direction direction = data.direction();
    List<Readings> late = data.units().stream().filter(unit -> unit.times()[0] > 0).toList();
    double[] atZero =
        data.units().stream()
            .filter(unit -> unit.times()[0] == 0)
            .mapToDouble(unit -> direction.orient(unit.levels()[0]))
            .distinct()
            .toArray();
    if (late.isEmpty() || atZero.length > 0) {
      return !late.isEmpty() && atZero.length == 1
          ? OptionalDouble.of(atZero[0])
          : OptionalDouble.empty();
    }
    List<Readings> paths = late.stream().filter(unit -> unit.size() > 1).toList();
    // Equal first readings are a baseline already.
    if (paths.isEmpty()
        || late.size() > 1
            && late.stream().mapToDouble(unit -> unit.levels()[0]).distinct().count() == 1) {
      return OptionalDouble.empty();
    }
    double time = mean(paths, unit -> unit.times()[0]);
    double level = mean(paths, unit -> direction.orient(unit.levels()[0]));
    double laterTime = mean(paths, unit -> unit.times()[Math.min(2, unit.size() - 1)]);
    double laterLevel =
        mean(paths, unit -> direction.orient(unit.levels()[Math.min(2, unit.size() - 1)]));
    double lastLevel = mean(paths, unit -> direction.orient(unit.lastLevel()));
    if (Math.abs(level) <= Math.abs(lastLevel) / 2
        && level * lastLevel > 0
        && Math.log(laterLevel / level) >= LEAST_EXPONENT * Math.log(laterTime / time)) {
      return OptionalDouble.of(0);
    }
    double back = level - time * (laterLevel - level) / (laterTime - time);
    return DoubleStream.of(0, 1, 100)
        .filter(
            whole ->
                (whole == 0 || direction == Direction.FALLING && level < whole)
                    && Math.abs(back - whole) <= NEARNESS * Math.abs(lastLevel - whole))
        .findFirst();
  }

  private static double mean(List<Readings> units, ToDoubleFunction<Readings> number) {
    return units.stream().mapToDouble(number).average().orElseThrow();
  }
}
