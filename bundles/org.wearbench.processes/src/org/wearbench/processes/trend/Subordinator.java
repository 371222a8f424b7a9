package org.wearbench.processes.trend;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.process.MonotoneDegradation;

/** A process of independent rises, with the closed forms that imperfect readings call for. */
public interface Subordinator extends MonotoneDegradation {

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
}
