package org.wearbench.analyses.fit.choice;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.fit.Residual;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * Residuals as normal scores, in order of unit and time. One that is known only to lie in a range
 * is drawn within it (Dunn and Smyth 1996), so under the right model all are independent and
 * standard normal.
 */
record NormalScores(String[] units, double[] times, double[] values) {
  /** Rows that stand for more observations than this in all are thinned. */
  private static final double MOST = 200_000;

  /** The least tail that a probability near 1 can hold. */
  private static final double TAIL = Math.ulp(1.0);

  private static final int LEAST = 8;
  private static final int AGE_GROUPS = 5;

  static NormalScores of(List<Residual> residuals, RandomStream random) {
    double kept = Math.min(1, MOST / residuals.stream().mapToDouble(Residual::count).sum());
    List<Residual> each =
        residuals.stream()
            .filter(residual -> !Double.isNaN(residual.lower() + residual.upper()))
            .flatMap(
                residual ->
                    Collections.nCopies(
                        (int) (kept * residual.count() + random.uniform()), residual)
                        .stream())
            .toList();
    double[] values =
        each.stream()
            .mapToDouble(
                residual ->
                    residual.lower() + random.uniform() * (residual.upper() - residual.lower()))
            .map(chance -> Normal.quantile(Math.max(TAIL, Math.min(1 - TAIL, chance))))
            .toArray();
    return new NormalScores(
        each.stream().map(Residual::unit).toArray(String[]::new),
        each.stream().mapToDouble(Residual::time).toArray(),
        values);
  }

  /** Whether there are enough, and varied enough, for a test to mean anything. */
  boolean testable() {
    return values.length >= LEAST && StatUtils.variance(values) > 0;
  }

  /**
   * The p-value of the Anderson–Darling test on the standardised scores, which allows for the
   * fitting (Chen and Balakrishnan 1995; D'Agostino and Stephens 1986, table 4.9).
   */
  double shape() {
    double[] sorted = StatUtils.normalize(values);
    Arrays.sort(sorted);
    int size = sorted.length;
    double sum =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    (2.0 * i + 1)
                        * (Normal.logCdf(sorted[i]) + Normal.logCdf(-sorted[size - 1 - i])))
            .sum();
    double a = Math.min(100, (-size - sum / size) * (1 + 0.75 / size + 2.25 / size / size));
    if (a >= 0.34) {
      return Math.exp(
          a >= 0.6 ? 1.2937 - 5.709 * a + 0.0186 * a * a : 0.9177 - 4.279 * a - 1.38 * a * a);
    }
    return -Math.expm1(
        a >= 0.2 ? -8.318 + 42.796 * a - 59.938 * a * a : -13.436 + 101.14 * a - 223.73 * a * a);
  }

  /** The p-value for equal means in all units. */
  OptionalDouble betweenUnits() {
    return analysisOfVariance(i -> units[i], values);
  }

  /** The p-value for equal means at all ages. */
  OptionalDouble trend() {
    return analysisOfVariance(ageGroup(), values);
  }

  /** The p-value of Levene's test for equal scatter at all ages. */
  OptionalDouble scatter() {
    return analysisOfVariance(ageGroup(), Grids.map(values, Math::abs));
  }

  /** The p-value for no correlation between a unit's successive scores. */
  OptionalDouble memory() {
    double[] standard = StatUtils.normalize(values);
    double[] products =
        IntStream.range(1, values.length)
            .filter(i -> units[i].equals(units[i - 1]))
            .mapToDouble(i -> standard[i] * standard[i - 1])
            .toArray();
    return products.length < LEAST
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            2 * Normal.cdf(-Math.abs(StatUtils.sum(products)) / Math.sqrt(products.length)));
  }

  private IntFunction<Long> ageGroup() {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    double[] cuts =
        IntStream.range(1, AGE_GROUPS)
            .mapToDouble(i -> sorted[i * sorted.length / AGE_GROUPS])
            .toArray();
    return i -> Arrays.stream(cuts).filter(cut -> cut <= times[i]).count();
  }

  private static <G extends Comparable<G>> OptionalDouble analysisOfVariance(
      IntFunction<G> group, double[] numbers) {
    Map<G, SummaryStatistics> groups = new TreeMap<>();
    IntStream.range(0, numbers.length)
        .forEach(
            i ->
                groups
                    .computeIfAbsent(group.apply(i), key -> new SummaryStatistics())
                    .addValue(numbers[i]));
    double within = groups.values().stream().mapToDouble(SummaryStatistics::getSecondMoment).sum();
    if (groups.size() < 2 || numbers.length - groups.size() < 2 || !(within > 0)) {
      return OptionalDouble.empty();
    }
    double between = Math.max(0, StatUtils.variance(numbers) * (numbers.length - 1) - within);
    return OptionalDouble.of(
        org.apache.commons.statistics.distribution.FDistribution.of(
                groups.size() - 1, numbers.length - groups.size())
            .survivalProbability(
                between / (groups.size() - 1) / (within / (numbers.length - groups.size()))));
  }
}
