package org.wearbench.policies.best;

import java.util.Arrays;

/**
 * When a rule inspects, and how often. A grid of ages must be finer than that to find a better
 * rule.
 *
 * @param from the age of the first inspection
 * @param to the age by which nearly all are made
 * @param delay the harmonic mean of the delays between them
 */
record Rhythm(double from, double to, double delay) {
  /** That of a rule that inspects at most once. */
  static final Rhythm NONE = new Rhythm(0, 0, Double.POSITIVE_INFINITY);

  private static final double NEARLY_ALL = 0.98;

  /** At resolution 0, a delay holds so many steps, but the whole stretch no more than so many. */
  private static final double STEPS_IN_DELAY = 2;

  private static final double MOST_STEPS = 120;

  /**
   * @param orders at each age, the chance that a further inspection is ordered
   * @param haste the sum over all orders of their chance over their delay
   */
  static Rhythm of(double first, double[] ages, double[] orders, double haste) {
    double all = Arrays.stream(orders).sum();
    if (!(all > 1 - NEARLY_ALL && haste > 0)) {
      return NONE;
    }
    int row = 0;
    for (double made = orders[0]; made < NEARLY_ALL * all; made += orders[row]) {
      row++;
    }
    return new Rhythm(first, ages[row], all / haste);
  }

  /** The longest step at resolution 0, within the stretch. */
  double step() {
    return Math.max(delay / STEPS_IN_DELAY, (to - from) / MOST_STEPS);
  }

  /** How far an age is outside the stretch. */
  double distance(double age) {
    return Math.max(0, Math.max(from - age, age - to));
  }
}
