package org.wearbench.support.filter;

import java.util.Arrays;

/** The states of the environment that a unit has been through, as observed. Not thread-safe. */
public final class LoadPath {
  /** Takes a stretch of ages under one load. */
  @FunctionalInterface
  public interface Stretch {
    /** The load was in a state from one age to another. */
    void accept(double from, double to, int state);
  }

  /** Something whose load is observed: a simulated unit or its trajectory. */
  public interface Observed {
    /** Its loads since it was new. */
    LoadPath loads();
  }

  private double[] ages = new double[2];
  private int[] states = new int[2];
  private int size = 1;

  /** Starts again in a state, at age 0. */
  public void restart(int state) {
    states[0] = state;
    size = 1;
  }

  /** The load is in a state from an age on, which is not before the last change. */
  public void change(double age, int state) {
    if (size == ages.length) {
      ages = Arrays.copyOf(ages, 2 * size);
      states = Arrays.copyOf(states, 2 * size);
    }
    ages[size] = age;
    states[size] = state;
    size++;
  }

  /** The state after the last change. */
  public int last() {
    return states[size - 1];
  }

  /** The state at an age, after any change at that age. */
  public int at(double age) {
    int index = size - 1;
    while (index > 0 && ages[index] > age) {
      index--;
    }
    return states[index];
  }

  /** Goes through the stretches between two ages. */
  public void replay(double from, double to, Stretch stretch) {
    int index = size - 1;
    while (index > 0 && ages[index] > from) {
      index--;
    }
    for (; index < size && ages[index] < to; index++) {
      double start = Math.max(from, ages[index]);
      double stop = index + 1 < size ? Math.min(to, ages[index + 1]) : to;
      if (stop > start) {
        stretch.accept(start, stop, states[index]);
      }
    }
  }
}
