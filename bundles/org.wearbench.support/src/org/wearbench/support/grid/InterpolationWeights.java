package org.wearbench.support.grid;

/**
 * Lagrange interpolation at one point: the weights of some consecutive nodes. Spreading a mass by
 * them keeps its mean (two nodes) or its first three moments (four).
 */
public record InterpolationWeights(int first, double[] weights) {
  /** The stencil of so many nodes around a point. */
  public static InterpolationWeights at(double[] nodes, double point, int size) {
    return in(nodes, cell(nodes, point), point, size);
  }

  /** The stencil of so many nodes around a point whose cell is known. */
  public static InterpolationWeights in(double[] nodes, int cell, double point, int size) {
    int first = Math.max(0, Math.min(nodes.length - size, cell + 1 - size / 2));
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      double weight = 1;
      for (int j = 0; j < size; j++) {
        if (j != i) {
          weight *= (point - nodes[first + j]) / (nodes[first + i] - nodes[first + j]);
        }
      }
      weights[i] = weight;
    }
    return new InterpolationWeights(first, weights);
  }

  /** The index of the lower node of the cell that holds a point, or of the nearest cell. */
  public static int cell(double[] nodes, double point) {
    // Unlike that of Arrays, this bisection compiles without branches to be guessed wrongly.
    int cell = 0;
    for (int left = nodes.length - 1; left > 1; left -= left >> 1) {
      int middle = cell + (left >> 1);
      cell = point < nodes[middle] ? cell : middle;
    }
    return cell;
  }

  /** The value at the point, from those at the nodes. */
  public double of(double[] values) {
    // Two sums, since each addition waits for the one before it.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < weights.length; i += 2) {
      even += weights[i] * values[first + i];
      odd += weights[i + 1] * values[first + i + 1];
    }
    return even + odd + (i < weights.length ? weights[i] * values[first + i] : 0);
  }

  /** Adds a mass at the point to the masses at the nodes. */
  public void spread(double mass, double[] masses) {
    for (int i = 0; i < weights.length; i++) {
      masses[first + i] += mass * weights[i];
    }
  }
}
