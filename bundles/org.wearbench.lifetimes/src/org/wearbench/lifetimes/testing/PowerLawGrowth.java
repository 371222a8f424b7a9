package org.wearbench.lifetimes.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.numerics.Roots;

/**
 * The Crow–AMSAA model at its maximum likelihood (Meeker and Escobar 1998): failures form a Poisson
 * process, and a unit meets (t/scale)^shape of them by age t. Several units share the model, each
 * over its own ages.
 */
final class PowerLawGrowth {
  /**
   * The test of one unit.
   *
   * @param failures their ages, rising
   * @param endsAtFailure whether it was stopped by the last of them
   */
  record Trial(double start, double end, double[] failures, boolean endsAtFailure) {
    /** Where each failure that did not stop the test lies, as a share of its length. */
    DoubleStream places() {
      return Arrays.stream(failures, 0, failures.length - (endsAtFailure ? 1 : 0))
          .map(age -> (age - start) / (end - start));
    }
  }

  private final List<Trial> trials;
  private final double end;
  private final int failures;
  private final double sumOfLogs;
  private final double shape;

  /**
   * Fits the model.
   *
   * @throws Problem if no estimate exists
   */
  PowerLawGrowth(List<Trial> trials) {
    this.trials = trials;
    end = trials.stream().mapToDouble(Trial::end).max().orElse(0);
    failures = (int) ages().count();
    if (ages().noneMatch(age -> age < end)) {
      throw new Problem(
          "dataset",
          "No estimate exists: no failure came before the end of the test. If it ran on after the last failure, add an end row.");
    }
    sumOfLogs = ages().map(age -> Math.log(age / end)).sum();
    double meanLog = sumOfLogs / failures;
    shape =
        Roots.ofIncreasing(
            power -> moment(power, 1) / moment(power, 0) - 1 / power - meanLog, -1 / meanLog);
    if (!Domain.POSITIVE.contains(shape)) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed from new, and failures thin out faster than this model allows.");
    }
  }

  /** Σ u^power·(ln u)^order between the ends of each test, where u is age over the greatest. */
  private double moment(double power, int order) {
    DoubleUnaryOperator term =
        age -> age == 0 ? 0 : Math.pow(age / end, power) * Math.pow(Math.log(age / end), order);
    return trials.stream()
        .mapToDouble(trial -> term.applyAsDouble(trial.end()) - term.applyAsDouble(trial.start()))
        .sum();
  }

  /** The ages of all failures, rising. */
  DoubleStream ages() {
    return trials.stream().flatMapToDouble(trial -> Arrays.stream(trial.failures())).sorted();
  }

  double end() {
    return end;
  }

  int failures() {
    return failures;
  }

  double shape() {
    return shape;
  }

  double scale() {
    return end * Math.pow(moment(shape, 0) / failures, 1 / shape);
  }

  /** The inverse of the rate of failures of one unit at an age. */
  double mtbf(double age) {
    return end * moment(shape, 0) / (failures * shape) * Math.pow(age / end, 1 - shape);
  }

  /** The time that the units had been on test by an age. */
  double exposure(double age) {
    return over(age, time -> time);
  }

  /** The failures expected of them by an age. */
  double expected(double age) {
    return failures / moment(shape, 0) * over(age, time -> Math.pow(time / end, shape));
  }

  private double over(double age, DoubleUnaryOperator clock) {
    return trials.stream()
        .filter(trial -> trial.start() < age)
        .mapToDouble(
            trial ->
                clock.applyAsDouble(Math.min(age, trial.end()))
                    - clock.applyAsDouble(trial.start()))
        .sum();
  }

  /** The standard error of ln shape, from the curvature of the likelihood. */
  double logShapeError() {
    double mean = moment(shape, 1) / moment(shape, 0);
    double variance = moment(shape, 2) / moment(shape, 0) - mean * mean;
    return 1 / Math.sqrt(failures * (1 + shape * shape * variance));
  }

  /** That of the logarithm of the MTBF at the end. */
  double logMtbfError() {
    double lever = 1 - shape * moment(shape, 1) / moment(shape, 0);
    return Math.hypot(1 / Math.sqrt(failures), lever * logShapeError());
  }

  /** The profile-likelihood limits of the shape, at which the log-likelihood has fallen so far. */
  double[] shapeLimits(double fall) {
    // A shape of 0 is within reach if no unit was observed from new.
    double least = shape * Math.sqrt(Math.ulp(1.0));
    return new double[] {
      fallAt(least) <= fall ? 0 : Roots.between(power -> fallAt(power) - fall, least, shape),
      shape + Roots.ofIncreasing(more -> fallAt(shape + more) - fall, shape)
    };
  }

  /**
   * Those of the MTBF at the end. At each shape the expected number of failures may differ from
   * that seen by as much as the rest of the fall allows.
   */
  double[] mtbfLimits(double fall) {
    double[] shapes = shapeLimits(fall);
    return DoubleStream.of(-1, 1)
        .map(
            side -> {
              UnivariateFunction reach =
                  power ->
                      side * Math.log(end * moment(power, 0) / (failures * power))
                          + logCountRatio(-side, fall - fallAt(power));
              return Math.exp(
                  side
                      * new BrentOptimizer(Math.sqrt(Math.ulp(1.0)), Math.ulp(shape))
                          .optimize(
                              MaxEval.unlimited(),
                              new UnivariateObjectiveFunction(reach),
                              GoalType.MAXIMIZE,
                              new SearchInterval(shapes[0], shapes[1], shape))
                          .getValue());
            })
        .toArray();
  }

  /** How far the logarithm of the expected number may go to one side for a fall. */
  private double logCountRatio(double side, double fall) {
    return fall <= 0
        ? 0
        : Roots.ofIncreasing(size -> failures * (Math.expm1(side * size) - side * size) - fall, 1);
  }

  /** The fall of the log-likelihood at a shape, with the best scale for it. */
  private double fallAt(double power) {
    return (shape - power) * sumOfLogs
        + failures * Math.log(shape / power * moment(power, 0) / moment(shape, 0));
  }

  /** Whether all tests cover the same ages from new, so that the shape has an exact interval. */
  boolean balanced() {
    return trials.stream().allMatch(trial -> trial.start() == 0 && trial.end() == end);
  }
}
