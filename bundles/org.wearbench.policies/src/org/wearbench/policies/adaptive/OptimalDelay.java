package org.wearbench.policies.adaptive;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.subject.Detection;

/**
 * The delay l that makes the present cycle cheapest per unit of time (Huynh 2011, equations 8.1 to
 * 8.4): (spent + Cp·R + Cc·F + Cd·∫F)/(age + l), where a stepped model sums F at the ends of its
 * steps. An evident failure ends the cycle with no downtime, so the rate is then (spent + Cp·R +
 * Cc·F)/(age + ∫R).
 */
final class OptimalDelay {
  /**
   * Continuous time is scanned at this many points in an interval, and then in steps of the same
   * share of the delay.
   */
  private static final int POINTS = 64;

  /** Whole steps are scanned one by one up to this many. */
  private static final int SINGLE_STEPS = 512;

  /** The scan ends when the unit has this chance of working, or after so many lives. */
  private static final double ENDED = 1e-6;

  private static final double MOST_LIVES = 1e4;

  /** The share beyond the interval at which a quick test looks for a later, cheaper date. */
  private static final double BEYOND = 1.25;

  private final InspectedSubject inspected;
  private final Costs costs;
  private final boolean evident;

  OptimalDelay(InspectedSubject inspected, Costs costs) {
    this.inspected = inspected;
    this.costs = costs;
    evident = inspected.subject().detection() == Detection.EVIDENT;
  }

  /** The best delay if it is at most the interval; otherwise infinity. */
  double within(double interval, LifeLaw life, double age, int inspections) {
    double spent = inspections * costs.inspection() + costs.preventive();
    double extra = costs.corrective() - costs.preventive();
    if (surelyLater(interval, life, age, spent, extra)) {
      return Double.POSITIVE_INFINITY;
    }
    double step = inspected.step();
    Dip dip = new Dip();
    double delay = 0;
    double failure = 0;
    double down = 0;
    while (failure < 1 - ENDED && delay < MOST_LIVES * inspected.scale()) {
      double next = next(delay, interval);
      double failed = life.failure(next);
      // Over whole steps, downtime counts each step's end and uptime its start.
      down +=
          (next - delay) * (failure + failed) / 2
              + (evident ? -step : step) * (failed - failure) / 2;
      delay = next;
      failure = failed;
      dip.add(
          delay,
          evident
              ? (spent + extra * failure) / (age + delay - down)
              : (spent + extra * failure + costs.downtime() * down) / (age + delay));
      if (dip.at > interval + step / 2) {
        return Double.POSITIVE_INFINITY;
      }
      if (!evident && extra >= 0 && costs.downtime() * failure >= dip.least && dip.at < delay) {
        return settled(dip, interval);
      }
    }
    // Waiting for ever costs the rate of downtime, or that of running to failure.
    boolean never = dip.at == delay && evident || !evident && costs.downtime() < dip.least;
    return never ? Double.POSITIVE_INFINITY : settled(dip, interval);
  }

  private double settled(Dip dip, double interval) {
    double best = inspected.step() > 0 ? dip.at : dip.bottom();
    return best > interval + inspected.step() / 2 ? Double.POSITIVE_INFINITY : best;
  }

  /**
   * Whether one date beyond the interval is, at worst, cheaper than any date within it could be at
   * best.
   */
  private boolean surelyLater(
      double interval, LifeLaw life, double age, double spent, double extra) {
    if (Double.isInfinite(interval) || extra < 0) {
      return false;
    }
    double later = inspected.date(0, BEYOND * interval + inspected.step());
    double failure = life.failure(later);
    double most =
        evident
            ? (spent + extra * failure) / (age + later * (1 - failure))
            : (spent + (extra + costs.downtime() * later) * failure) / (age + later);
    return most < spent / (age + interval);
  }

  private double next(double delay, double interval) {
    double step = inspected.step();
    return step > 0
        ? inspected.date(delay, Math.max(step, delay / SINGLE_STEPS))
        : delay + Math.max(delay, Math.min(interval, inspected.scale() / 4)) / POINTS;
  }

  /** The lowest of the rates so far, the first on a tie, with its neighbours. */
  private static final class Dip {
    private double at;
    private double least = Double.POSITIVE_INFINITY;
    private double last;
    private double lastRate = Double.NaN;
    private double slopeBefore;
    private double middleBefore;
    private double slopeAfter;
    private double middleAfter;

    void add(double delay, double rate) {
      double slope = (rate - lastRate) / (delay - last);
      if (rate < least) {
        at = delay;
        least = rate;
        slopeBefore = slope;
        middleBefore = (last + delay) / 2;
        slopeAfter = Double.NaN;
      } else if (last == at) {
        slopeAfter = slope;
        middleAfter = (last + delay) / 2;
      }
      last = delay;
      lastRate = rate;
    }

    /** The bottom of the parabola through the three, where there are three. */
    double bottom() {
      return slopeAfter > slopeBefore
          ? middleBefore - slopeBefore * (middleAfter - middleBefore) / (slopeAfter - slopeBefore)
          : at;
    }
  }
}
