package org.wearbench.plants.simulation;

/** The times of one simulated history. */
final class PlantClock {
  /** Dates that differ by less than this share are one date: some thousands of rounding errors. */
  static final double ROUNDING = 0x1p-40;

  private final double discountRate;

  /** Calendar time. */
  double now;

  /** The time in which units age, which may stand still while the plant is down. */
  double ageing;

  /** The present value of a price of 1 that is paid now. */
  double weight = 1;

  /** The present value of a cost rate of 1 up to now. */
  double worth;

  /** Whether the ageing time stands still. */
  boolean halted;

  /** How long it has stood still. */
  double standstill;

  PlantClock(double discountRate) {
    this.discountRate = discountRate;
  }

  void advanceTo(double time) {
    now = time;
    if (halted) {
      standstill = time - ageing;
    } else {
      ageing = time - standstill;
    }
    worth = worthAt(time);
    if (discountRate > 0) {
      weight = Math.exp(-discountRate * time);
    }
  }

  /** The present value of a cost rate of 1 up to a time. */
  double worthAt(double time) {
    return discountRate > 0 ? -Math.expm1(-discountRate * time) / discountRate : time;
  }
}
