package org.wearbench.lifetimes.destructive;

import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;

/** The mean on the model's scale: start + slope·A·time^exponent, where A is 1 in use. */
record MeanPath(double start, double slope, double exponent, double[] effects) {
  /** The path with some values. */
  static MeanPath of(Values values, AccelerationModel acceleration) {
    return new MeanPath(
        values.number("start"),
        values.number("slope"),
        values.number("exponent"),
        acceleration.effects(values));
  }

  /** The mean at an age, under conditions with these terms. */
  double at(double time, double[] terms) {
    return start + slope * Math.pow(time, exponent) / AccelerationModel.factor(terms, effects);
  }
}
