package org.wearbench.core.data;

/**
 * Which way an indicator moves towards failure. Models always see it rise.
 *
 * @since 1.0
 */
public enum Direction {
  /** Up. */
  RISING,
  /** Down: models see its negative. */
  FALLING;

  /** Turns a level on the data's scale into one on the model's, or back again. */
  public double orient(double level) {
    return this == RISING ? level : 0 - level;
  }
}
