package org.wearbench.processes.scale;

import org.wearbench.core.data.Direction;

/** A rising map from the study's scale to a model's. */
public interface Scale {
  /** Changes nothing. */
  Scale PLAIN = new Power(1);

  /** The number on the model's scale. */
  double of(double x);

  /** The number on the study's scale. */
  double inverse(double y);

  /** The logarithm of the slope of the map. */
  double logSlope(double x);

  /** Whether the map gives this number a finite image. */
  default boolean covers(double x) {
    return Double.isFinite(of(x));
  }

  /** This scale for levels that move this way. */
  default Scale facing(Direction direction) {
    return this;
  }

  /** x^exponent. */
  record Power(double exponent) implements Scale {
    @Override
    public double of(double x) {
      return exponent == 1 ? x : Math.pow(x, exponent);
    }

    @Override
    public double inverse(double y) {
      return exponent == 1 ? y : Math.pow(y, 1 / exponent);
    }

    @Override
    public double logSlope(double x) {
      return exponent == 1 ? 0 : Math.log(exponent) + (exponent - 1) * Math.log(x);
    }
  }

  /**
   * The logarithm of a positive indicator. A falling one is negated before and after, so that it
   * still rises.
   */
  record Logarithm(Direction direction) implements Scale {
    @Override
    public double of(double x) {
      return direction.orient(Math.log(Math.max(0, direction.orient(x))));
    }

    @Override
    public double inverse(double y) {
      return direction.orient(Math.exp(direction.orient(y)));
    }

    @Override
    public double logSlope(double x) {
      return -Math.log(Math.abs(x));
    }

    @Override
    public Scale facing(Direction other) {
      return new Logarithm(other);
    }
  }
}
