package org.wearbench.simulators.montecarlo;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.policy.Tally;

/** Sums over simulated cycles. */
final class CycleSums {
  double length;
  double inspections;
  double preventives;
  double correctives;
  double downtime;
  double repairs;

  /** The sums that a function makes of each entry. */
  static CycleSums of(ToDoubleFunction<ToDoubleFunction<CycleSums>> total) {
    CycleSums made = new CycleSums();
    made.length = total.applyAsDouble(sums -> sums.length);
    made.inspections = total.applyAsDouble(sums -> sums.inspections);
    made.preventives = total.applyAsDouble(sums -> sums.preventives);
    made.correctives = total.applyAsDouble(sums -> sums.correctives);
    made.downtime = total.applyAsDouble(sums -> sums.downtime);
    made.repairs = total.applyAsDouble(sums -> sums.repairs);
    return made;
  }

  boolean anyNegative() {
    return DoubleStream.of(length, inspections, preventives, correctives, downtime, repairs)
        .anyMatch(entry -> entry < 0);
  }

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
