package org.wearbench.processes.modulated;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.processes.trend.Increments;

/**
 * The shape per unit of time in each regime, the common rate, and the rates of switching, whose
 * diagonal is 0.
 */
record RegimeParameters(double[] shapes, double rate, double[][] switching) {
  /**
   * A gamma variable is this many standard deviations from its mean with a chance that no result
   * shows.
   */
  private static final double REACH = 12;

  int count() {
    return shapes.length;
  }

  double slowest() {
    return Arrays.stream(shapes).min().orElseThrow();
  }

  double fastest() {
    return Arrays.stream(shapes).max().orElseThrow();
  }

  double leaving(int regime) {
    return Increments.total(switching[regime]);
  }

  double busiest() {
    return IntStream.range(0, count()).mapToDouble(this::leaving).max().orElseThrow();
  }

  /** The chances of the regimes of a new unit. */
  double[] fresh() {
    return certain(0);
  }

  double[] certain(int known) {
    return IntStream.range(0, count()).mapToDouble(regime -> regime == known ? 1 : 0).toArray();
  }

  double timeScale(double gap) {
    return (rate * gap + 0.5) / (Increments.total(shapes) / count());
  }

  /** The shape beyond which a gamma variable of rate 1 is sure to exceed a number. */
  static double ceiling(double scaled) {
    double usual = scaled + REACH * (Math.sqrt(scaled) + REACH / 3);
    // Below 1, the chance is at most the number raised to the shape.
    return scaled < 1 ? Math.min(usual, 1 + Math.log(Math.ulp(1.0)) / Math.log(scaled)) : usual;
  }

  /** The rule for gamma densities and chances after a time, at rises between two sizes. */
  ShapeMixture rule(double time, double leastRise, double greatestRise) {
    double least = rate * leastRise;
    double scale =
        least < 1 ? 1 / (1 - Math.log(least)) : Math.sqrt(Math.max(least, slowest() * time));
    return ShapeQuadrature.of(this, time, scale, ceiling(rate * greatestRise)).mixture();
  }
}
