package org.wearbench.support.law;

import java.util.Arrays;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Roots;

/** The empirical law of simulated lives, with its standard errors. */
public class SampledLife implements LifeLaw {
  private final double[] lives;
  private final double scale;

  /** The law of some lives, which may be infinite, with a positive time of their order. */
  public SampledLife(double[] lives, double scale) {
    this.lives = Arrays.stream(lives).sorted().toArray();
    this.scale = scale;
  }

  /** The share of the lives that are finite. */
  public final Approximation failingShare() {
    int failed = over(Double.POSITIVE_INFINITY);
    return failed == lives.length ? Approximation.exact(1) : share(failed);
  }

  /** The number of lives that are over at a time. */
  private int over(double time) {
    int low = 0;
    int high = lives.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lives[middle] <= time * (1 + Roots.ACCURACY) && Double.isFinite(lives[middle])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The share that so many are of the lives. */
  protected final Approximation share(int count) {
    double guarded = (count + 0.5) / (lives.length + 1);
    return Approximation.sampled(
        (double) count / lives.length, Math.sqrt(guarded * (1 - guarded) / lives.length));
  }

  @Override
  public double reliability(double time) {
    return 1 - (double) over(time) / lives.length;
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return share(lives.length - over(time));
  }

  @Override
  public double timeScale() {
    return scale;
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0
        ? 0
        : lives[Math.min(lives.length, (int) Math.ceil(probability * lives.length)) - 1];
  }

  /** A box kernel, as wide as the normal reference rule gives (Silverman 1986). */
  @Override
  public double density(double time) {
    int failed = over(Double.POSITIVE_INFINITY);
    double quartiles = lives[3 * failed / 4] - lives[failed / 4];
    double half =
        (quartiles > 0 && Double.isFinite(quartiles) ? quartiles : scale)
            * Math.pow(lives.length, -0.2);
    double from = Math.max(0, time - half);
    return (reliability(from) - reliability(time + half)) / (time + half - from);
  }

  @Override
  public Approximation meanUpTo(double time) {
    double mean = Arrays.stream(lives).map(life -> Math.min(life, time)).average().orElseThrow();
    if (Double.isInfinite(mean)) {
      return Approximation.exact(mean);
    }
    double squares =
        Arrays.stream(lives).map(life -> Math.pow(Math.min(life, time) - mean, 2)).sum();
    return Approximation.sampled(mean, Math.sqrt(squares / (lives.length - 1) / lives.length));
  }
}
