package org.wearbench.support.filter;

import java.util.List;
import org.wearbench.core.subject.Belief;
import org.wearbench.numerics.Approximation;

/**
 * The filtered level of a real unit after each of its readings, on the model's scale.
 *
 * @param estimates one for each reading
 * @param level the last mean, with the error of the filter itself
 * @param method the filter in words
 */
public record FilteredHistory(
    List<Estimate> estimates, Approximation level, String method, Belief belief) {
  /** A capability of a subject that is seen through a sensor. */
  public interface Source {
    /** Filters a unit's readings, whatever the basis of decisions. */
    FilteredHistory track(UnitHistory history);

    /** What a policy is told of a unit, on the sensor's basis of decisions. */
    Belief belief(UnitHistory history);
  }

  /**
   * The law of the level just after a reading: its mean, its standard deviation and its 95 % band.
   */
  public record Estimate(double mean, double deviation, double lower, double upper) {}
}
