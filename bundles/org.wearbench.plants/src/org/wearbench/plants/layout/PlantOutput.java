package org.wearbench.plants.layout;

import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.wearbench.numerics.RandomStream;

/**
 * Whether a plant works and what it puts out. A change touches only the groups above one unit. Not
 * thread-safe.
 */
public sealed interface PlantOutput permits CountingOutput, CapacityOutput, GeneralOutput {
  /**
   * A plant whose units are all up.
   *
   * @param random decides whether switches succeed
   * @param paceChanged hears of each unit whose {@link #pace} may have changed
   */
  static PlantOutput of(
      PlantLayout layout, OptionalDouble demand, RandomStream random, IntConsumer paceChanged) {
    if (layout.fatalCounts().isEmpty()) {
      return new GeneralOutput(layout, demand, random, paceChanged);
    }
    return demand.isEmpty()
        ? new CountingOutput(layout)
        : new CapacityOutput(layout, demand.getAsDouble());
  }

  /** A plant whose switches are of no interest. */
  static PlantOutput of(PlantLayout layout, OptionalDouble demand) {
    return of(layout, demand, new RandomStream(0), unit -> {});
  }

  /** Whether the system works. */
  boolean works();

  /** The share of the demand that is not met. */
  double loss();

  /** The share that is not met even with every unit up. */
  default double leastLoss() {
    return 0;
  }

  /** Takes down a unit that is up, or puts up one that is down. */
  void set(int unit, boolean up);

  /**
   * Reads what a change of a unit will need into the processor's cache. The number is arbitrary.
   */
  default int prefetch(int unit) {
    return 0;
  }

  /** Mends the failed switches of the standby groups around a unit. */
  default void jobEnded(int unit) {}

  /** How fast a unit ages: 1, unless it waits as a spare. */
  default double pace(int unit) {
    return 1;
  }

  /**
   * Whether a node that is down or carries too little holds back every group up to the whole plant.
   */
  boolean isHeldBackBy(int node);
}
