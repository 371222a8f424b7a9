package org.wearbench.plants.simulation;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * The timers of a large plant, in a calendar queue (Brown 1988): a ring of buckets, each for a
 * stretch of time. Only the timers of the present stretch are sorted, so the work of a timer does
 * not grow with their number. An entry that has been overtaken by a later setting is dropped when
 * its turn comes.
 */
final class BucketQueue implements TimerQueue {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The ring has a bucket for about so many timers. */
  private static final int TIMERS_TO_A_BUCKET = 8;

  private final double[] times;
  private final double stretchesPerTime;
  private final ObjIntConsumer<int[]> dueSoon;
  private final int[][] buckets;
  private final int[] sizes;
  private final EventHeap sorted = new EventHeap();
  private int[] opened = new int[0];

  /** The timers of this stretch and of earlier ones are in the heap. */
  private long present = -1;

  /** The timers with a finite time. */
  private int running;

  /**
   * Timers that never go off.
   *
   * @param stretch the time for a bucket, which changes only the speed
   * @param dueSoon is given the timers of a bucket and their number, shortly before they go off
   */
  BucketQueue(int size, double stretch, ObjIntConsumer<int[]> dueSoon) {
    this.dueSoon = dueSoon;
    stretchesPerTime = 1 / stretch;
    times = new double[size];
    Arrays.fill(times, NEVER);
    sizes = new int[2 * Integer.highestOneBit(Math.max(1, size / TIMERS_TO_A_BUCKET))];
    buckets = new int[sizes.length][TIMERS_TO_A_BUCKET];
  }

  @Override
  public double first() {
    double first = sorted.first();
    return first < NEVER && first == times[sorted.firstEvent()] ? first : seek();
  }

  @Override
  public int owner() {
    first();
    return sorted.firstEvent();
  }

  @Override
  public void set(int timer, double time) {
    double before = times[timer];
    if (time == before) {
      return;
    }
    times[timer] = time;
    running += (time < NEVER ? 1 : 0) - (before < NEVER ? 1 : 0);
    if (time == NEVER) {
      return;
    }
    long stretch = stretchOf(time);
    if (stretch <= present) {
      sorted.add(time, timer);
      return;
    }
    int bucket = bucketOf(stretch);
    if (sizes[bucket] == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * sizes[bucket]);
    }
    buckets[bucket][sizes[bucket]++] = timer;
  }

  private double seek() {
    if (running == 0) {
      return NEVER;
    }
    for (int steps = 1; sorted.first() == NEVER || sorted.first() != times[sorted.firstEvent()]; ) {
      if (sorted.first() < NEVER) {
        sorted.poll();
      } else if (steps++ % (sizes.length + 1) != 0) {
        open(present + 1);
      } else {
        // A whole turn of the ring has brought nothing.
        open(stretchOf(Arrays.stream(times).min().orElseThrow()));
      }
    }
    return sorted.first();
  }

  /** Sorts the timers of a stretch. Those of later turns of the ring stay in its bucket. */
  private void open(long stretch) {
    present = stretch;
    int bucket = bucketOf(stretch);
    int[] timers = buckets[bucket];
    if (opened.length < timers.length) {
      opened = new int[timers.length];
    }
    int kept = 0;
    int due = 0;
    for (int i = 0; i < sizes[bucket]; i++) {
      int timer = timers[i];
      long own = times[timer] < NEVER ? stretchOf(times[timer]) : -1;
      if (own == stretch) {
        opened[due++] = timer;
      } else if (own > stretch && bucketOf(own) == bucket) {
        timers[kept++] = timer;
      }
    }
    sizes[bucket] = kept;
    dueSoon.accept(opened, due);
    for (int i = 0; i < due; i++) {
      sorted.add(times[opened[i]], opened[i]);
    }
  }

  private long stretchOf(double time) {
    return (long) (time * stretchesPerTime);
  }

  private int bucketOf(long stretch) {
    return (int) stretch & sizes.length - 1;
  }
}
