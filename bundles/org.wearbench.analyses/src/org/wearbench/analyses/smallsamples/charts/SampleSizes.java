package org.wearbench.analyses.smallsamples.charts;

import java.util.Arrays;
import java.util.function.Predicate;
import org.wearbench.analyses.smallsamples.IntegerBisection;

/** The sizes of the reference sample and of a batch. */
record SampleSizes(int reference, int batch) {
  /**
   * Whether the mean run length is surely infinite. With a chance of order ε<sup>j</sup>, the j
   * shortest reference lives are all among the shortest share ε. A signal may then need k batch
   * lives there too, and takes a time of order ε<sup>−k</sup>.
   *
   * @param signals whether a batch signals, from the number of reference lives below each of its
   *     lives in order
   */
  boolean endless(Predicate<int[]> signals, LehmannAlternative shift) {
    int[] below = new int[batch];
    for (int j = 1; j <= Math.min(reference, batch * shift.exponent()); j++) {
      Arrays.fill(below, j);
      int needed = 0;
      while (needed < batch && !signals.test(below)) {
        below[needed++] = 0;
      }
      if (needed * shift.exponent() >= j) {
        return true;
      }
    }
    return false;
  }

  /** The number of sorted reference lives strictly below a life. */
  static int below(double[] reference, double life) {
    return IntegerBisection.first(0, reference.length, index -> reference[index] >= life);
  }
}
