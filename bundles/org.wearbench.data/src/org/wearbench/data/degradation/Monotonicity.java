package org.wearbench.data.degradation;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How steadily paths move one way: from 0 for noise to 1 for paths that never turn. It tells time
 * from other axes.
 */
final class Monotonicity {
  private double net;
  private double travelled;

  /** Adds a path, whose points may be in any order. NaN marks a missing one. */
  Monotonicity add(double[] times, double[] values, IntStream points) {
    double[] path =
        points
            .filter(i -> !Double.isNaN(times[i] + values[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> times[i]))
            .mapToDouble(i -> values[i])
            .toArray();
    for (int i = 1; i < path.length; i++) {
      net += path[i] - path[i - 1];
      travelled += Math.abs(path[i] - path[i - 1]);
    }
    return this;
  }

  double score() {
    return travelled > 0 ? Math.abs(net) / travelled : 0;
  }
}
