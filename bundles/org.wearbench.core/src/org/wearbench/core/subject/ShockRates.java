package org.wearbench.core.subject;

/**
 * Poisson shocks whose intensity is {@code low + lowSlope·age} while the wear is below {@code
 * level}, on the model's scale, and {@code high + highSlope·age} from there on.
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

  /** Whether the intensities do not depend on age. */
  public boolean constant() {
    return lowSlope == 0 && highSlope == 0;
  }
}
