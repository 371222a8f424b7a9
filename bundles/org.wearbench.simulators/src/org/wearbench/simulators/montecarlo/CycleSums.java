package org.wearbench.simulators.montecarlo;

import org.wearbench.core.policy.Tally;

/** Sums over simulated cycles. */
final class CycleSums {
  double length;
  double inspections;
  double preventives;
  double correctives;
  double downtime;
  double repairs;

  void clear() {
    length = 0;
    inspections = 0;
    preventives = 0;
    correctives = 0;
    downtime = 0;
    repairs = 0;
  }

  void add(CycleSums other) {
    length += other.length;
    inspections += other.inspections;
    preventives += other.preventives;
    correctives += other.correctives;
    downtime += other.downtime;
    repairs += other.repairs;
  }

  /** Enters the actions that some orders pay for, each with a weight. */
  void charge(SimulatedRule orders, boolean failed, double weight) {
    inspections += weight * orders.paidInspections();
    repairs += weight * orders.repairs();
    if (orders.renewing() || orders.replacing() && failed) {
      correctives += weight;
    } else if (orders.replacing()) {
      preventives += weight;
    }
  }

  Tally per(double cycles) {
    return new Tally(
        length / cycles,
        inspections / cycles,
        preventives / cycles,
        correctives / cycles,
        downtime / cycles,
        repairs / cycles);
  }
}
