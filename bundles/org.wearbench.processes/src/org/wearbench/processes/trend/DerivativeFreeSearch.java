package org.wearbench.processes.trend;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Maximises a smooth function of a few variables, each scaled so that a change of 1 is large: by a
 * grid and Brent's method for one, and by Nelder and Mead's simplex for more.
 */
public final class DerivativeFreeSearch {
  private static final double GRID_STEP = 0.35;

  /**
   * The grid covers exp(±6.3) times the start, which no exponent or acceleration of real data
   * leaves.
   */
  private static final int GRID_REACH = 18;

  private static final double ACCURACY = 1e-9;
  private static final int MOST_ITERATIONS = 3000;

  private DerivativeFreeSearch() {}

  /**
   * The best point near the origin; empty if the function keeps rising away from it. NaN counts as
   * lowest.
   */
  public static Optional<double[]> top(ToDoubleFunction<double[]> raw, int dimension) {
    MultivariateFunction function =
        point -> {
          double value = raw.applyAsDouble(point);
          return Double.isFinite(value) ? value : -Double.MAX_VALUE;
        };
    if (dimension <= 1) {
      return dimension == 0 ? Optional.of(new double[0]) : along(function);
    }
    double[] point = new double[dimension];
    // A simplex can collapse short of the top, so it is started again from where it stopped.
    for (double size : new double[] {GRID_STEP, GRID_STEP / 30}) {
      SimplexOptimizer simplex =
          new SimplexOptimizer(new SimplePointChecker<>(0, ACCURACY * 100, MOST_ITERATIONS));
      point =
          simplex
              .optimize(
                  MaxEval.unlimited(),
                  GoalType.MAXIMIZE,
                  new ObjectiveFunction(function),
                  new InitialGuess(point),
                  new NelderMeadSimplex(dimension, size))
              .getPoint();
      if (simplex.getIterations() >= MOST_ITERATIONS
          || Arrays.stream(point).anyMatch(x -> Math.abs(x) > GRID_STEP * GRID_REACH)) {
        return Optional.empty();
      }
    }
    return Optional.of(point);
  }

  private static Optional<double[]> along(MultivariateFunction function) {
    UnivariateFunction line = x -> function.value(new double[] {x});
    double[] heights =
        IntStream.rangeClosed(-GRID_REACH / 2, GRID_REACH / 2)
            .mapToDouble(i -> line.value(2 * GRID_STEP * i))
            .toArray();
    int best =
        IntStream.range(0, heights.length)
            .reduce(0, (first, second) -> heights[second] > heights[first] ? second : first);
    if (best == 0
        || best == heights.length - 1
        || Math.min(heights[best - 1], heights[best + 1]) == -Double.MAX_VALUE) {
      return Optional.empty();
    }
    double middle = GRID_STEP * (2 * best - GRID_REACH);
    double top =
        new BrentOptimizer(ACCURACY, ACCURACY)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new UnivariateObjectiveFunction(line),
                new SearchInterval(middle - 2 * GRID_STEP, middle + 2 * GRID_STEP, middle))
            .getPoint();
    return Optional.of(new double[] {top});
  }
}
