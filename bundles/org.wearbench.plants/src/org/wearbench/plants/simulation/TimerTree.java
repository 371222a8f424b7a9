package org.wearbench.plants.simulation;

import java.util.Arrays;

/**
 * One timer for each unit, in a tournament tree (Knuth 1998, section 5.4.1). It does the work of an
 * indexed heap, but a change always takes one path to the root, with no branch to mispredict.
 */
final class TimerTree {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** The bits of times that are not negative have the order of the times. */
  private final long[] times;

  private final int[] owners;
  private final int size;

  /** Timers that never go off. */
  TimerTree(int size) {
    this.size = size;
    times = new long[2 * size];
    owners = new int[2 * size];
    Arrays.fill(times, NEVER);
    Arrays.setAll(owners, node -> Math.max(0, node - size));
  }

  /** The earliest time. */
  double first() {
    return Double.longBitsToDouble(times[1]);
  }

  /** Whose that is. */
  int owner() {
    return owners[1];
  }

  /** Sets a timer to a time that is not negative. */
  void set(int timer, double time) {
    long least = Double.doubleToRawLongBits(time);
    int node = size + timer;
    if (times[node] == least) {
      return;
    }
    times[node] = least;
    int owner = timer;
    while (node > 1) {
      long lead = times[node ^ 1] - least;
      long earlier = lead >> 63;
      least += lead & earlier;
      owner ^= (owner ^ owners[node ^ 1]) & (int) earlier;
      node >>= 1;
      times[node] = least;
      owners[node] = owner;
    }
  }
}
