package org.wearbench.support.law;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.numerics.Grids;

/**
 * A costly smooth function of a positive number, replaced by Chebyshev series in its logarithm.
 * Panels are made on first use and halved until the series has converged, so a value never depends
 * on what was asked before. Thread-safe.
 */
public final class ChebyshevTable {
  private static final int TERMS = 14;
  private static final int MOST_HALVINGS = 14;
  private static final double[][] COSINES =
      IntStream.range(0, TERMS)
          .mapToObj(
              k ->
                  IntStream.range(0, TERMS)
                      .mapToDouble(j -> Math.cos(Math.PI * k * (j + 0.5) / TERMS))
                      .toArray())
          .toArray(double[][]::new);

  private final DoubleUnaryOperator function;
  private final double origin;
  private final double width;
  private final double tolerance;
  private final Map<Long, Lazy<Panel>> panels = new ConcurrentHashMap<>();

  private final class Panel {
    private final double middle;
    private final double half;
    private final double[] series = new double[TERMS];
    private final List<Lazy<Panel>> halves;

    Panel(double middle, double half, int depth) {
      this.middle = middle;
      this.half = half;
      double[] values =
          Grids.map(COSINES[1], x -> function.applyAsDouble(origin * Math.exp(middle + half * x)));
      for (int k = 0; k < TERMS; k++) {
        for (int j = 0; j < TERMS; j++) {
          series[k] += 2 * values[j] * COSINES[k][j] / TERMS;
        }
      }
      boolean converged =
          depth == MOST_HALVINGS
              || !(Math.abs(series[TERMS - 1]) + Math.abs(series[TERMS - 2]) > tolerance);
      halves =
          converged
              ? List.of()
              : List.of(
                  new Lazy<>(() -> new Panel(middle - half / 2, half / 2, depth + 1)),
                  new Lazy<>(() -> new Panel(middle + half / 2, half / 2, depth + 1)));
    }

    double at(double place) {
      if (!halves.isEmpty()) {
        return halves.get(place < middle ? 0 : 1).get().at(place);
      }
      double x = (place - middle) / half;
      double next = 0;
      double after = 0;
      for (int k = TERMS - 1; k > 0; k--) {
        double term = series[k] + 2 * x * next - after;
        after = next;
        next = term;
      }
      return series[0] / 2 + x * next - after;
    }
  }

  /**
   * A table still to be filled.
   *
   * @param origin a typical argument, which is the middle of a panel
   * @param width that of a panel in the logarithm; a peak much narrower may be missed
   * @param tolerance absolute
   */
  public ChebyshevTable(
      DoubleUnaryOperator function, double origin, double width, double tolerance) {
    this.function = function;
    this.origin = origin;
    this.width = width;
    this.tolerance = tolerance;
  }

  /** The value at a positive, finite argument. */
  public double at(double x) {
    double place = Math.log(x / origin);
    return panels
        .computeIfAbsent(
            Math.round(place / width),
            index -> new Lazy<>(() -> new Panel(index * width, width / 2, 0)))
        .get()
        .at(place);
  }
}
