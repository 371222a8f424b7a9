package org.wearbench.policies.best;

import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.support.chain.LevelDistribution;

/** Adds up the mean cycle of a rule. */
final class MeanCycleSums {
  private final Detection detection;
  private double length;
  private double inspections;
  private double preventives;
  private double correctives;
  private double downtime;

  MeanCycleSums(Detection detection) {
    this.detection = detection;
  }

  /**
   * An action is ordered with a chance. Until {@link #arrive} says otherwise, the unit counts as
   * failing at once.
   */
  void order(TableAction action, double chance) {
    if (action.immediate()) {
      preventives += chance;
      return;
    }
    correctives += chance;
    inspections +=
        action.visit() == TableAction.Visit.INSPECT && detection == Detection.HIDDEN ? chance : 0;
    if (detection != Detection.EVIDENT) {
      length += chance * action.delay();
      downtime += chance * action.delay();
    }
  }

  /** What is left of some orders at their visit, counted with a weight. */
  void arrive(TableAction.Visit visit, LevelDistribution mass, double weight) {
    double working = weight * mass.total();
    correctives -= working;
    if (visit == TableAction.Visit.REPLACE) {
      preventives += working;
    } else if (detection != Detection.HIDDEN) {
      inspections += working;
    }
    if (detection == Detection.EVIDENT) {
      length += weight * mass.uptime();
    } else {
      downtime -= weight * mass.uptime();
    }
  }

  Tally tally() {
    return new Tally(
        length,
        Math.max(0, inspections),
        Math.max(0, preventives),
        Math.max(0, correctives),
        Math.max(0, downtime),
        0);
  }
}
