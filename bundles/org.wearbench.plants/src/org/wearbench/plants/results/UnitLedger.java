package org.wearbench.plants.results;

import org.wearbench.numerics.RandomStream;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.simulation.HistoryObserver;

/**
 * The cost of each unit, and its share of the lost output. At each moment the loss is shared
 * equally among the units that are down and hold the plant back. One of them is drawn to take it
 * all, which has the same mean and needs no pass over the plant.
 */
final class UnitLedger implements HistoryObserver {
  private static final int DRAWS = 16;

  final double[] costs;
  final double[] losses;
  final double[] downtimes;

  /** Whether the warm-up is over. */
  boolean counting;

  private final int[] down;
  private final int[] places;
  private final double[] downSince;
  private final RandomStream random;
  private int downCount;
  private double time;

  UnitLedger(int units, RandomStream random) {
    this.random = random;
    costs = new double[units];
    losses = new double[units];
    downtimes = new double[units];
    down = new int[units];
    places = new int[units];
    downSince = new double[units];
  }

  /**
   * Enters the time of the units that are down, as at the start or the end of a stretch that
   * counts.
   */
  void settle() {
    for (int i = 0; i < downCount; i++) {
      settle(down[i]);
    }
  }

  /** Makes ready for another history. */
  void restart() {
    settle();
    downCount = 0;
    time = 0;
  }

  private void settle(int unit) {
    downtimes[unit] += counting ? time - downSince[unit] : 0;
    downSince[unit] = time;
  }

  @Override
  public void pay(int unit, double price) {
    costs[unit] += counting ? price : 0;
  }

  @Override
  public void switched(int unit, boolean up, double now) {
    if (up) {
      settle(unit);
      int last = down[--downCount];
      down[places[unit]] = last;
      places[last] = places[unit];
    } else {
      downSince[unit] = time;
      places[unit] = downCount;
      down[downCount++] = unit;
    }
  }

  @Override
  public void elapse(double duration, PlantOutput output) {
    time += duration;
    double loss = output.loss() - output.leastLoss();
    if (counting && loss > 0 && downCount > 0) {
      int from = 0;
      for (int i = 0; i < DRAWS + downCount; i++) {
        from = i < DRAWS ? random.nextInt(downCount) : (from + 1) % downCount;
        if (output.isHeldBackBy(down[from])) {
          losses[down[from]] += loss * duration;
          return;
        }
      }
    }
  }
}
