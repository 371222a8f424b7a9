package org.wearbench.core.life;

import java.util.function.DoubleUnaryOperator;

/** A life law given by two formulas. All else is found from them numerically. */
record FormulaLife(
    double timeScale, DoubleUnaryOperator reliabilityLog, DoubleUnaryOperator densityLog)
    implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return reliabilityLog.applyAsDouble(time);
  }

  @Override
  public double logDensity(double time) {
    return densityLog.applyAsDouble(time);
  }
}
