package org.wearbench.core.process;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The chance that a stationary diffusion is above a threshold some time after being on it. Entries
 * are evenly spaced in the logarithm of that time, computed on first use and joined by cubics.
 */
final class ReturnTable {
  private static final double ENTRIES_PER_E = 16;

  /** The table spans every time whose logarithm is within this of 0. */
  private static final double SPAN = 500;

  private final MarkovDegradation process;
  private final double threshold;

  /** The bits of minus each chance, so that 0 stands for one not yet computed. */
  private final AtomicLongArray entries = new AtomicLongArray((int) (2 * SPAN * ENTRIES_PER_E));

  ReturnTable(MarkovDegradation process, double threshold) {
    this.process = process;
    this.threshold = threshold;
  }

  double threshold() {
    return threshold;
  }

  double at(double lag) {
    double place = (Math.log(lag) + SPAN) * ENTRIES_PER_E;
    if (!(place >= 1 && place < entries.length() - 2)) {
      return exact(lag);
    }
    int index = (int) place;
    double u = place - index;
    return (u + 1) * (u - 2) * ((u - 1) * entry(index) - u * entry(index + 1)) / 2
        + u * (u - 1) * ((u + 1) * entry(index + 2) - (u - 2) * entry(index - 1)) / 6;
  }

  private double entry(int index) {
    long bits = entries.get(index);
    if (bits == 0) {
      bits = Double.doubleToRawLongBits(-Math.abs(exact(Math.exp(index / ENTRIES_PER_E - SPAN))));
      entries.set(index, bits);
    }
    return -Double.longBitsToDouble(bits);
  }

  private double exact(double lag) {
    return process.transition(0, threshold, lag).above(threshold);
  }
}
