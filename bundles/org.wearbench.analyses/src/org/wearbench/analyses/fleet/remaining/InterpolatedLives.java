package org.wearbench.analyses.fleet.remaining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.support.work.ProgressReporter;

/**
 * The remaining lives of many units under one costly law, interpolated over age and the logarithm
 * of the gap to the threshold, through Chebyshev points (Berrut and Trefethen 2004). A unit gets
 * its figures from the table only if a table of half the points agrees.
 */
final class InterpolatedLives {
  /** The most by which the two tables may differ: relative for times, absolute for a chance. */
  static final double TOLERANCE = 2e-4;

  /** With fewer units it is as quick to compute each. */
  static final int LEAST_UNITS = 1000;

  private static final int AGES = 17;
  private static final int GAPS = 33;

  /** The normal scores of the quantiles through which the chance of failing is interpolated. */
  private static final double[] SCORES = Grids.linear(-4.5, 4.5, 25);

  /**
   * The youngest units and the nearest to failure would stretch the table, so this share of each is
   * left out.
   */
  private static final double TRIMMED = 0.01;

  private final double threshold;
  private final double[] ages;
  private final double[] gaps;

  /** By age and gap: the logarithms of B10, the median, the mean and the quantiles. */
  private final double[][][] logs;

  /** The table for some working units that share a process. */
  InterpolatedLives(Subject subject, List<Readings> units, boolean stationary, Run run) {
    threshold = subject.wear().orElseThrow().threshold();
    ages =
        nodes(
            units.stream()
                .mapToDouble(Readings::lastTime)
                .limit(stationary ? 1 : units.size())
                .toArray(),
            AGES);
    gaps = nodes(units.stream().mapToDouble(this::gap).toArray(), GAPS);
    Covariates conditions = units.get(0).covariates();
    ProgressReporter pace =
        new ProgressReporter("Table of remaining lives", ages.length * gaps.length, run);
    List<double[]> found =
        run.parallel(
            ages.length * gaps.length,
            i -> {
              pace.step();
              LifeLaw life =
                  subject.remainingLife(
                      new Readings(
                          "",
                          new double[] {ages[i / gaps.length]},
                          new double[] {threshold - Math.exp(gaps[i % gaps.length])},
                          new int[1],
                          conditions));
              return DoubleStream.concat(
                      DoubleStream.of(life.quantile(0.1), life.quantile(0.5), life.mean().value()),
                      Arrays.stream(SCORES).map(score -> life.quantile(Normal.cdf(score))))
                  .map(Math::log)
                  .toArray();
            });
    logs =
        IntStream.range(0, ages.length)
            .mapToObj(
                i -> found.subList(i * gaps.length, (i + 1) * gaps.length).toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  /** The figures of one of the units, if the table is accurate enough for it. */
  Optional<LifeFigures> figures(Readings unit, double span) {
    if (ages.length > 1 && unit.lastTime() < ages[0] || gap(unit) < gaps[0]) {
      return Optional.empty();
    }
    LifeFigures fine = interpolate(unit, span, 1);
    LifeFigures coarse = interpolate(unit, span, 2);
    boolean agreed =
        close(fine.b10(), coarse.b10())
            && close(fine.median(), coarse.median())
            && close(fine.mean(), coarse.mean())
            && Math.abs(fine.risk() - coarse.risk()) <= TOLERANCE;
    return agreed ? Optional.of(fine) : Optional.empty();
  }

  private static boolean close(double fine, double coarse) {
    return fine == coarse || Math.abs(fine / coarse - 1) <= TOLERANCE;
  }

  private double gap(Readings unit) {
    return Math.log(threshold - unit.lastLevel());
  }

  private LifeFigures interpolate(Readings unit, double span, int stride) {
    double[] byAge = weights(ages, unit.lastTime(), stride);
    double[] byGap = weights(gaps, gap(unit), stride);
    double[] sums = new double[logs[0][0].length];
    boolean alwaysInfinite = true;
    for (int age = 0; age < ages.length; age += stride) {
      for (int gap = 0; gap < gaps.length; gap += stride) {
        double[] node = logs[age][gap];
        double weight = byAge[age] * byGap[gap];
        alwaysInfinite &= node[2] == Double.POSITIVE_INFINITY;
        for (int i = 0; i < sums.length; i++) {
          sums[i] += weight * node[i];
        }
      }
    }
    return new LifeFigures(
        span > 0 ? risk(Arrays.copyOfRange(sums, 3, sums.length), Math.log(span), stride) : 0,
        Math.exp(sums[0]),
        Math.exp(sums[1]),
        alwaysInfinite ? Double.POSITIVE_INFINITY : Math.exp(sums[2]));
  }

  /**
   * The chance of failing within a time, by a cubic through the nearest quantiles, or a line beyond
   * them; NaN if they are not in order.
   */
  private static double risk(double[] quantiles, double time, int stride) {
    int[] used =
        IntStream.range(0, quantiles.length)
            .filter(i -> i % stride == 0 && Double.isFinite(quantiles[i]))
            .toArray();
    int passed = (int) Arrays.stream(used).filter(i -> quantiles[i] < time).count();
    int order = passed == 0 || passed == used.length ? 2 : 4;
    int from = Math.max(0, Math.min(used.length - order, passed - order / 2));
    if (used.length < 4
        || passed == 0 && used[0] > 0
        || passed == used.length && used[passed - 1] < quantiles.length - 1) {
      return Double.NaN;
    }
    double[] times =
        Arrays.stream(used, from, from + order).mapToDouble(i -> quantiles[i]).toArray();
    double[] scores = Arrays.stream(used, from, from + order).mapToDouble(i -> SCORES[i]).toArray();
    return MathArrays.isMonotonic(times, MathArrays.OrderDirection.INCREASING, true)
        ? Normal.cdf(new PolynomialFunctionLagrangeForm(times, scores).value(time))
        : Double.NaN;
  }

  private static double[] nodes(double[] places, int count) {
    Arrays.sort(places);
    double low = places[(int) (TRIMMED * places.length)];
    double high = places[places.length - 1];
    return low == high
        ? new double[] {low}
        : IntStream.range(0, count)
            .mapToDouble(i -> low + (high - low) * (1 - Math.cos(Math.PI * i / (count - 1))) / 2)
            .toArray();
  }

  /** The barycentric weights at a place of every node, or of every second one. */
  private static double[] weights(double[] nodes, double place, int stride) {
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i += stride) {
      if (place == nodes[i] || nodes.length == 1) {
        Arrays.fill(weights, 0);
        weights[i] = 1;
        return weights;
      }
      weights[i] =
          (i / stride % 2 == 0 ? 1 : -1)
              * (i == 0 || i == nodes.length - 1 ? 0.5 : 1)
              / (place - nodes[i]);
    }
    return MathArrays.scale(1 / StatUtils.sum(weights), weights);
  }
}
