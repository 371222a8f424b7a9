package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.policy.Criterion;

/** The sums of one rule over one independent replication. Its size does not grow with the work. */
final class ReplicationSums {
  /** Why a rule cannot be costed from its sums. */
  enum Outcome {
    COSTED,
    NEVER_RENEWED,
    ENDLESS,
    TOO_BUSY
  }

  private static final int MOST_TOTALS = 1024;

  final CycleSums plain = new CycleSums();

  /** The same at present value; the very same object without discounting. */
  final CycleSums valued;

  final ControlSums controls = new ControlSums();
  final List<Double> totals = new ArrayList<>();
  Outcome outcome = Outcome.COSTED;

  /** Cycles begun. */
  long cycles;

  /** Cycles cut off by the end of the time, and those among them whose unit lay failed. */
  long cut;

  long cutFailed;

  /** Cycles cut off by the cap on work. */
  long unfinished;

  /** Cycles that ended in other surroundings than they began in. */
  long switches;

  long events;

  ReplicationSums(Criterion criterion) {
    valued = criterion.discountRate() > 0 ? new CycleSums() : plain;
  }

  void add(ReplicationSums other) {
    plain.add(other.plain);
    if (valued != plain) {
      valued.add(other.valued);
    }
    controls.add(other.controls);
    other.totals.forEach(this::keepTotal);
    if (outcome == Outcome.COSTED) {
      outcome = other.outcome;
    }
    cycles += other.cycles;
    cut += other.cut;
    cutFailed += other.cutFailed;
    unfinished += other.unfinished;
    switches += other.switches;
    events += other.events;
  }

  void keepTotal(double total) {
    if (totals.size() < MOST_TOTALS) {
      totals.add(total);
    }
  }
}
