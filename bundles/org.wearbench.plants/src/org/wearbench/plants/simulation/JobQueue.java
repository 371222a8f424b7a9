package org.wearbench.plants.simulation;

import org.eclipse.jdt.annotation.Nullable;

/** The jobs that wait for a crew or a stock: first come, first served, within each priority. */
final class JobQueue {
  /** What a crew or a stock without a limit has free. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  private final @Nullable SimulatedUnit[] firsts;
  private final @Nullable SimulatedUnit[] lasts;

  /** The members who are idle, or the spares on the shelf. */
  int free;

  int waiting;

  /** Whether the workshop has it on its list of those to serve. */
  boolean listed;

  JobQueue(int free, int priorities) {
    this.free = free;
    firsts = new @Nullable SimulatedUnit[priorities];
    lasts = new @Nullable SimulatedUnit[priorities];
  }

  void add(SimulatedUnit unit) {
    int rank = unit.task.rank;
    SimulatedUnit last = lasts[rank];
    unit.ahead = last;
    unit.behind = null;
    if (last == null) {
      firsts[rank] = unit;
    } else {
      last.behind = unit;
    }
    lasts[rank] = unit;
    waiting++;
  }

  void remove(SimulatedUnit unit) {
    SimulatedUnit ahead = unit.ahead;
    SimulatedUnit behind = unit.behind;
    if (ahead == null) {
      firsts[unit.task.rank] = behind;
    } else {
      ahead.behind = behind;
    }
    if (behind == null) {
      lasts[unit.task.rank] = ahead;
    } else {
      behind.ahead = ahead;
    }
    waiting--;
  }

  boolean canServe() {
    return waiting > 0 && free > 0;
  }

  /** Gives the first job a member or a spare. */
  SimulatedUnit serve() {
    for (SimulatedUnit first : firsts) {
      if (first != null) {
        remove(first);
        free -= free == UNLIMITED ? 0 : 1;
        return first;
      }
    }
    throw new IllegalStateException("no job waits");
  }

  /** Gets back a member. */
  void replenish() {
    free += free == UNLIMITED ? 0 : 1;
  }
}
