package org.wearbench.core.policy;

import java.util.List;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;

/**
 * A decision variable and where to look for its best value.
 *
 * @param name the parameter, or an entry such as {@code intervals[2]}
 * @param low where the search starts; it goes further, within {@code allowed}, while the cost falls
 * @param allowed every value that makes sense; an end that it includes, infinity too, is a
 *     candidate
 * @param step if positive, values must be multiples of it
 * @param kinks values at which the cost is not smooth, and which may hold the optimum
 */
public record Variable(
    String name,
    double low,
    double high,
    Spacing spacing,
    Domain allowed,
    double step,
    List<Double> kinks) {
  /** How candidates are spread. */
  public enum Spacing {
    /** Evenly. */
    LINEAR,
    /** By ratios, for durations. */
    LOGARITHMIC,
    /** By odds, for probabilities. */
    LOGIT
  }

  /**
   * The search for a duration starts between this share of the median life and this quantile of the
   * life.
   */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 0.999;

  /** A period or an age, on the scale of a subject's life. */
  public static Variable duration(String name, Subject subject, Domain allowed) {
    LifeLaw life = subject.life();
    double median = life.quantile(0.5);
    double typical = Double.isFinite(median) && median > 0 ? median : life.timeScale();
    double high = Math.max(typical, Math.min(life.quantile(LONGEST), typical / SHORTEST));
    return new Variable(
        name,
        Math.max(subject.timeStep(), SHORTEST * typical),
        high,
        Spacing.LOGARITHMIC,
        allowed,
        subject.timeStep(),
        List.of());
  }

  /** A number between two ends, which are candidates too. */
  public static Variable between(String name, double one, double other, List<Double> kinks) {
    double low = Math.min(one, other);
    double high = Math.max(one, other);
    return new Variable(name, low, high, Spacing.LINEAR, Domain.closed(low, high), 0, kinks);
  }
}
