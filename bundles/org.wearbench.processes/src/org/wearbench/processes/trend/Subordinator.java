package org.wearbench.processes.trend;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.process.TimeChanged;

/** A process of independent rises, with the closed forms that imperfect readings call for. */
public interface Subordinator extends MonotoneDegradation, TimeChanged {

  /** The time on which it runs. */
  Clock clock();

  /** The mean rise per unit of that clock. */
  double speed();

  /** The variance of a rise over its mean: the size of the jumps that make up most of it. */
  double jumpSize();

  /** The chance that at most a part of a known rise had been made by an age in the middle. */
  double bridgeBelow(double age, double middleAge, double laterAge, double part, double rise);

  /** The density of the rise between two ages, made ready for many positive arguments. */
  DoubleUnaryOperator riseDensity(double age, double laterAge);

  /** E exp(−decay·rise), for the rise between two ages. */
  double laplace(double age, double laterAge, double decay);

  @Override
  default boolean independentIncrements() {
    return true;
  }

  @Override
  default boolean stationary() {
    return clock().steady();
  }

  @Override
  default double span(double from, double to) {
    return clock().span(from, to);
  }
}
