package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Roots;

/**
 * The mean number of failures up to a time when each is replaced at once: M(t) = F(t) + ∫ M(t − s)
 * dF(s). It is solved by Riemann-Stieltjes sums (Xie 1989) on grids that double, with Aitken's
 * extrapolation, since the order of convergence depends on the law's behaviour near 0.
 *
 * @param timeStep if positive, failures fall on its multiples
 */
record RenewalFunction(LifeLaw life, double timeStep, Run run) {
  private static final int FEWEST_CELLS = 16;
  private static final int MOST_CELLS = 8192;
  private static final int MOST_SEARCH_CELLS = 512;

  /** Past this many mean lives, failures come at their long-run rate. */
  private static final double MOST_LIVES = 64;

  Approximation at(double time, Evaluator.Effort effort) {
    double failure = life.failure(time);
    if (failure == 0) {
      return Approximation.exact(0);
    }
    double doubt = life.reliabilityWithError(time).error();
    Approximation count =
        failure < 1 - 1 / MOST_LIVES ? solve(time, effort) : solveLong(time, effort);
    // An error in F moves M by at most that error times (1 + M)².
    return count.plus(Approximation.bounded(0, doubt * Math.pow(1 + count.value(), 2)));
  }

  private Approximation solveLong(double time, Evaluator.Effort effort) {
    double mean = life.mean().value();
    double reach =
        timeStep > 0 ? timeStep * Math.ceil(MOST_LIVES * mean / timeStep) : MOST_LIVES * mean;
    if (time <= reach) {
      return solve(time, effort);
    }
    // M(t) − t/mean settles to a constant; how far it still moves is taken from three earlier
    // times.
    Approximation last = solve(reach, effort);
    double drift = 0;
    for (double earlier : new double[] {reach / 2, reach - mean / 2, reach - mean / 4}) {
      drift =
          Math.max(
              drift,
              Math.abs(last.value() - solve(earlier, effort).value() - (reach - earlier) / mean));
    }
    return last.plus(Approximation.bounded((time - reach) / mean, 2 * drift));
  }

  private Approximation solve(double time, Evaluator.Effort effort) {
    if (timeStep > 0 && time / timeStep <= MOST_CELLS) {
      return Approximation.exact(onSteps((int) WholeSteps.in(time, timeStep)));
    }
    double tolerance =
        switch (effort) {
          case SCREEN -> 1e-4;
          case REFINE -> 1e-6;
          case REPORT -> 1e-8;
        };
    int most = effort == Evaluator.Effort.REPORT ? MOST_CELLS : MOST_SEARCH_CELLS;
    int cells = FEWEST_CELLS;
    // No cell may hold most of the law, or coarse grids would agree on a wrong answer.
    double[] failures = Grids.map(Grids.linear(0, time, cells + 1), life::failure);
    while (cells < MOST_CELLS / 8 && largestStep(failures) > 0.5) {
      cells *= 2;
      failures = halved(failures, time);
    }
    double older = Double.NaN;
    double old = Double.NaN;
    double best = Double.NaN;
    for (int round = 0; ; round++, cells *= 2) {
      run.checkCancelled();
      double sum = onGrid(failures);
      double ratio = (old - older) / (sum - old);
      double extrapolated =
          round == 0 ? sum : sum + (sum - old) / ((ratio > 1.5 && ratio < 8 ? ratio : 4) - 1);
      double error = Math.abs(extrapolated - best);
      if (round >= 2 && (error <= tolerance * sum || cells >= most)) {
        return Approximation.bounded(extrapolated, Math.max(2 * error, Roots.ACCURACY * sum));
      }
      older = old;
      old = sum;
      best = extrapolated;
      failures = halved(failures, time);
    }
  }

  private static double largestStep(double[] failures) {
    return IntStream.range(1, failures.length)
        .mapToDouble(i -> failures[i] - failures[i - 1])
        .max()
        .orElseThrow();
  }

  private double[] halved(double[] failures, double time) {
    int cells = 2 * (failures.length - 1);
    double[] finer = new double[cells + 1];
    Arrays.setAll(finer, i -> i % 2 == 0 ? failures[i / 2] : life.failure(time * i / cells));
    return finer;
  }

  /** Within a cell of F, M takes the mean of its values at the two ends. */
  private static double onGrid(double[] failures) {
    int cells = failures.length - 1;
    double[] weights = new double[cells + 1];
    for (int j = 1; j <= cells; j++) {
      double half = (failures[j] - (j == 1 ? 0 : failures[j - 1])) / 2;
      weights[j - 1] += half;
      weights[j] += half;
    }
    return convolve(failures, weights);
  }

  private double onSteps(int steps) {
    double[] failures = new double[steps + 1];
    double[] weights = new double[steps + 1];
    for (int j = 1; j <= steps; j++) {
      failures[j] = life.failure((j + 0.5) * timeStep);
      weights[j] = failures[j] - failures[j - 1];
    }
    return convolve(failures, weights);
  }

  private static double convolve(double[] failures, double[] weights) {
    double[] counts = new double[failures.length];
    for (int i = 1; i < counts.length; i++) {
      double sum = failures[i];
      for (int j = 1; j < i; j++) {
        sum += weights[j] * counts[i - j];
      }
      counts[i] = sum / (1 - weights[0]);
    }
    return counts[counts.length - 1];
  }
}
