package org.wearbench.core.fit;

/**
 * An observation passed through its fitted distribution function, given the unit's earlier ones
 * (Rosenblatt 1952). Under the right model these are independent and uniform. A censored or rounded
 * observation gives a range.
 *
 * @param unit the unit's name, or the empty text if each unit is observed once
 * @param time the age at the observation
 * @param lower the chance of a smaller observation
 * @param upper the chance of one that is not larger: {@code lower} if it is exact, 1 for a unit
 *     still running
 * @param count how many observations it stands for
 * @since 1.0
 */
public record Residual(String unit, double time, double lower, double upper, long count) {
  /** One exact observation. */
  public static Residual of(String unit, double time, double probability) {
    return new Residual(unit, time, probability, probability, 1);
  }
}
