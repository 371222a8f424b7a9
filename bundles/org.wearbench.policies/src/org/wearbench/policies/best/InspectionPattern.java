package org.wearbench.policies.best;

import java.util.Arrays;

/**
 * When a rule inspects, and how often. A grid of ages must be finer than that to find a better
 * rule.
 *
 * @param from the age of the first visit
 * @param to the age by which nearly all are made
 * @param delay the harmonic mean of the delays between them
 */
record InspectionPattern(double from, double to, double delay) {
  /** Before any rule is known. */
  static final InspectionPattern NONE = new InspectionPattern(0, 0, Double.POSITIVE_INFINITY);

  private static final double NEARLY_ALL = 0.98;

  /** At resolution 0, a delay holds so many steps, but the whole stretch no more than so many. */
  private static final double STEPS_IN_DELAY = 2;

  private static final double MOST_STEPS = 120;

  /**
   * Every unit meets the first visit, so its date tells most. The steps around it are at most this
   * share of it.
   */
  private static final double OF_FIRST = 1 / 16.0;

  /** So many steps on each side of the first visit are near it. */
  private static final double NEAR = 4;

  /**
   * @param orders at each age, the chance that a further inspection is ordered
   * @param haste the sum over all orders of their chance over their delay
   */
  static InspectionPattern of(double first, double[] ages, double[] orders, double haste) {
    double all = Arrays.stream(orders).sum();
    if (!(all > 1 - NEARLY_ALL && haste > 0)) {
      return new InspectionPattern(first, first, Double.POSITIVE_INFINITY);
    }
    int row = 0;
    for (double made = orders[0]; made < NEARLY_ALL * all; made += orders[row]) {
      row++;
    }
    return new InspectionPattern(first, ages[row], all / haste);
  }

  /**
   * The longest step from an age, at resolution 0.
   *
   * @param growth how much longer steps may be for each unit of distance from the visits
   */
  double step(double age, double growth) {
    double outside = Math.max(0, Math.max(from - age, age - to));
    double usual = Math.max(delay / STEPS_IN_DELAY, (to - from) / MOST_STEPS) + growth * outside;
    return from > 0 ? Math.min(usual, OF_FIRST * from + growth * Math.abs(age - from)) : usual;
  }

  /** Whether an age is within a few steps of the first visit, at a resolution. */
  boolean nearFirst(double age, int resolution) {
    return Math.abs(age - from) < Math.scalb(NEAR * OF_FIRST * from, -resolution);
  }
}
