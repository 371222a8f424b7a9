package org.wearbench.plants.simulation;

import java.util.Arrays;

/** A binary heap of dated events that are never moved, each known by a number. */
final class EventHeap {
  private double[] times = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private int[] events = new int[times.length];
  private int size;

  /** The earliest time; infinite if there is none. */
  double first() {
    return times[0];
  }

  /** The earliest event, if there is one. */
  int firstEvent() {
    return events[0];
  }

  void add(double time, int event) {
    if (size + 1 == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      events = Arrays.copyOf(events, times.length);
    }
    int node = size++;
    while (node > 0 && times[(node - 1) >> 1] > time) {
      node = move((node - 1) >> 1, node);
    }
    times[node] = time;
    events[node] = event;
  }

  /** Takes out the earliest event. */
  int poll() {
    int first = events[0];
    double time = times[--size];
    int node = 0;
    // The last event stays beyond the end while it sinks, so every left child has a right one.
    for (int child = 1; child < size; child = 2 * node + 1) {
      child += times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= time) {
        break;
      }
      node = move(child, node);
    }
    move(size, node);
    times[size] = Double.POSITIVE_INFINITY;
    return first;
  }

  private int move(int from, int to) {
    times[to] = times[from];
    events[to] = events[from];
    return from;
  }
}
