package org.wearbench.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.wearbench.numerics.internal.FastExp;

/**
 * A SplitMix64 stream (Steele, Lea and Flood 2014) that can be moved to another seed at no cost, so
 * that each simulated history has numbers of its own whichever thread runs it. Not thread-safe.
 *
 * @since 1.0
 */
public final class RandomStream implements UniformRandomProvider {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(this);
  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
  private long state;

  /** The first stream of a seed. */
  public RandomStream(long seed) {
    restart(seed, 0);
  }

  /** A seed that is unrelated to the one it comes from, and to those of other indices. */
  public static long derive(long seed, long index) {
    return mix(mix(seed + GOLDEN) + GOLDEN * (index + 1));
  }

  /** Moves to the start of the stream that a seed and an index name. */
  public void restart(long seed, long index) {
    state = derive(seed, index);
  }

  @Override
  public long nextLong() {
    state += GOLDEN;
    return mix(state);
  }

  /** Uniform on (0, 1), both ends excluded. */
  public double uniform() {
    return uniform(nextLong());
  }

  /** The middle of one of 2^52 equal cells, without the slow conversion of a whole number. */
  static double uniform(long bits) {
    return Double.longBitsToDouble(bits >>> 12 | ONE) - (1 - 0x1p-53);
  }

  /** Standard normal. */
  public double normal() {
    return normal.sample();
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  /**
   * Gamma with rate 1. The samplers of Commons RNG are built for one shape, and here it changes
   * with every draw. Below a shape of 1, it is a draw for the shape + 1 times U^(1/shape).
   */
  public double gamma(double shape) {
    if (!(shape > 0 && shape < 2)) {
      return shape == 0 ? 0 : largeShapeGamma(shape);
    }
    double factor = shape < 1 ? FastExp.of(exponential() * (-1 / shape)) : 1;
    double power = shape < 1 ? shape : shape - 1;
    GammaStrips strips = GammaStrips.of(power);
    long bits = nextLong();
    return factor * (strips.surely(bits) ? strips.place(bits) : strips.complete(power, bits, this));
  }

  /** By Marsaglia and Tsang (2000). */
  private double largeShapeGamma(double shape) {
    double centre = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * centre);
    while (true) {
      double z = normal();
      double root = 1 + spread * z;
      if (root > 0) {
        double cube = root * root * root;
        double u = uniform();
        if (u < 1 - 0.0331 * z * z * z * z
            || Math.log(u) < 0.5 * z * z + centre * (1 - cube + Math.log(cube))) {
          return centre * cube;
        }
      }
    }
  }

  /** The logarithm of a gamma draw, which stays finite for the tiniest shapes. */
  public double logGamma(double shape) {
    return shape < 1 ? Math.log(gamma(shape + 1)) - exponential() / shape : Math.log(gamma(shape));
  }

  /** Beta, for shapes however small. */
  public double beta(double first, double second) {
    return 1 / (1 + Math.exp(logGamma(second) - logGamma(first)));
  }

  /** Inverse Gaussian (Michael, Schucany and Haas 1976). An infinite mean gives Lévy's law. */
  public double inverseGaussian(double mean, double shape) {
    double z = normal();
    double half = z * z / (2 * shape);
    double smaller = 1 / (1 / mean + half + Math.sqrt(half) * Math.sqrt(half + 2 / mean));
    return uniform() * (1 + smaller / mean) <= 1 ? smaller : mean / smaller * mean;
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
