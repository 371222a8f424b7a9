package org.wearbench.estimators.search;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.wearbench.core.Problem;

/** Evaluates a model at values that a search has chosen, for which it may not be defined. */
public final class GuardedEvaluation {
  private GuardedEvaluation() {}

  /** The number, or NaN if the model refuses the values or its arithmetic breaks down. */
  public static double of(DoubleSupplier number) {
    try {
      return number.getAsDouble();
    } catch (Problem
        | ArithmeticException
        | IllegalArgumentException
        | MathIllegalStateException undefined) {
      return Double.NaN;
    }
  }
}
