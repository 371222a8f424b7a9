package org.wearbench.core.subject;

/**
 * Poisson shocks whose intensity is {@code low + lowSlope·age} while the wear is below {@code
 * level}, on the model's scale, and {@code high + highSlope·age} from there on. A subject with such
 * shocks offers them as a capability.
 *
 * @since 1.0
 */
public record ShockRates(double level, double low, double lowSlope, double high, double highSlope) {
  /** The intensity at an age and a wear. */
  public double at(double age, double wear) {
    return wear < level ? low + lowSlope * age : high + highSlope * age;
  }

  /** The larger of the two intensities at an age. */
  public double highest(double age) {
    return Math.max(low + lowSlope * age, high + highSlope * age);
  }

  /**
   * The time after an age in which a mean number of shocks come, at a wear that stays; infinite if
   * they never do.
   */
  public double timeTo(double shocks, double age, double wear) {
    double now = at(age, wear);
    double slope = wear < level ? lowSlope : highSlope;
    return slope == 0
        ? shocks / now
        : 2 * shocks / (now + Math.sqrt(now * now + 2 * slope * shocks));
  }

  /** Whether the two intensities are the same. */
  public boolean ignoresWear() {
    return low == high && lowSlope == highSlope;
  }

  /** Whether the high intensity is at no age below the low one. */
  public boolean risesWithWear() {
    return low <= high && lowSlope <= highSlope;
  }

  /** Whether the intensities do not depend on age. */
  public boolean constant() {
    return lowSlope == 0 && highSlope == 0;
  }
}
