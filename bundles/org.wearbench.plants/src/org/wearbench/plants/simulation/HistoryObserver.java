package org.wearbench.plants.simulation;

import org.wearbench.plants.layout.PlantOutput;

/** Follows the detail of a simulated history, which a plain costing has no use for. */
public interface HistoryObserver {
  /** Follows nothing. */
  HistoryObserver NONE = new HistoryObserver() {};

  /** Time passes, in which nothing changes. */
  default void elapse(double duration, PlantOutput output) {}

  /** A unit enters a phase. */
  default void enter(int unit, UnitPhase phase, double time) {}

  /** A unit goes down, or comes up. */
  default void switched(int unit, boolean up, double time) {}

  /** A price is paid for a unit; it is not discounted. */
  default void pay(int unit, double price) {}
}
