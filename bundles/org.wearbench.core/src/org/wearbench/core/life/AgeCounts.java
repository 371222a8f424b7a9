package org.wearbench.core.life;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Distinct positive ages, rising, each with the number of units that share it. */
final class AgeCounts {
  private double[] ages;
  private double[] counts;
  private int size;

  AgeCounts(int capacity) {
    ages = new double[capacity];
    counts = new double[capacity];
  }

  /**
   * Adds an age that is not below the last. Age 0 adds nothing to a likelihood, and is left out.
   */
  void add(double age, double count) {
    if (size > 0 && ages[size - 1] == age) {
      counts[size - 1] += count;
    } else if (age > 0) {
      if (size == ages.length) {
        ages = Arrays.copyOf(ages, 2 * size + 1);
        counts = Arrays.copyOf(counts, 2 * size + 1);
      }
      ages[size] = age;
      counts[size++] = count;
    }
  }

  int size() {
    return size;
  }

  double age(int index) {
    return ages[index];
  }

  double count(int index) {
    return counts[index];
  }

  double last() {
    return size == 0 ? 0 : ages[size - 1];
  }

  /** This sum less that over other counts. An age that both have is evaluated once. */
  double sumLess(AgeCounts others, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0, j = 0; i < size || j < others.size; ) {
      double age =
          j == others.size || i < size && ages[i] < others.ages[j] ? ages[i] : others.ages[j];
      double count = i < size && ages[i] == age ? counts[i++] : 0;
      count -= j < others.size && others.ages[j] == age ? others.counts[j++] : 0;
      sum += count * function.applyAsDouble(age);
    }
    return sum;
  }

  double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += counts[i] * function.applyAsDouble(ages[i]);
    }
    return sum;
  }
}
