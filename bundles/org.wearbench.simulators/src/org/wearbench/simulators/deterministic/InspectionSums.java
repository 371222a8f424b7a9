package org.wearbench.simulators.deterministic;

import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;

/**
 * The means over one cycle of periodic inspection from which every count follows (Huynh 2011,
 * equation 4.9).
 *
 * @param intervals the number of intervals that the unit begins
 * @param failure the chance that the cycle ends in a failure
 * @param waiting the time from a failure to the end of its interval
 */
record InspectionSums(double intervals, double failure, double waiting) {
  Tally tally(double interval, Detection detection) {
    double failed = Math.min(1, Math.max(0, failure));
    double down = Math.max(0, waiting);
    boolean evident = detection == Detection.EVIDENT;
    return new Tally(
        intervals * interval - (evident ? down : 0),
        detection == Detection.HIDDEN ? intervals : Math.max(0, intervals - failed),
        1 - failed,
        failed,
        evident ? 0 : down,
        0);
  }
}
