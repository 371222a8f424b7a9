package org.wearbench.core.kind;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;

/**
 * The numbers that a parameter may take: an interval, each end of which is in or out.
 *
 * @since 1.0
 */
public record Domain(double low, boolean withLow, double high, boolean withHigh) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Any finite number. */
  public static final Domain REAL = open(-INFINITY, INFINITY);

  /** Finite and above 0. */
  public static final Domain POSITIVE = open(0, INFINITY);

  /** Above 0, or infinite for "never". */
  public static final Domain POSITIVE_OR_INFINITE = new Domain(0, false, INFINITY, true);

  /** Finite and 0 or more. */
  public static final Domain NON_NEGATIVE = atLeast(0);

  /** An interval without its ends. */
  public static Domain open(double low, double high) {
    return new Domain(low, false, high, false);
  }

  /** An interval with its ends. */
  public static Domain closed(double low, double high) {
    return new Domain(low, true, high, true);
  }

  /** Finite and {@code low} or more. */
  public static Domain atLeast(double low) {
    return new Domain(low, true, INFINITY, false);
  }

  /** Whether the number is allowed. NaN never is. */
  public boolean contains(double value) {
    return (withLow ? value >= low : value > low) && (withHigh ? value <= high : value < high);
  }

  /** The domain in words: "above 0 and at most 1". */
  public String describe() {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(low)) {
      limits.add((withLow ? "at least " : "above ") + Digits.of(low));
    }
    if (Double.isFinite(high)) {
      limits.add((withHigh ? "at most " : "below ") + Digits.of(high));
    }
    if (limits.isEmpty()) {
      limits.add("a finite number");
    }
    return String.join(" and ", limits) + (withHigh && high == INFINITY ? ", or Infinity" : "");
  }
}
