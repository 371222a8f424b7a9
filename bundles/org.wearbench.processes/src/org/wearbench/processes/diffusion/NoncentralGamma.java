package org.wearbench.processes.diffusion;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.GammaLaw;
import org.wearbench.processes.law.QuantileSearch;

/**
 * Gamma(shape + N, 1) with N Poisson of mean {@code count}: half a non-central χ² of 2·shape
 * degrees and non-centrality 2·count.
 */
record NoncentralGamma(double shape, double count) implements Law {
  /** Above this count the saddlepoint formula is good to 1e-7, and far quicker than the sum. */
  private static final double MANY = 2000;

  /** The Poisson weights end this many standard deviations from their mean. */
  private static final double REACH = 9;

  /**
   * Nearer to the mean than this many standard deviations, the saddlepoint formula is replaced by
   * its limit.
   */
  private static final double CENTRAL = 1e-3;

  @Override
  public double logDensity(double x) {
    if (count == 0 || x <= 0) {
      return new GammaLaw(0, shape, 1).logDensity(x);
    }
    double gap = (x - count) / (Math.sqrt(x) + Math.sqrt(count));
    return (shape - 1) / 2 * Math.log(x / count)
        - gap * gap
        + BesselI.logScaled(shape - 1, 2 * Math.sqrt(x) * Math.sqrt(count));
  }

  @Override
  public double below(double x) {
    if (x <= 0 || Double.isInfinite(x) || count == 0) {
      return IncompleteGamma.lower(shape, x);
    }
    return count > MANY
        ? Normal.cdf(score(x))
        : x < shape + count ? sumDownwards(x) : 1 - sumUpwards(x);
  }

  @Override
  public double above(double x) {
    if (x <= 0 || Double.isInfinite(x) || count == 0) {
      return IncompleteGamma.upper(shape, x);
    }
    return count > MANY
        ? Normal.cdf(-score(x))
        : x < shape + count ? 1 - sumDownwards(x) : sumUpwards(x);
  }

  @Override
  public double quantile(double probability) {
    return QuantileSearch.of(this, probability, shape + count);
  }

  @Override
  public double sample(RandomStream random) {
    if (shape < 0.5 && count < Integer.MAX_VALUE / 4) {
      return random.gamma(shape + (count == 0 ? 0 : PoissonSampler.of(random, count).sample()));
    }
    double shifted = random.normal() + Math.sqrt(2 * count);
    return shifted * shifted / 2 + random.gamma(Math.max(0, shape - 0.5));
  }

  /** The upper tail. Q(a + 1, x) is Q(a, x) plus a positive term, so the recurrence is stable. */
  private double sumUpwards(double x) {
    int first = (int) Math.max(0, count - REACH * Math.sqrt(count));
    double weight = poisson(first, count);
    double tail = IncompleteGamma.upper(shape + first, x);
    double step = poisson(shape + first, x);
    double sum = 0;
    for (int n = first; n <= count || weight > Math.ulp(sum); n++) {
      sum += weight * tail;
      tail += step;
      step *= x / (shape + n + 1);
      weight *= count / (n + 1);
    }
    return sum;
  }

  /** The lower tail, by the same recurrence backwards, from the last term that counts. */
  private double sumDownwards(double x) {
    double peak = (Math.sqrt(shape * shape + 4 * count * x) - shape) / 2;
    int last = 0;
    for (double ratio = 1; last <= peak || ratio > Math.ulp(1.0); last++) {
      ratio *= Math.min(1, count * x / ((last + 1) * (shape + last + 1)));
    }
    double weight = poisson(last, count);
    double tail = IncompleteGamma.lower(shape + last, x);
    double step = poisson(shape + last, x);
    double sum = 0;
    for (int n = last; n >= 0; n--) {
      sum += weight * tail;
      step *= (shape + n) / x;
      tail += step;
      weight *= n / count;
    }
    return sum;
  }

  private static double poisson(double n, double mean) {
    return Math.exp(n * Math.log(mean) - mean - LogGamma.value(n + 1));
  }

  /** The normal score of x (Barndorff-Nielsen 1986). */
  private double score(double x) {
    double tilt =
        2 * (x - shape - count) / (shape + 2 * count + Math.sqrt(shape * shape + 4 * count * x));
    double root =
        Math.copySign(
            Math.sqrt(2 * (shape * (tilt - Math.log1p(tilt)) + count * tilt * tilt)), tilt);
    if (Double.isInfinite(root) || Math.abs(root) < CENTRAL) {
      return root + (shape + 3 * count) / (3 * Math.pow(shape + 2 * count, 1.5));
    }
    return root + Math.log(tilt * Math.sqrt(shape + 2 * count * (1 + tilt)) / root) / root;
  }
}
