package org.wearbench.support.law;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.wearbench.numerics.Approximation;

/**
 * Inverts a Laplace transform at one point, by a Fourier series with Euler summation (Abate and
 * Whitt 1995). Aliasing adds about exp(−damping) of the function at three times the point, and
 * rounding grows by exp(damping/2).
 *
 * @param terms of the series before it is averaged; more are needed for sharper features
 */
public record LaplaceInversion(double at, double damping, int terms) {
  private static final int FIRST_TERMS = 32;
  private static final int MOST_TERMS = 1024;
  private static final int AVERAGED = 12;

  /** The inversion with the fewest terms. */
  public static LaplaceInversion coarse(double at, double damping) {
    return new LaplaceInversion(at, damping, FIRST_TERMS);
  }

  /** The same with twice the terms, up to a cap. */
  public Optional<LaplaceInversion> finer() {
    return terms < MOST_TERMS
        ? Optional.of(new LaplaceInversion(at, damping, 2 * terms))
        : Optional.empty();
  }

  /** How many values of the transform it takes. */
  public int size() {
    return terms + AVERAGED + 1;
  }

  /** Where the transform is needed. */
  public Complex point(int index) {
    return new Complex(damping / (2 * at), Math.PI * index / at);
  }

  /**
   * A real function, from the real part of its transform at each point. Half the terms give the
   * error.
   */
  public Approximation sum(IntToDoubleFunction realPart) {
    double[] partial = new double[size()];
    partial[0] = realPart.applyAsDouble(0) / 2;
    for (int k = 1; k < partial.length; k++) {
      partial[k] = partial[k - 1] + (k % 2 == 0 ? 1 : -1) * realPart.applyAsDouble(k);
    }
    double value = averaged(partial, terms);
    return Approximation.bounded(value, Math.abs(value - averaged(partial, terms / 2)));
  }

  /**
   * A complex function, with as many terms as a tolerance needs.
   *
   * @param tolerance absolute
   */
  public Complex complex(UnaryOperator<Complex> transform, double tolerance) {
    Complex[] upper = new Complex[size()];
    Complex[] lower = new Complex[size()];
    Arrays.setAll(upper, k -> transform.apply(point(k)));
    Arrays.setAll(lower, k -> transform.apply(point(k).conjugate()));
    Approximation real = sum(k -> (upper[k].getReal() + lower[k].getReal()) / 2);
    Approximation imaginary = sum(k -> (upper[k].getImaginary() + lower[k].getImaginary()) / 2);
    return finer()
        .filter(any -> real.error() + imaginary.error() > tolerance)
        .map(finer -> finer.complex(transform, tolerance))
        .orElseGet(() -> new Complex(real.value(), imaginary.value()));
  }

  private double averaged(double[] partial, int from) {
    double sum = 0;
    double weight = Math.scalb(1.0, -AVERAGED);
    for (int j = 0; j <= AVERAGED; j++) {
      sum += weight * partial[from + j];
      weight *= (AVERAGED - j) / (j + 1.0);
    }
    return Math.exp(damping / 2) / at * sum;
  }
}
