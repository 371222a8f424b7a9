package org.wearbench.lifetimes.destructive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;

/**
 * Least squares for the mean path, with censored values taken as they stand. The start and the
 * slope enter linearly, so only the exponent and the effects are searched for, each scaled by its
 * reach in the data.
 */
record MeanPathSearch(Specimens specimens, Values given) {
  /** The search starts from the best of these logarithms of a ratio of speeds or of an exponent. */
  private static final double[] TRIED = {-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8};

  private static final double TOLERANCE = 1e-12;
  private static final int MOST_EVALUATIONS = 20_000;

  /** Values of all parameters. */
  Values best() {
    double[] point =
        new double
            [(given.has("exponent") ? 0 : 1)
                + (effectsOpen() ? specimens.acceleration().size() : 0)];
    for (int i = 0; i < 2 * point.length; i++) {
      int axis = point.length - 1 - i % point.length;
      point[axis] =
          Arrays.stream(TRIED)
              .boxed()
              .min(Comparator.comparingDouble(place -> squaresAt(moved(point, axis, place))))
              .orElseThrow();
    }
    MeanPath path = path(point.length == 0 ? point : refined(point));
    Values found =
        Values.of("start", path.start())
            .with("slope", path.slope())
            .with("exponent", path.exponent())
            .with("sd", Math.sqrt(squares(path) / specimens.count()));
    return (effectsOpen() ? found.with("effects", path.effects()) : found).with(given);
  }

  private static double[] moved(double[] point, int axis, double place) {
    double[] other = point.clone();
    other[axis] = place;
    return other;
  }

  private double[] refined(double[] point) {
    try {
      return new SimplexOptimizer(TOLERANCE, 0)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new ObjectiveFunction(this::squaresAt),
              GoalType.MINIMIZE,
              new InitialGuess(point),
              new NelderMeadSimplex(point.length, 0.25))
          .getPoint();
    } catch (TooManyEvaluationsException unsettled) {
      // The estimator's own search goes on from here, and says if there is no maximum.
      return point;
    }
  }

  private boolean effectsOpen() {
    return specimens.acceleration().size() > 0 && !given.has("effects");
  }

  private double squaresAt(double[] point) {
    double sum = squares(path(point));
    return Double.isFinite(sum) ? sum : Double.MAX_VALUE;
  }

  private double squares(MeanPath path) {
    return specimens.batches().stream()
        .mapToDouble(
            batch ->
                DestructiveLikelihood.squares(batch.all(), path.at(batch.time(), batch.terms())))
        .sum();
  }

  private MeanPath path(double[] point) {
    double exponent =
        given.has("exponent") ? given.number("exponent") : Math.exp(point[point.length - 1]);
    double[] effects =
        effectsOpen()
            ? IntStream.range(0, specimens.acceleration().size())
                .mapToDouble(i -> point[i] / reach(i))
                .toArray()
            : specimens.acceleration().effects(given);
    MeanPath clock = new MeanPath(0, 1, exponent, effects);
    ToDoubleFunction<Specimens.Batch> x = batch -> clock.at(batch.time(), batch.terms());
    double centreX = given.has("start") ? 0 : average(x);
    double centreY =
        given.optionalNumber("start").orElseGet(() -> average(batch -> batch.all().getMean()));
    double slope =
        given
            .optionalNumber("slope")
            .orElseGet(
                () ->
                    average(
                            batch ->
                                (x.applyAsDouble(batch) - centreX)
                                    * (batch.all().getMean() - centreY))
                        / average(batch -> Math.pow(x.applyAsDouble(batch) - centreX, 2)));
    return new MeanPath(centreY - slope * centreX, slope, exponent, effects);
  }

  private double average(ToDoubleFunction<Specimens.Batch> figure) {
    return specimens.batches().stream()
            .mapToDouble(batch -> batch.all().getN() * figure.applyAsDouble(batch))
            .sum()
        / specimens.count();
  }

  private double reach(int term) {
    DoubleSummaryStatistics span =
        specimens.batches().stream()
            .filter(batch -> batch.time() > 0)
            .mapToDouble(batch -> batch.terms()[term])
            .summaryStatistics();
    if (span.getMax() == span.getMin()) {
      throw new Problem(
          "covariates",
          "No estimate exists: a covariate is the same for every aged specimen. Leave it out, or give the effects.");
    }
    return span.getMax() - span.getMin();
  }
}
