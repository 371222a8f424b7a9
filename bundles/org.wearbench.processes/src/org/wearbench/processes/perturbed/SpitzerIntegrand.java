package org.wearbench.processes.perturbed;

import org.wearbench.numerics.Roots;
import org.wearbench.support.law.ChebyshevTable;

/**
 * The integrand of Spitzer's (1956) identity, n(u) = E[max(−D(u), 0)]/u. Its integral over all u is
 * the mean depth of the path's lowest point.
 */
final class SpitzerIntegrand {
  private static final double TOLERANCE = 1e-9;

  /** After this many of its own time scales, n has fallen below any rounding. */
  private static final double REACH = 25;

  private final double sigma;
  private final double duration;
  private final ChebyshevTable table;

  SpitzerIntegrand(PerturbedProcess process) {
    sigma = process.sigma();
    double levelRate =
        Roots.ofIncreasing(rate -> -process.withRate(rate).speed(), process.jumps().rate());
    duration = -1 / process.cumulant(levelRate);
    table =
        new ChebyshevTable(
            time -> process.transition(0, 0, time).shortfall() / (sigma * Math.sqrt(time)),
            duration,
            2,
            TOLERANCE);
  }

  /** The time in which n falls by a factor e, in the end. */
  double duration() {
    return duration;
  }

  /** The time after which n is negligible. */
  double end() {
    return REACH * duration;
  }

  double at(double time) {
    return time >= end() ? 0 : table.at(time) * sigma / Math.sqrt(time);
  }
}
