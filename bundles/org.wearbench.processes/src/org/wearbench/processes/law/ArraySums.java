package org.wearbench.processes.law;

/** Sums of arrays, in the form that the compiler turns into vector instructions. */
public final class ArraySums {
  private ArraySums() {}

  /** Adds a multiple of some terms to their sums. */
  public static void addMultiple(double[] sums, double factor, double[] terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * terms[i];
    }
  }
}
