package org.wearbench.processes.perturbed;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.QuantileSearch;

/**
 * The level after a time, by inverting its cumulant function K along a hyperbola through the
 * saddlepoint. The trapezoid rule converges geometrically there (Boyarchenko and Levendorskiĭ
 * 2019), and far tails keep their digits.
 */
record PerturbedLaw(PerturbedProcess process, double level, double time) implements Law {
  /**
   * How far the hyperbola leans from the vertical: half way to where Gaussian noise would stop
   * damping it.
   */
  private static final double LEAN = Math.PI / 8;

  /** The step as a share of the lean, which leaves an error near exp(−2π/this). */
  private static final double STEP = 0.28;

  private static final double NEGLIGIBLE = 1e-12;
  private static final int MOST_NODES = 2000;

  @Override
  public double logDensity(double x) {
    return Double.isInfinite(x) ? Double.NEGATIVE_INFINITY : logInverse(x, saddle(x), 0);
  }

  @Override
  public double below(double x) {
    return Math.exp(logBelow(x));
  }

  @Override
  public double above(double x) {
    return x > mean() ? Math.exp(logTail(x)) : -Math.expm1(logTail(x));
  }

  @Override
  public double logBelow(double x) {
    return x > mean() ? Logs.complement(logTail(x)) : logTail(x);
  }

  @Override
  public double quantile(double probability) {
    return QuantileSearch.around(mean(), this, probability, spread());
  }

  @Override
  public double sample(RandomStream random) {
    return level
        + process.drift() * time
        + process.jumps().sum(time, random)
        + process.sigma() * Math.sqrt(time) * random.normal();
  }

  /** The mean of how far it is below its start, which is 0 when it is above. */
  double shortfall() {
    return Math.exp(
        logInverse(level, Math.max(saddle(level), process.jumps().rate() + 1 / spread()), 2));
  }

  private double mean() {
    return level + process.speed() * time;
  }

  private double spread() {
    return Math.sqrt(process.variance() * time);
  }

  /** The tail on the far side of x from the mean. The contour is kept clear of the pole at 0. */
  private double logTail(double x) {
    if (Double.isInfinite(x) || Double.isInfinite(time)) {
      return Double.NEGATIVE_INFINITY;
    }
    double rate = process.jumps().rate();
    return Math.min(
        0,
        logInverse(
            x,
            x > mean()
                ? Math.min(saddle(x), Math.max(rate / 2, rate - 1 / spread()))
                : Math.max(saddle(x), rate + 1 / spread()),
            1));
  }

  /** The rate of the jumps of the tilted process whose mean is x. */
  private double saddle(double x) {
    return process
        .jumps()
        .rateFor((x - level) / time - process.drift(), process.sigma() * process.sigma());
  }

  /**
   * ln |∫ exp(K(s) − s·x)/s^power ds / 2πi|, on the contour whose vertex tilts the jumps to a rate.
   */
  private double logInverse(double x, double rate, int power) {
    if (!(rate > 0 && rate < Double.POSITIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double vertex = process.jumps().rate() - rate;
    PerturbedProcess tilted = process.withRate(rate);
    double reach =
        Math.min(
            1.5 / Math.sqrt(tilted.variance() * time),
            power == 0 ? rate : Math.min(rate, Math.abs(vertex)));
    double lean = LEAN / Math.sqrt(process.jumps().regularity());
    double across = reach * Math.sin(lean);
    double up = reach * Math.cos(lean);
    double growth = Math.exp(STEP * lean);
    double linear = tilted.drift() * time - (x - level);
    double quadratic = process.sigma() * process.sigma() * time / 2;
    double sum = up / 2;
    double size = sum;
    double exponential = 1;
    for (int node = 1; node < MOST_NODES && size > NEGLIGIBLE * Math.abs(sum); node++) {
      exponential *= growth;
      double cosh = (exponential + 1 / exponential) / 2;
      double sinh = exponential - cosh;
      double re = across * (cosh - 1);
      double im = up * sinh;
      Complex jumps =
          tilted
              .jumps()
              .cumulant(
                  -Math.log1p((re * (re - 2 * rate) + im * im) / rate / rate) / 2,
                  FastMath.atan2(im, rate - re));
      double modulus =
          Math.exp(time * jumps.getReal() + linear * re + quadratic * (re * re - im * im));
      double phase = time * jumps.getImaginary() + linear * im + 2 * quadratic * re * im;
      Complex slope = new Complex(across * sinh, up * cosh);
      for (int i = 0; i < power; i++) {
        slope = slope.divide(new Complex(1 + re / vertex, im / vertex));
      }
      sum += modulus * (Math.cos(phase) * slope.getImaginary() + Math.sin(phase) * slope.getReal());
      size = modulus * (Math.abs(slope.getReal()) + Math.abs(slope.getImaginary()));
    }
    return sum > 0
        ? time * process.cumulant(rate)
            - vertex * (x - level)
            + Math.log(sum * STEP * lean / Math.PI)
            - (power == 0 ? 0 : power * Math.log(Math.abs(vertex)))
        : Double.NEGATIVE_INFINITY;
  }
}
