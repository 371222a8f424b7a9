package org.wearbench.processes.trend;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;

/**
 * The steps between consecutive readings, laid out flat, unit after unit, with their lengths on the
 * clock of the trend.
 *
 * @param ends for each unit, the index after its last step
 * @param factors for each unit, the acceleration that its spans include
 * @param rises x
 * @param durations h, in ordinary time
 * @param spans d, on the clock
 */
public record Increments(
    int[] ends, double[] factors, double[] rises, double[] durations, double[] spans) {
  /** Scatter below this share of the rises is taken for rounding. */
  private static final double LEAST_SCATTER = 1e-6;

  /** The steps of some data, on the clock of ordinary time. */
  public static Increments of(DegradationData data) {
    int[] ends = new int[data.units().size()];
    double[] rises = new double[data.increments()];
    double[] durations = new double[rises.length];
    int next = 0;
    for (int u = 0; u < ends.length; u++) {
      double[] times = data.units().get(u).times();
      double[] levels = data.units().get(u).levels();
      for (int i = 1; i < times.length; i++) {
        rises[next] = levels[i] - levels[i - 1];
        durations[next++] = times[i] - times[i - 1];
      }
      ends[u] = next;
    }
    return new Increments(
        ends, Arrays.stream(ends).mapToDouble(end -> 1).toArray(), rises, durations, durations);
  }

  /** These steps, which are those of the data, each on the clock of its unit. */
  public Increments on(DegradationData data, IntFunction<PowerClock> clocks) {
    double[] clocked = new double[size()];
    double[] accelerations = new double[ends.length];
    PowerClock lastClock = PowerClock.PLAIN;
    double[] lastTimes = {};
    for (int u = 0; u < ends.length; u++) {
      PowerClock clock = clocks.apply(u);
      accelerations[u] = clock.factor();
      double[] times = data.units().get(u).times();
      // Units are often read at the same ages, and powers are most of the work.
      if (clock.equals(lastClock) && Arrays.equals(times, lastTimes)) {
        System.arraycopy(clocked, start(u - 1), clocked, start(u), times.length - 1);
      } else {
        for (int i = 1; i < times.length; i++) {
          clocked[start(u) + i - 1] = clock.span(times[i - 1], times[i]);
        }
      }
      lastClock = clock;
      lastTimes = times;
    }
    return new Increments(ends, accelerations, rises, durations, clocked);
  }

  /** These steps with other rises. */
  public Increments withRises(double[] others) {
    return new Increments(ends, factors, others, durations, spans);
  }

  /** These steps, with each duration measured on the clock too, but without the acceleration. */
  public Increments withClockedDurations() {
    double[] clocked = new double[size()];
    for (int u = 0; u < ends.length; u++) {
      for (int j = start(u); j < ends[u]; j++) {
        clocked[j] = spans[j] / factors[u];
      }
    }
    return new Increments(ends, factors, rises, clocked, spans);
  }

  /** One step for each unit that has any: from its first reading to its last. */
  public Increments totals() {
    int[] moving = IntStream.range(0, ends.length).filter(u -> ends[u] > start(u)).toArray();
    return new Increments(
        IntStream.rangeClosed(1, moving.length).toArray(),
        Arrays.stream(moving).mapToDouble(u -> factors[u]).toArray(),
        byUnit(moving, rises),
        byUnit(moving, durations),
        byUnit(moving, spans));
  }

  /** The index of a unit's first step. */
  public int start(int unit) {
    return unit == 0 ? 0 : ends[unit - 1];
  }

  /** The number of steps. */
  public int size() {
    return rises.length;
  }

  /** The sum of a term over all steps. */
  public double sum(IntToDoubleFunction term) {
    return sum(0, size(), term);
  }

  /** The sum of a term over the steps of one unit. */
  public double sum(int unit, IntToDoubleFunction term) {
    return sum(start(unit), ends[unit], term);
  }

  /** The mean rise per unit of the clock, Σx/Σd. */
  public double speed() {
    return total(rises) / total(spans);
  }

  /** Σ(x − speed·d)². */
  public double squares(double speed) {
    double sum = 0;
    for (int j = 0; j < rises.length; j++) {
      sum += (rises[j] - speed * spans[j]) * (rises[j] - speed * spans[j]);
    }
    return sum;
  }

  /**
   * Requires that the steps scatter about a speed.
   *
   * @throws Problem if they do not, for then no noise can be estimated
   */
  public void requireScatter(double speed) {
    if (squares(speed) <= LEAST_SCATTER * LEAST_SCATTER * squares(0)) {
      throw new Problem(
          "dataset",
          "No estimate exists: "
              + (size() == 1 ? "a single step" : "every step lies exactly on the trend, which")
              + " shows no scatter. Add readings, or give a value for the parameter that sets the noise.");
    }
  }

  /** The sum of some numbers. */
  public static double total(double[] numbers) {
    double sum = 0;
    for (double number : numbers) {
      sum += number;
    }
    return sum;
  }

  private double[] byUnit(int[] units, double[] numbers) {
    return Arrays.stream(units).mapToDouble(u -> sum(u, j -> numbers[j])).toArray();
  }

  private static double sum(int from, int to, IntToDoubleFunction term) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += term.applyAsDouble(j);
    }
    return sum;
  }
}
