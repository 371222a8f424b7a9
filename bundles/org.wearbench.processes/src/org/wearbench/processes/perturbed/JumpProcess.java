package org.wearbench.processes.perturbed;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/**
 * The upward jumps of a process. Per unit of time their cumulant is a function of ℓ = −ln(1 −
 * s/rate).
 */
sealed interface JumpProcess {
  /** The rate of the gamma laws from which the jumps are made. */
  double rate();

  /** The mean of their sum per unit of time. */
  double mean();

  /** The variance of their sum per unit of time. */
  double variance();

  /** The cumulant at a complex ℓ. */
  Complex cumulant(double real, double imaginary);

  /** The jumps whose sizes are weighted exponentially, so as to have another rate. */
  JumpProcess withRate(double other);

  /**
   * The rate to which they must be tilted so that, with Brownian noise of some variance tilted
   * alike, they rise at a speed. It is infinite if there is none.
   */
  default double rateFor(double speed, double noise) {
    return Roots.ofIncreasing(
        other -> speed - noise * (rate() - other) - withRate(other).mean(), rate());
  }

  /** 1 for exponential sizes, and more as the sizes grow alike. */
  double regularity();

  /** Draws their sum over a time. */
  double sum(double duration, RandomStream random);

  /**
   * Moves a path through these jumps to a later age, and returns whether it reached its threshold.
   */
  boolean cross(PerturbedTrajectory path, double to, RandomStream random);

  /** Those of a gamma process. */
  record Gamma(double shape, double rate) implements JumpProcess {
    @Override
    public double mean() {
      return shape / rate;
    }

    @Override
    public double variance() {
      return mean() / rate;
    }

    @Override
    public Complex cumulant(double real, double imaginary) {
      return new Complex(shape * real, shape * imaginary);
    }

    @Override
    public JumpProcess withRate(double other) {
      return new Gamma(shape, other);
    }

    /** The positive root of noise·r² + (speed − noise·rate)·r = shape, without cancellation. */
    @Override
    public double rateFor(double speed, double noise) {
      double linear = speed - noise * rate;
      double root = Math.hypot(linear, 2 * Math.sqrt(noise * shape));
      return linear >= 0 ? 2 * shape / (linear + root) : (root - linear) / (2 * noise);
    }

    @Override
    public double regularity() {
      return 1;
    }

    @Override
    public double sum(double duration, RandomStream random) {
      return random.gamma(shape * duration) / rate;
    }

    @Override
    public boolean cross(PerturbedTrajectory path, double to, RandomStream random) {
      return path.glide(to, shape, sum(to - path.age(), random), random);
    }
  }

  /** Poisson arrivals, each of a Gamma(sizeShape, rate) size. */
  record Poisson(double arrivals, double sizeShape, double rate) implements JumpProcess {
    @Override
    public double mean() {
      return arrivals * sizeShape / rate;
    }

    @Override
    public double variance() {
      return mean() * (sizeShape + 1) / rate;
    }

    @Override
    public Complex cumulant(double real, double imaginary) {
      double grown = Math.expm1(sizeShape * real);
      double sine = Math.sin(sizeShape * imaginary / 2);
      return new Complex(
          arrivals * (grown - 2 * sine * sine * (1 + grown)),
          arrivals * (1 + grown) * Math.sin(sizeShape * imaginary));
    }

    @Override
    public JumpProcess withRate(double other) {
      return new Poisson(arrivals * Math.pow(rate / other, sizeShape), sizeShape, other);
    }

    @Override
    public double regularity() {
      return Math.max(1, sizeShape);
    }

    @Override
    public double sum(double duration, RandomStream random) {
      return random.gamma(sizeShape * PoissonSampler.of(random, arrivals * duration).sample())
          / rate;
    }

    @Override
    public boolean cross(PerturbedTrajectory path, double to, RandomStream random) {
      for (double next = path.age() + random.exponential() / arrivals;
          next < to;
          next += random.exponential() / arrivals) {
        if (path.glide(next, 0, 0, random) || path.jump(random.gamma(sizeShape) / rate)) {
          return true;
        }
      }
      return path.glide(to, 0, 0, random);
    }
  }
}
