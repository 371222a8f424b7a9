package org.wearbench.estimators.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.life.ProbabilityPlot;
import org.wearbench.estimators.ComputedOnce;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.numerics.Grids;

/** Least squares through the median ranks on probability paper. */
public final class RankRegression implements EstimatorKind {
  private static final Parameter DIRECTION =
      Parameter.choice(
          "direction",
          "Direction",
          "x-on-y makes the misses in age least; y-on-x, those in the share failed.",
          "x-on-y",
          "y-on-x");
  private static final Parameter RANKS =
      Parameter.choice(
          "ranks",
          "Ranks",
          "Benard's approximation, (rank − 0.3)/(n + 0.4), or the exact medians of beta laws.",
          "benard",
          "exact");

  /** An offset is sought until its gap to the first failure is this share of that age. */
  private static final double LEAST_GAP = 1e-12;

  private static final int SCANNED_GAPS = 70;
  private static final double TOLERANCE = 1e-9;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Rank regression",
        "Least squares through the median ranks on probability paper, with Johnson's rule for units that still ran. For the weibull, lognormal, exponential, normal, Gumbel and log-logistic laws. A Weibull location is that of the straightest plot. Its intervals are those of the likelihood.",
        DIRECTION,
        RANKS,
        ConfidenceLevel.PARAMETER);
  }

  @Override
  public Optional<String> objection(FitTask task) {
    Optional<LineFamily> family = LineFamily.of(task);
    if (family.isEmpty()) {
      return Optional.of("this kind is no life law with a probability paper of its own");
    }
    boolean late =
        task.data().as(LifetimeData.class).stream()
            .flatMap(data -> data.lives().stream())
            .anyMatch(life -> life.entry() > 0);
    return late
        ? Optional.of("units that entered observation late have no ranks")
        : family.get().objection(task.data());
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    LineFamily family = LineFamily.of(task).orElseThrow();
    LifeSample lives = family.lives(task.data());
    if (lives.failed() > MedianRanks.MOST_FAILURES) {
      throw new Problem(
          "estimator", "There are too many failures to rank each one. Use maximum-likelihood.");
    }
    ProbabilityPlot.Points points =
        MedianRanks.of(lives, options.text(RANKS.name()).equals("exact"));
    int needed = task.settings().unknowns().size();
    long ages = Arrays.stream(points.ages()).distinct().count();
    if (ages < needed) {
      throw new Problem(
          "dataset",
          "No estimate exists: the line needs failures at "
              + needed
              + " or more different ages, and there are "
              + ages
              + ". Give the shape a value from experience; with no failure, choose the estimator weibayes.");
    }
    ProbabilityPaper paper = family.kind().paper();
    double[] y = Grids.map(points.shares(), paper::y);
    DoubleFunction<double[]> x = offset -> Grids.map(points.ages(), age -> paper.x(age - offset));
    double offset =
        family.offsetOpen()
            ? straightest(family, lives.firstFailure(), each -> correlation(x.apply(each), y))
            : family.givenOffset(lives);
    LocationScale.Line line =
        line(family, x.apply(offset), y, options.text(DIRECTION.name()).equals("x-on-y"));
    return new RankEstimate(
        task,
        family.parameters(line, offset),
        points,
        ages > 2 ? OptionalDouble.of(correlation(x.apply(offset), y)) : OptionalDouble.empty(),
        options.number(ConfidenceLevel.PARAMETER.name()),
        ComputedOnce.detached(run));
  }

  /** The line passes through the mean point, or through the location where that is given. */
  private static LocationScale.Line line(LineFamily family, double[] x, double[] y, boolean xOnY) {
    LocationScale.Line given = family.givenLine();
    double centreX = family.locationOpen() ? StatUtils.mean(x) : given.location();
    double centreY = family.locationOpen() ? StatUtils.mean(y) : 0;
    double[] dx = Grids.map(x, each -> each - centreX);
    double[] dy = Grids.map(y, each -> each - centreY);
    double both = MathArrays.linearCombination(dx, dy);
    double spread =
        !family.spreadOpen()
            ? given.spread()
            : xOnY ? both / StatUtils.sumSq(dy) : StatUtils.sumSq(dx) / both;
    if (!Domain.POSITIVE.contains(spread)) {
      throw new Problem(
          family.locationName(),
          "No estimate exists: no rising line through the given "
              + family.locationName()
              + " comes near the points. Leave it to be found.");
    }
    return new LocationScale.Line(centreX - spread * centreY, spread);
  }

  private static double correlation(double[] x, double[] y) {
    return new PearsonsCorrelation().correlation(x, y);
  }

  /** Searches over minus the logarithm of the gap to the first failure. */
  private static double straightest(
      LineFamily family, double first, DoubleUnaryOperator correlation) {
    String name = family.lines().offset().orElseThrow();
    if (!family.locationOpen() || !family.spreadOpen()) {
      throw new Problem(
          name,
          "Rank regression finds the "
              + name
              + " only along with the other parameters. Give it a value, or use maximum-likelihood.");
    }
    DoubleUnaryOperator offset = place -> first * (0 - Math.expm1(-place));
    DoubleUnaryOperator height = offset.andThen(correlation);
    double[] places = Grids.linear(0, -Math.log(LEAST_GAP), SCANNED_GAPS);
    double[] heights = Grids.map(places, height);
    int best =
        IntStream.range(0, places.length)
            .reduce((one, other) -> heights[other] > heights[one] ? other : one)
            .orElseThrow();
    if (best == places.length - 1) {
      throw new Problem(
          name,
          "No estimate exists: the plot keeps getting straighter as the "
              + name
              + " nears the first failure. Give it a value, or leave it out.");
    }
    UnivariatePointValuePair peak =
        new BrentOptimizer(TOLERANCE, TOLERANCE)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new SearchInterval(places[Math.max(0, best - 1)], places[best + 1]),
                new UnivariateObjectiveFunction(height::applyAsDouble));
    return offset.applyAsDouble(peak.getValue() > heights[best] ? peak.getPoint() : places[best]);
  }
}
