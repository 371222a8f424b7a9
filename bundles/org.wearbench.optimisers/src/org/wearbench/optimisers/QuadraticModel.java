package org.wearbench.optimisers;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The change g·s + s·H·s/2 of a function over a step s. */
record QuadraticModel(double[] gradient, double[][] hessian) {
  private static final int HALVINGS = 40;

  boolean isFinite() {
    return Arrays.stream(gradient).allMatch(Double::isFinite)
        && Arrays.stream(hessian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  double at(double[] step) {
    double change = 0;
    for (int i = 0; i < step.length; i++) {
      change += gradient[i] * step[i];
      for (int j = 0; j < step.length; j++) {
        change += step[i] * hessian[i][j] * step[j] / 2;
      }
    }
    return change;
  }

  /**
   * The least point within a radius, where another model changes by at most a limit; or as near to
   * that as can be.
   */
  double[] least(double radius, QuadraticModel other, double limit) {
    double[] step = least(radius);
    if (other.at(step) <= limit) {
      return step;
    }
    // The weight of the other model plays the part of a Lagrange multiplier.
    double light = 0;
    double heavy = 1;
    for (int i = 0; i < HALVINGS / 2; i++) {
      double weight = (light + heavy) / 2;
      if (other.at(mixed(other, weight).least(radius)) <= limit) {
        heavy = weight;
      } else {
        light = weight;
      }
    }
    // Without curvature the step jumps with the weight, so the limit is met between the two sides.
    double[] outside = mixed(other, light).least(radius);
    double[] inside = mixed(other, heavy).least(radius);
    for (int i = 0; i < HALVINGS; i++) {
      double[] middle = new double[step.length];
      for (int j = 0; j < middle.length; j++) {
        middle[j] = (inside[j] + outside[j]) / 2;
      }
      if (other.at(middle) <= limit) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /**
   * The least point within a radius: Newton's step, damped as far as needed (Moré and Sorensen
   * 1983).
   */
  double[] least(double radius) {
    double[] step = new double[gradient.length];
    double slope = Math.sqrt(Arrays.stream(gradient).map(each -> each * each).sum());
    if (slope == 0) {
      return step;
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(hessian, false));
    double[] curvatures = eigen.getRealEigenvalues();
    double[] slopes = eigen.getVT().operate(gradient);
    double weak = Math.max(0, -Arrays.stream(curvatures).min().orElseThrow());
    double strong = weak + slope / radius;
    for (int i = 0; i < HALVINGS; i++) {
      double damping = (weak + strong) / 2;
      double squares = 0;
      for (int j = 0; j < step.length; j++) {
        squares += Math.pow(slopes[j] / (curvatures[j] + damping), 2);
      }
      if (squares <= radius * radius) {
        strong = damping;
      } else {
        weak = damping;
      }
    }
    for (int j = 0; j < step.length; j++) {
      step[j] = curvatures[j] + strong > 0 ? -slopes[j] / (curvatures[j] + strong) : 0;
    }
    return eigen.getV().operate(step);
  }

  private QuadraticModel mixed(QuadraticModel other, double weight) {
    int size = gradient.length;
    QuadraticModel mixed = new QuadraticModel(new double[size], new double[size][size]);
    for (int i = 0; i < size; i++) {
      mixed.gradient[i] = (1 - weight) * gradient[i] + weight * other.gradient[i];
      for (int j = 0; j < size; j++) {
        mixed.hessian[i][j] = (1 - weight) * hessian[i][j] + weight * other.hessian[i][j];
      }
    }
    return mixed;
  }
}
