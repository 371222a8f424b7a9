package org.wearbench.processes.trend;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.process.MonotoneDegradation;

/** A process of independent rises, with the closed forms that imperfect readings call for. */
public interface Subordinator extends MonotoneDegradation {
  /**
   * The logarithm of the mass, the mean and the variance of a density multiplied by exp(−decay·x).
   */
  record Tilt(double logMass, double mean, double variance) {}

  /** The chance that at most a part of a known rise had been made by an age in the middle. */
  double bridgeBelow(double age, double middleAge, double laterAge, double part, double rise);

  /** The density of the rise between two ages, made ready for many positive arguments. */
  DoubleUnaryOperator riseDensity(double age, double laterAge);

  /** The tilted law of the rise between two ages. */
  Tilt tilted(double age, double laterAge, double decay);
}
