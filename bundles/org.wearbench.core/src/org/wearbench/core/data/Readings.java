package org.wearbench.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import org.wearbench.core.Digits;

/**
 * One unit's readings, in order of time. Two may share a time: a model without gauge error refuses
 * that.
 *
 * @param levels on the model's scale, which rises towards failure
 * @param lines the line of each reading in its file; 0 for one that the file does not hold
 * @param logged the conditions at each age at which they were logged; since 1.1
 * @since 1.0
 */
public record Readings(
    String unit,
    double[] times,
    double[] levels,
    int[] lines,
    Covariates covariates,
    SortedMap<Double, Covariates> logged) {
  /** The readings of a unit whose conditions were not logged over time. */
  public Readings(
      String unit, double[] times, double[] levels, int[] lines, Covariates covariates) {
    this(unit, times, levels, lines, covariates, Collections.emptySortedMap());
  }

  /** Readings that come from no file. */
  public static Readings of(String unit, double[] times, double[] levels) {
    return new Readings(unit, times, levels, new int[times.length], Covariates.NONE);
  }

  /** The number of readings. */
  public int size() {
    return times.length;
  }

  /** The time of the last reading. */
  public double lastTime() {
    return times[size() - 1];
  }

  /** The last level. */
  public double lastLevel() {
    return levels[size() - 1];
  }

  /** The first readings only. */
  public Readings first(int count) {
    return new Readings(
        unit,
        Arrays.copyOf(times, count),
        Arrays.copyOf(levels, count),
        Arrays.copyOf(lines, count),
        covariates,
        logged);
  }

  /** Names a reading for a message: "unit V1 at time 300 (line 12)". */
  public String where(int index) {
    return "unit "
        + unit
        + " at time "
        + Digits.exact(times[index])
        + (lines[index] > 0 ? " (line " + lines[index] + ")" : "");
  }
}
