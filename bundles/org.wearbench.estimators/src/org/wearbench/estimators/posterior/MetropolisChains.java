package org.wearbench.estimators.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.intervals.PercentileLimits;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.PathLayers;

/**
 * The posterior by Metropolis–Hastings chains that start far apart. Moves alternate between a
 * random walk, scaled as by Roberts, Gelman and Gilks (1997), and independent draws from a Student
 * law (Tierney 1994). Both are fitted to the first half of a burn-in and then left alone.
 */
public final class MetropolisChains implements PosteriorSample {
  /** The number of chains. */
  public static final int COUNT = 4;

  private static final int TRACE_POINTS = 200;
  private static final double FREEDOM = 4;
  private static final double MOST_R_HAT = 1.01;
  private static final double LEAST_EFFECTIVE = 400;

  /** A law of proposals: a centre, and a lower triangular root of its covariance. */
  private record Proposal(double[] centre, RealMatrix root) {
    double[] move(double[] from, double scale, RandomStream random) {
      double[] normal = new double[from.length];
      Arrays.setAll(normal, i -> random.normal());
      return Vectors.along(from, root.operate(normal), scale);
    }

    double logStudent(double[] point) {
      RealVector standard = new ArrayRealVector(Vectors.along(point, centre, -1), false);
      MatrixUtils.solveLowerTriangularSystem(root, standard);
      return -(FREEDOM + point.length) / 2 * Math.log1p(standard.dotProduct(standard) / FREEDOM);
    }
  }

  private record Chain(double[][] points, int accepted) {
    double[] last() {
      return points[points.length - 1];
    }
  }

  private final PosteriorDensity density;
  private final List<Chain> chains;
  private final int length;
  private final ChainDiagnostics mixing;

  /** Runs the chains for so many steps each, after a burn-in of half as many. */
  public MetropolisChains(PosteriorDensity density, int length, Run run) {
    this.density = density;
    this.length = length;
    Proposal normal =
        new Proposal(
            new double[density.size()], MatrixUtils.createRealIdentityMatrix(density.size()));
    List<Chain> first =
        run.parallel(
            COUNT,
            i -> {
              RandomStream random = run.stream("burn-in", i);
              double[] start = normal.move(normal.centre(), 2, random);
              return walk(
                  Double.isFinite(density.logAt(start)) ? start : normal.centre(),
                  normal,
                  length / 4,
                  random,
                  run);
            });
    Proposal shape = fitted(first);
    chains =
        run.parallel(
            COUNT,
            i -> {
              RandomStream random = run.stream("chain", i);
              return walk(
                  walk(first.get(i).last(), shape, length / 4, random, run).last(),
                  shape,
                  length,
                  random,
                  run);
            });
    mixing =
        IntStream.range(0, density.size())
            .mapToObj(this::mixing)
            .reduce(ChainDiagnostics::worse)
            .orElseThrow();
  }

  @Override
  public List<Uncertainty.Weighted> rule(int most) {
    return PercentileLimits.equally(thinned(Math.min(most, COUNT * length)));
  }

  @Override
  public List<Values> draws(int count, RandomStream random) {
    List<Values> draws = new ArrayList<>(thinned(count));
    Collections.shuffle(draws, new java.util.Random(random.nextLong()));
    return draws;
  }

  @Override
  public boolean converged() {
    return mixing.rHat() < MOST_R_HAT && mixing.effectiveSize() >= LEAST_EFFECTIVE;
  }

  /** The diagnostics of the parameter that mixes worst. */
  public ChainDiagnostics mixing() {
    return mixing;
  }

  /** Adds the traces, the acceptance rate, R-hat and the effective sample size. */
  public void addDiagnostics(ResultBuilder result) {
    density.mode().space().coordinates().stream()
        .limit(PosteriorCharts.MOST_PARAMETERS)
        .forEach(parameter -> result.add(trace(parameter)));
    result
        .add(
            Quantity.of(
                "acceptanceRate",
                "Acceptance rate",
                "",
                chains.stream().mapToInt(Chain::accepted).sum() / (double) (COUNT * length)))
        .add(Quantity.of("rHat", "Split R-hat (worst parameter)", "", mixing.rHat()))
        .add(
            Quantity.of(
                "effectiveSampleSize",
                "Effective sample size (worst parameter)",
                "",
                Math.rint(mixing.effectiveSize())));
  }

  @Override
  public void describe(ResultBuilder result) {
    addDiagnostics(result);
    if (!converged()) {
      result.warn(
          "The chains did not converge: R-hat is "
              + Digits.of(mixing.rHat())
              + " and the effective sample size "
              + Digits.of(Math.rint(mixing.effectiveSize()))
              + ", where below "
              + MOST_R_HAT
              + " and at least "
              + Digits.of(LEAST_EFFECTIVE)
              + " are wanted. Raise the estimator's steps, or give firmer priors.");
    }
  }

  private Chart trace(FreeParameter parameter) {
    int[] shown = PathLayers.spread(length, TRACE_POINTS);
    return new Chart(
        "trace-" + parameter.entry(),
        "Traces of " + parameter.entry(),
        Axis.of("Step after the burn-in", ""),
        Axis.of(parameter.entry(), parameter.parameter().unit()),
        IntStream.range(0, COUNT)
            .mapToObj(
                chain ->
                    Layer.line(
                        "Chain " + (chain + 1),
                        Arrays.stream(shown).asDoubleStream().toArray(),
                        Arrays.stream(shown)
                            .mapToDouble(
                                step ->
                                    density
                                        .mode()
                                        .at(chains.get(chain).points()[step])
                                        .number(parameter.entry()))
                            .toArray()))
            .toList());
  }

  private List<Values> thinned(int count) {
    return IntStream.range(0, count)
        .map(i -> (int) ((i + 0.5) * COUNT * length / count))
        .mapToObj(step -> density.mode().at(chains.get(step / length).points()[step % length]))
        .toList();
  }

  private ChainDiagnostics mixing(int coordinate) {
    double[] loadings = Vectors.unit(Vectors.column(density.mode().axes(), coordinate));
    return ChainDiagnostics.of(
        chains.stream()
            .map(
                chain ->
                    Arrays.stream(chain.points())
                        .mapToDouble(point -> Vectors.dot(point, loadings))
                        .toArray())
            .toList());
  }

  /**
   * The mean and covariance of some chains, shrunk towards the normal approximation so that it is
   * of full rank.
   */
  private Proposal fitted(List<Chain> burnIn) {
    double[][] points =
        burnIn.stream()
            .flatMap(chain -> Arrays.stream(chain.points()).skip(chain.points().length / 4))
            .toArray(double[][]::new);
    double trust = points.length / (points.length + 20.0 * density.size() * density.size());
    double[] centre =
        IntStream.range(0, density.size())
            .mapToDouble(i -> trust * StatUtils.mean(Vectors.column(points, i)))
            .toArray();
    RealMatrix covariance =
        new org.apache.commons.math3.stat.correlation.Covariance(points)
            .getCovarianceMatrix()
            .scalarMultiply(trust)
            .add(MatrixUtils.createRealIdentityMatrix(density.size()).scalarMultiply(1 - trust));
    return new Proposal(centre, new CholeskyDecomposition(covariance).getL());
  }

  private Chain walk(double[] start, Proposal shape, int steps, RandomStream random, Run run) {
    double[][] points = new double[steps][];
    double[] point = start;
    double height = density.logAt(point);
    int accepted = 0;
    for (int step = 0; step < steps; step++) {
      run.checkCancelled();
      boolean independent = step % 3 > 0;
      double[] proposal =
          independent
              ? shape.move(
                  shape.centre(), Math.sqrt(FREEDOM / 2 / random.gamma(FREEDOM / 2)), random)
              : shape.move(point, 2.38 / Math.sqrt(point.length), random);
      double proposed = density.logAt(proposal);
      double correction = independent ? shape.logStudent(point) - shape.logStudent(proposal) : 0;
      if (proposed - height + correction > -random.exponential()) {
        point = proposal;
        height = proposed;
        accepted++;
      }
      points[step] = point;
    }
    return new Chain(points, accepted);
  }
}
