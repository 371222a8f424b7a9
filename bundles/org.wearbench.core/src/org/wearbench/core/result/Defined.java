package org.wearbench.core.result;

/** Keeps NaN out of results. */
final class Defined {
  private Defined() {}

  static void require(String what, double... numbers) {
    for (double number : numbers) {
      if (Double.isNaN(number)) {
        throw new ArithmeticException(what + " came out as not a number");
      }
    }
  }
}
