package org.wearbench.lifetimes.laws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.RandomStream;

/**
 * R(t) = Σ share·exp(−(t/scale)^shape): each unit belongs to one of some groups, and which is not
 * known.
 */
final class WeibullMixtureLife implements ParametricLife {
  private final double[] shares;
  private final double[] shapes;
  private final double[] scales;
  private final double[] logShares;
  private final double[] logShapes;
  private final double[] logScales;

  WeibullMixtureLife(double[] shares, double[] shapes, double[] scales) {
    this.shares = shares;
    this.shapes = shapes;
    this.scales = scales;
    logShares = Grids.map(shares, Math::log);
    logShapes = Grids.map(shapes, Math::log);
    logScales = Grids.map(scales, Math::log);
  }

  /** The last share is what the others leave. */
  static WeibullMixtureLife of(Values values) {
    double[] shares = values.list("shares");
    int last = shares.length - 1;
    shares[last] = 1 - Arrays.stream(shares, 0, last).sum();
    if (!(shares[last] > 0)) {
      throw new Problem("shares", "The shares must add up to 1, and each be above 0.");
    }
    return new WeibullMixtureLife(shares, values.list("shapes"), values.list("scales"));
  }

  int groups() {
    return shares.length;
  }

  double share(int index) {
    return shares[index];
  }

  WeibullLife group(int index) {
    return new WeibullLife(shapes[index], scales[index]);
  }

  /** The parameters, with the groups in order of rising scale. */
  Values sorted() {
    int[] order =
        IntStream.range(0, groups())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> scales[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    UnaryOperator<double[]> arranged =
        list -> Arrays.stream(order).mapToDouble(i -> list[i]).toArray();
    return Values.NONE
        .with("shares", arranged.apply(shares))
        .with("shapes", arranged.apply(shapes))
        .with("scales", arranged.apply(scales));
  }

  /**
   * The logarithm of a group's share times its density, or its reliability, at the logarithm of an
   * age.
   */
  double logTerm(int index, double logAge, boolean failed) {
    double logHazard = shapes[index] * (logAge - logScales[index]);
    return logShares[index]
        - Math.exp(logHazard)
        + (failed ? logShapes[index] + logHazard - logAge : 0);
  }

  private double logSum(double time, boolean failed) {
    double logAge = Math.log(time);
    double sum = logTerm(0, logAge, failed);
    for (int i = 1; i < groups(); i++) {
      sum = Logs.add(sum, logTerm(i, logAge, failed));
    }
    return sum;
  }

  @Override
  public double logReliability(double time) {
    double log = logSum(time, false);
    // Near 1 the sum of reliabilities has lost the digits of the chance of failure.
    return log < -1e-4 ? log : Math.log1p(-failure(time));
  }

  @Override
  public double failure(double time) {
    return Math.min(1, average(law -> law.failure(time)));
  }

  @Override
  public double logDensity(double time) {
    return time > 0 ? logSum(time, true) : Math.log(average(law -> law.density(0)));
  }

  @Override
  public double timeScale() {
    return Math.exp(average(law -> Math.log(law.scale())));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Approximation.exact(average(law -> law.meanUpTo(time).value()));
  }

  @Override
  public double sample(RandomStream random) {
    int index = 0;
    for (double left = random.uniform() - shares[0]; left > 0 && index < groups() - 1; ) {
      left -= shares[++index];
    }
    return group(index).sample(random);
  }

  private double average(ToDoubleFunction<WeibullLife> figure) {
    double sum = 0;
    for (int i = 0; i < groups(); i++) {
      sum += shares[i] * figure.applyAsDouble(group(i));
    }
    return sum;
  }
}
