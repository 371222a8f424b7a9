package org.wearbench.plants.simulation;

import org.eclipse.jdt.annotation.Nullable;

/** A crew in one history. */
final class SimulatedCrew {
  final JobQueue queue;

  /** When its jobs end; kept only if an inspection or a repair may have to wait. */
  private final @Nullable EventHeap releases;

  SimulatedCrew(int size, int priorities, boolean foresees) {
    queue = new JobQueue(size, priorities);
    releases = foresees ? new EventHeap() : null;
  }

  void busyUntil(double time) {
    EventHeap ends = releases;
    if (ends != null) {
      ends.add(time, 0);
    }
  }

  void release() {
    queue.replenish();
    EventHeap ends = releases;
    if (ends != null) {
      ends.poll();
    }
  }

  /** No job that waits now can begin before this time. */
  double nextRelease() {
    EventHeap ends = releases;
    return ends == null ? Double.POSITIVE_INFINITY : ends.first();
  }
}
