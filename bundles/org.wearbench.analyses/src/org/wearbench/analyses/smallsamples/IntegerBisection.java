package org.wearbench.analyses.smallsamples;

import java.util.function.IntPredicate;

/** Searches among whole numbers. */
public final class IntegerBisection {
  private IntegerBisection() {}

  /**
   * The first number from {@code low} on for which a condition holds that, once true, stays true;
   * {@code high} if none below it.
   */
  public static int first(int low, int high, IntPredicate holds) {
    int from = low;
    int to = high;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (holds.test(middle)) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }
}
