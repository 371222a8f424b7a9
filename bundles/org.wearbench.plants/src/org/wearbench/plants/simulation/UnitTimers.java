package org.wearbench.plants.simulation;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** Keeps each unit's timer set for the next thing that happens to it. */
final class UnitTimers {
  /** From this many units, buckets are quicker than a tree. */
  private static final int MANY_UNITS = 256;

  /** A bucket spans about so many events: enough for their units to be fetched side by side. */
  private static final int EVENTS_TO_A_BUCKET = 64;

  private final TimerQueue queue;
  private final PlantClock clock;

  /** Units that were given a job at this date, and that need running ahead only if it must wait. */
  private SimulatedUnit[] waiting = new SimulatedUnit[2];

  private int waitingCount;

  /**
   * Timers for units that have about so many events in a unit of time.
   *
   * @param dueSoon in a large plant, is given some units and their number, before their timers go
   *     off
   */
  UnitTimers(int units, double eventRate, PlantClock clock, ObjIntConsumer<int[]> dueSoon) {
    this.clock = clock;
    queue =
        units < MANY_UNITS
            ? new TimerTree(units)
            : new BucketQueue(units, EVENTS_TO_A_BUCKET / eventRate, dueSoon);
  }

  /** The calendar time of the first timer. While units do not age, only one that is due counts. */
  double first() {
    double time = queue.first() + clock.standstill;
    return clock.halted && time > clock.now * (1 + PlantClock.ROUNDING)
        ? Double.POSITIVE_INFINITY
        : time;
  }

  /** The unit whose timer that is. */
  int owner() {
    return queue.owner();
  }

  /** Sets the timer of a unit that has changed. */
  void update(SimulatedUnit unit) {
    if (unit.job == SimulatedUnit.Job.NONE) {
      unit.runAhead(0);
    } else if (unit.caughtUp && !unit.failed && !unit.underWay && !unit.listed) {
      if (waitingCount == waiting.length) {
        waiting = Arrays.copyOf(waiting, 2 * waitingCount);
      }
      unit.listed = true;
      waiting[waitingCount++] = unit;
    }
    queue.set(unit.index, unit.nextAlarm(clock.ageing));
  }

  /**
   * Runs ahead the units whose jobs could not begin. One that does not age now stays on the list.
   */
  void runWaitingUnits() {
    int kept = 0;
    for (int i = 0; i < waitingCount; i++) {
      SimulatedUnit unit = waiting[i];
      boolean waits = unit.job != SimulatedUnit.Job.NONE && !unit.underWay && !unit.failed;
      if (waits
          && unit.job != SimulatedUnit.Job.REPLACEMENT
          && (clock.halted || unit.pace() == 0)) {
        waiting[kept++] = unit;
        continue;
      }
      unit.listed = false;
      if (waits) {
        unit.runAhead(unit.pace() * (unit.task.crew.nextRelease() - clock.now));
        queue.set(unit.index, unit.nextAlarm(clock.ageing));
      }
    }
    waitingCount = kept;
  }

  /** Sets the timer of a unit whose pace has changed, and does nothing else to it. */
  void retime(SimulatedUnit unit) {
    queue.set(unit.index, unit.nextAlarm(clock.ageing));
  }
}
