package org.wearbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.result.Axis;

/** Round positions on an axis. */
public final class Ticks {
  private static final int MOST = 7;

  /** The percentages of probability paper, the most wanted first. */
  private static final double[] PERCENTS = {
    50, 10, 1, 90, 99, 0.1, 99.9, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 99.99, 99.999, 5, 20, 30, 70, 2, 95,
    0.5, 0.2, 0.05, 0.02, 80, 40, 60, 3
  };

  private static final int FEWEST = 3;

  private Ticks() {}

  /**
   * Round percentages on an axis of probability paper, rising.
   *
   * @param gap the least distance between two, as a share of the range
   */
  public static double[] percentages(Axis.Scale scale, double low, double high, double gap) {
    double least = gap * (scale.position(high) - scale.position(low));
    double[] usual = Arrays.stream(PERCENTS).filter(each -> each >= low && each <= high).toArray();
    List<Double> chosen = new ArrayList<>();
    for (double each :
        usual.length < FEWEST ? logarithmic(Math.max(low, Double.MIN_NORMAL), high) : usual) {
      if (chosen.stream()
          .allMatch(other -> Math.abs(scale.position(each) - scale.position(other)) >= least)) {
        chosen.add(each);
      }
    }
    return chosen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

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
