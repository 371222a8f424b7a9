package org.wearbench.processes.shape;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wearbench.processes.trend.Clock;

/**
 * A clock that runs steadily between knots, the first of which is age 0. After the last it keeps
 * the speed of its last rise.
 */
final class PiecewiseLinearClock implements Clock {
  private final double[] ages;
  private final double[] readings;
  private final double lastSpeed;

  /** The clock that gains so much by each of some rising ages. */
  PiecewiseLinearClock(double[] times, double[] gains) {
    ages = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(times)).toArray();
    readings = new double[ages.length];
    double speed = 0;
    for (int i = 0; i < gains.length; i++) {
      readings[i + 1] = readings[i] + gains[i];
      speed = gains[i] > 0 ? gains[i] / (ages[i + 1] - ages[i]) : speed;
    }
    lastSpeed = speed;
  }

  @Override
  public double span(double from, double to) {
    return at(to) - at(from);
  }

  @Override
  public double duration(double from, double span) {
    return Math.max(0, along(readings, ages, at(from) + span, 1 / lastSpeed) - from);
  }

  double at(double age) {
    return along(ages, readings, age, lastSpeed);
  }

  private static double along(double[] from, double[] to, double x, double lastSlope) {
    int last = from.length - 1;
    if (x <= 0 || x >= from[last]) {
      return x <= 0 ? 0 : to[last] + (x - from[last]) * lastSlope;
    }
    int found = Arrays.binarySearch(from, x);
    if (found >= 0) {
      return to[found];
    }
    int after = -found - 1;
    return to[after - 1]
        + (to[after] - to[after - 1]) * (x - from[after - 1]) / (from[after] - from[after - 1]);
  }
}
