package org.wearbench.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as people read them, the same in every locale.
 *
 * @since 1.0
 */
public final class Digits {
  private static final int USUAL = 4;

  private Digits() {}

  /** Four significant digits; a whole part below a billion is kept entire. */
  public static String of(double value) {
    return of(value, USUAL);
  }

  /** So many significant digits, without trailing zeros. A number that has underflowed is 0. */
  public static String of(double value, int significant) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "infinite" : value < 0 ? "minus infinity" : "undefined";
    }
    BigDecimal rounded =
        new BigDecimal(flushed(value)).round(new MathContext(significant)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -5 || exponent >= 9) {
      return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
    return grouped(
        rounded.scale() <= 0
            ? new BigDecimal(flushed(value)).setScale(0, RoundingMode.HALF_UP)
            : rounded);
  }

  /** With commas between the thousands. A {@code Formatter} takes many times as long. */
  private static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int first = number.signum() < 0 ? 1 : 0;
    int point = number.scale() > 0 ? text.indexOf(".") : text.length();
    for (int place = point - 3; place > first; place -= 3) {
      text.insert(place, ',');
    }
    return text.toString();
  }

  /** Below the least normal number the digits are lost, and what is left is an artefact. */
  private static double flushed(double value) {
    return Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
  }

  /** A share as a percentage: 0.0153 gives "1.5 %". */
  public static String percent(double share) {
    return of(100 * share, Math.abs(share) >= 0.1 ? 3 : 2) + " %";
  }

  /** Text that reads back as exactly this number. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
