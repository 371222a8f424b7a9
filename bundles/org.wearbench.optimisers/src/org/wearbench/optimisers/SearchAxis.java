package org.wearbench.optimisers;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.policy.Variable;

/**
 * The values that one variable may take, and the stretch of them that is being searched.
 *
 * @param cell the distance between neighbouring points of the survey, on the variable's spacing
 */
record SearchAxis(Variable variable, double low, double high, double cell) {
  /** A descent may stop this share of a cell short of the end for which it is heading. */
  private static final double AT_END = 0.01;

  /** The axis whose survey has about so many points. */
  static SearchAxis of(Variable variable, int points) {
    double[] nodes = variable.grid(points);
    double low = nodes[0];
    double high = nodes[nodes.length - 1];
    return new SearchAxis(
        variable,
        low,
        high,
        (variable.spacing().position(high) - variable.spacing().position(low)) / (points - 1));
  }

  double position(double value) {
    return variable.spacing().position(value);
  }

  /** The allowed ends, infinity included. */
  double[] ends() {
    Domain allowed = variable.allowed();
    return DoubleStream.of(allowed.low(), allowed.high())
        .filter(allowed::contains)
        .map(variable::nearest)
        .filter(allowed::contains)
        .toArray();
  }

  /** The points of the survey, with the kinks, the cliffs and the ends. */
  double[] nodes(int points) {
    return Stream.of(
            Arrays.stream(variable.grid(points)),
            Arrays.stream(ends()),
            Stream.concat(variable.kinks().stream(), variable.cliffs().stream())
                .mapToDouble(Double::doubleValue)
                .map(variable::nearest))
        .flatMapToDouble(values -> values)
        .filter(variable.allowed()::contains)
        .sorted()
        .distinct()
        .toArray();
  }

  boolean isKink(double value) {
    return variable.kinks().contains(value);
  }

  /**
   * The value some cells away, stopping at a kink or at the end of the stretch. Infinity stays put.
   */
  double move(double from, double cells) {
    if (cells == 0 || Double.isInfinite(position(from))) {
      return from;
    }
    double to = variable.spacing().value(position(from) + cells * cell);
    for (double kink : variable.kinks()) {
      if (Math.min(from, to) < kink && kink < Math.max(from, to)) {
        to = kink;
      }
    }
    return variable.nearest(Math.max(Math.min(low, from), Math.min(Math.max(high, from), to)));
  }

  /** As {@link #move}, but by at least one step of a discrete variable. */
  double neighbour(double from, double cells) {
    double to = move(from, cells);
    if (to == from && Double.isFinite(from)) {
      double next = variable.adjacent(from, cells);
      return next >= Math.min(low, from) && next <= Math.max(high, from) ? next : from;
    }
    return to;
  }

  /** -1 or 1 if a value is at or beyond the lower or upper end of the stretch, and otherwise 0. */
  int side(double value) {
    double place = position(value);
    if (Double.isInfinite(place)) {
      return 0;
    }
    return place <= position(low) + AT_END * cell
        ? -1
        : place >= position(high) - AT_END * cell ? 1 : 0;
  }

  /** The stretch, carried some cells past a value at its end, as far as is allowed. */
  SearchAxis beyond(double value, double cells) {
    int side = side(value);
    if (side == 0) {
      return this;
    }
    Domain allowed = variable.allowed();
    double end = side < 0 ? allowed.low() : allowed.high();
    double to = variable.spacing().value(position(value) + side * cells * cell);
    if (!allowed.contains(to)) {
      to = allowed.contains(end) ? end : end + (value - end) / cells;
    }
    to = variable.nearest(to);
    if (!allowed.contains(to) || !Double.isFinite(position(to))) {
      return this;
    }
    return new SearchAxis(variable, Math.min(low, to), Math.max(high, to), cell);
  }

  /** A value, or else the nearest end of the stretch if the value is not allowed. */
  double admit(double value) {
    return variable.allowed().contains(value) ? value : Math.max(low, Math.min(high, value));
  }

  /** Whether two values are within half a cell of each other. */
  boolean near(double one, double other) {
    return one == other || Math.abs(position(one) - position(other)) < cell / 2;
  }
}
