package org.wearbench.processes.perturbed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Roots;
import org.wearbench.processes.law.SpectrallyPositive;
import org.wearbench.support.law.LaplaceInversion;

/**
 * How much sooner a path that is reflected at its start first rises by a gap c than a free one.
 *
 * <p>With Φ the root of Ψ(Φ) = q and W the scale function, the reflected passage has the transform
 * Z − qW²/W′ (Avram, Kyprianou and Pistorius 2004) and the free one Z − qW/Φ. So the chance of
 * having passed gains a function with the transform g/(Φ(1 + g/W)), where g = W′/Φ − W. Both g and
 * exp(−Φc)·W are bounded, and come from their own transforms in c.
 *
 * @param fallRate Φ at q = 0
 */
record ReflectionGain(SpectrallyPositive process, double fallRate, double gap) {
  /** The inversion in time magnifies the rounding of that in the level, so it is damped less. */
  private static final double LEVEL_DAMPING = 22;

  private static final double TIME_DAMPING = 15;
  private static final double LEVEL_TOLERANCE = 1e-9;
  private static final double TIME_TOLERANCE = 1e-6;

  /** This close to Φ, relatively, the transform of g is 0/0 and is taken from both sides. */
  private static final double NEAR = 1e-5;

  private static final int MOST_SECANTS = 50;

  /** The mean free passage less the mean reflected one. */
  Approximation mean() {
    return real(0, fallRate);
  }

  /** What the present value of 1 paid at the passage gains. */
  Approximation discounted(double rate) {
    return real(rate, realRoot(rate)).times(rate);
  }

  /** What the chance of having passed by a time gains. */
  double chance(double time) {
    if (time <= 0) {
      return 0;
    }
    List<Complex> values = new ArrayList<>();
    LaplaceInversion inversion = LaplaceInversion.coarse(time, TIME_DAMPING);
    Complex root = new Complex(realRoot(inversion.point(0).getReal()));
    while (true) {
      while (values.size() < inversion.size()) {
        Complex rate = inversion.point(values.size());
        root = root(rate, root);
        values.add(transform(rate, root));
      }
      Approximation gain = inversion.sum(k -> values.get(k).getReal());
      if (gain.error() < TIME_TOLERANCE || inversion.finer().isEmpty()) {
        return Math.max(0, gain.value());
      }
      inversion = inversion.finer().orElseThrow();
    }
  }

  private Approximation real(double rate, double root) {
    double value = transform(new Complex(rate), new Complex(root)).getReal();
    return Approximation.bounded(value, TIME_TOLERANCE * Math.abs(value));
  }

  private Complex transform(Complex rate, Complex root) {
    LaplaceInversion inversion = LaplaceInversion.coarse(gap, LEVEL_DAMPING);
    UnaryOperator<Complex> excess = s -> process.laplaceExponent(s).subtract(rate);
    UnaryOperator<Complex> ofSlope = s -> s.divide(root).subtract(1).divide(excess.apply(s));
    // Each tolerance is relative to the size that the transform gives its function near the gap.
    double tolerance = LEVEL_TOLERANCE / (gap * excess.apply(root.add(inversion.point(0))).abs());
    Complex slope =
        inversion.complex(
            s ->
                s.subtract(root).abs() > NEAR * root.abs()
                    ? ofSlope.apply(s)
                    : ofSlope
                        .apply(s.multiply(1 + 2 * NEAR))
                        .add(ofSlope.apply(s.multiply(1 - 2 * NEAR)))
                        .divide(2),
            LEVEL_TOLERANCE * ofSlope.apply(Complex.I.add(1).divide(gap)).abs() / gap);
    Complex scaled = inversion.complex(s -> excess.apply(s.add(root)).reciprocal(), tolerance);
    Complex ratio = slope.multiply(root.multiply(-gap).exp()).divide(scaled);
    return slope.divide(root.multiply(ratio.add(1)));
  }

  private double realRoot(double rate) {
    return fallRate
        + Roots.ofIncreasing(
            more -> process.laplaceExponent(new Complex(fallRate + more)).getReal() - rate,
            fallRate);
  }

  /** By secants, from the root at a neighbouring rate. */
  private Complex root(Complex rate, Complex near) {
    Complex before = near.multiply(1 + NEAR);
    Complex missed = process.laplaceExponent(before).subtract(rate);
    Complex root = near;
    for (int i = 0;
        i < MOST_SECANTS && root.subtract(before).abs() > Roots.ACCURACY * root.abs();
        i++) {
      Complex miss = process.laplaceExponent(root).subtract(rate);
      Complex step = miss.multiply(root.subtract(before)).divide(miss.subtract(missed));
      before = root;
      missed = miss;
      root = step.isNaN() ? root : root.subtract(step);
    }
    return root;
  }
}
