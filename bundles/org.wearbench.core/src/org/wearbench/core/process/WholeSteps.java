package org.wearbench.core.process;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;

/**
 * Dates of a model that moves in steps. A step such as 0.2 is not a binary number, so a date counts
 * as a multiple when it is one to nine digits.
 *
 * @since 1.0
 */
public final class WholeSteps {
  private static final double ROUNDING = 1e-9;

  private WholeSteps() {}

  /** The number of steps that are complete at a time. */
  public static long in(double time, double step) {
    return (long) (time / step * (1 + ROUNDING));
  }

  /** Whether a time is a multiple of the step. Infinity is, and any time is if the step is 0. */
  public static boolean fit(double time, double step) {
    double steps = time / step;
    return step == 0
        || Double.isInfinite(time)
        || Math.abs(steps - Math.rint(steps)) <= ROUNDING * Math.abs(steps);
  }

  /**
   * Requires every reading of a unit to be taken at a multiple of the step.
   *
   * @throws Problem naming the first that is not
   */
  public static void require(Readings unit, double step) {
    for (int i = 0; i < unit.size(); i++) {
      if (!fit(unit.times()[i], step)) {
        require("dataset", "The date of " + unit.where(i), unit.times()[i], step);
      }
    }
  }

  /**
   * Requires a time to be a multiple of the step.
   *
   * @param what names the time at the start of a sentence: "interval = 2.5"
   * @throws Problem if it is not, offering the nearest multiples
   */
  public static void require(String field, String what, double time, double step) {
    if (!fit(time, step)) {
      long below = in(time, step);
      throw new Problem(
          field,
          what
              + " is no multiple of the process's step of "
              + Digits.of(step, 9)
              + ", and the model moves only in whole steps. Use "
              + (below > 0 ? Digits.of(below * step, 9) + " or " : "")
              + Digits.of((below + 1) * step, 9)
              + ".");
    }
  }
}
