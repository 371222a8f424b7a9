package org.wearbench.estimators.search;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on points. No argument is changed. */
public final class Vectors {
  private Vectors() {}

  /** The point at a multiple of a direction from another. */
  public static double[] along(double[] from, double[] direction, double multiple) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> from[i] + multiple * direction[i]);
    return point;
  }

  /** The point at a multiple of each axis from another. */
  public static double[] along(double[] from, double[][] axes, double[] multiples) {
    double[] point = from.clone();
    for (int axis = 0; axis < axes.length; axis++) {
      for (int i = 0; i < point.length; i++) {
        point[i] += multiples[axis] * axes[axis][i];
      }
    }
    return point;
  }

  /** The scalar product. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** The same direction with length 1. */
  public static double[] unit(double[] direction) {
    return MathArrays.scale(1 / MathArrays.safeNorm(direction), direction);
  }

  /** One component of each of some vectors. */
  public static double[] column(double[][] vectors, int index) {
    return Arrays.stream(vectors).mapToDouble(vector -> vector[index]).toArray();
  }

  /** The unit vectors of the coordinates. */
  public static double[][] identity(int size) {
    double[][] axes = new double[size][size];
    for (int i = 0; i < size; i++) {
      axes[i][i] = 1;
    }
    return axes;
  }
}
