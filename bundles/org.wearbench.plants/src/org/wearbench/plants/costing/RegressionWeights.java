package org.wearbench.plants.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes out of some observations the luck that shows in controls, whose true means are 0 (Lavenberg
 * and Welch 1981). The regression estimator is a weighted sum of the observations, and its weights
 * serve every figure, so that costs by cause still add up.
 */
final class RegressionWeights {
  /**
   * A control whose mean is so many standard errors from 0 is too skewed to be trusted. A normal
   * one is, 6 times in 100,000.
   */
  private static final double MOST_ERRORS = 4;

  /** The controls, centred and made orthonormal. */
  private final List<double[]> directions = new ArrayList<>();

  private final double[] weights;

  /** Each control has a value for each observation. Those that would not help are left out. */
  RegressionWeights(int observations, List<double[]> controls) {
    weights = new double[observations];
    Arrays.fill(weights, 1);
    controls.forEach(this::add);
  }

  /** The weight of an observation. All are positive, and their mean is 1. */
  double weight(int observation) {
    return weights[observation];
  }

  /** The variance of the weighted sum of some observations. */
  double varianceOfSum(double[] observed) {
    int count = weights.length;
    double mean = Arrays.stream(observed).sum() / count;
    double[] residuals = Arrays.stream(observed).map(value -> value - mean).toArray();
    for (double[] direction : directions) {
      subtract(residuals, dot(residuals, direction), direction);
    }
    return dot(residuals, residuals) / (count - 1 - directions.size()) * dot(weights, weights);
  }

  private void add(double[] control) {
    int count = weights.length;
    double mean = Arrays.stream(control).sum() / count;
    double[] direction = Arrays.stream(control).map(value -> value - mean).toArray();
    for (double[] earlier : directions) {
      subtract(direction, dot(direction, earlier), earlier);
    }
    double length = Math.sqrt(dot(direction, direction));
    double errors = dot(control, weights) / length;
    Arrays.setAll(direction, i -> direction[i] / length);
    if (Math.abs(errors) <= MOST_ERRORS
        && IntStream.range(0, count).allMatch(i -> weights[i] > errors * direction[i])) {
      subtract(weights, errors, direction);
      directions.add(direction);
    }
  }

  private static void subtract(double[] from, double factor, double[] direction) {
    Arrays.setAll(from, i -> from[i] - factor * direction[i]);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
