package org.wearbench.report.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Round positions on an axis. */
public final class Ticks {
  private static final int MOST = 7;

  private Ticks() {}

  /** A few round numbers within a positive range, spread by their logarithms. */
  public static double[] logarithmic(double low, double high) {
    double decades = Math.log10(high) - Math.log10(low);
    if (decades < 1) {
      double rough = (high - low) / MOST;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(factor -> factor * power)
              .filter(size -> size >= rough)
              .findFirst()
              .orElse(rough);
      return IntStream.rangeClosed(0, MOST)
          .mapToDouble(i -> (Math.ceil(low / step) + i) * step)
          .filter(tick -> tick <= high)
          .toArray();
    }
    double[] mantissas =
        decades <= 2.4
            ? new double[] {1, 2, 5}
            : decades <= 3.5 ? new double[] {1, 3} : new double[] {1};
    int stride = (int) Math.ceil(decades / MOST);
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
        .filter(exponent -> exponent % stride == 0)
        .boxed()
        .flatMapToDouble(
            exponent -> Arrays.stream(mantissas).map(mantissa -> mantissa * Math.pow(10, exponent)))
        .filter(tick -> tick >= low && tick <= high)
        .toArray();
  }
}
