package org.wearbench.lifetimes.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.Combinations;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeSample;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;

/**
 * Finds the inner maxima of the likelihood of a Weibull mixture, roughly, by expectation and
 * maximisation from many splits of the failures. Neighbouring ages are pooled. Late entry only
 * ranks the maxima: the estimator's search then refines them.
 */
final class WeibullMixtureSearch {
  /** A group has two parameters, so with fewer failures than this it can shrink onto them. */
  static final int LEAST_FAILURES = 3;

  private static final int MOST_POINTS = 150;
  private static final int ITERATIONS = 300;
  private static final double SETTLED = 1e-5;
  private static final double[] CUTS = {0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92};

  /**
   * Maxima are worth refining if they are this near the best in log-likelihood, and are the same
   * within the next.
   */
  private static final double NEAR = 2;

  private static final double SAME = 0.05;
  private static final int MOST_MAXIMA = 3;

  /** So many units at about one age, from so many different ages. */
  private record Point(double logAge, double count, int distinct, boolean failed) {}

  private record LocalMaximum(WeibullMixtureLife law, double height) {}

  private final Values given;
  private final int groups;
  private final List<Point> failures;
  private final List<Point> points;
  private final List<Point> entries;

  WeibullMixtureSearch(LifeSample lives, Values given) {
    this.given = given;
    groups = given.integer("groups");
    failures = pooled(lives, life -> life.failed() ? (life.lower() + life.upper()) / 2 : 0, true);
    points =
        Stream.concat(
                failures.stream(),
                pooled(lives, life -> life.failed() ? 0 : life.lower(), false).stream())
            .toList();
    entries = pooled(lives, LifetimeData.Life::entry, false);
  }

  /**
   * Pools are short both in their number of ages and in their span, which keeps the tails apart.
   */
  private static List<Point> pooled(
      LifeSample lives, ToDoubleFunction<LifetimeData.Life> age, boolean failed) {
    SortedMap<Double, Long> counts = new TreeMap<>();
    lives.lives().stream()
        .filter(life -> age.applyAsDouble(life) > 0)
        .forEach(life -> counts.merge(Math.log(age.applyAsDouble(life)), life.count(), Long::sum));
    List<Point> pools = new ArrayList<>();
    double first = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Long> each : counts.entrySet()) {
      if (each.getKey() - first > (counts.lastKey() - counts.firstKey()) / MOST_POINTS
          || pools.get(pools.size() - 1).distinct() >= counts.size() / MOST_POINTS) {
        first = each.getKey();
        pools.add(new Point(first, each.getValue(), 1, failed));
      } else {
        Point pool = pools.remove(pools.size() - 1);
        double count = pool.count() + each.getValue();
        pools.add(
            new Point(
                pool.logAge() + (each.getKey() - pool.logAge()) * each.getValue() / count,
                count,
                pool.distinct() + 1,
                failed));
      }
    }
    return pools;
  }

  /** The highest maxima at which no group has shrunk, the best first. */
  List<Values> innerMaxima() {
    List<LocalMaximum> found = new ArrayList<>();
    for (int[] chosen : Combinations.of(CUTS.length, groups - 1)) {
      double[] cuts = Arrays.stream(chosen).mapToDouble(i -> CUTS[i]).toArray();
      climb(split(cuts, false)).ifPresent(found::add);
      if (groups == 2) {
        climb(split(cuts, true)).ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(each -> -each.height()));
    return IntStream.range(0, found.size())
        .filter(
            i ->
                i == 0
                    || found.get(i).height() > found.get(0).height() - NEAR
                        && found.get(i).height() < found.get(i - 1).height() - SAME)
        .limit(MOST_MAXIMA)
        .mapToObj(i -> found.get(i).law().sorted())
        .toList();
  }

  /**
   * Whether a group rests on too few different ages at failure. One that is mostly made of units
   * that still run cannot shrink onto its failures.
   */
  boolean degenerate(WeibullMixtureLife law) {
    double[] failed = failuresByGroup(law);
    return IntStream.range(0, groups)
        .anyMatch(
            group ->
                !(members(law, group, failures, Point::distinct) > LEAST_FAILURES - 0.5)
                    && !(members(law, group, points, Point::count)
                        > 2 * failed[group] + LEAST_FAILURES));
  }

  private double members(
      WeibullMixtureLife law, int group, List<Point> among, ToDoubleFunction<Point> size) {
    return among.stream()
        .mapToDouble(point -> size.applyAsDouble(point) * memberships(law, point)[group])
        .sum();
  }

  /** The expected number of the failures that come from each group. */
  double[] failuresByGroup(WeibullMixtureLife law) {
    return IntStream.range(0, groups)
        .mapToDouble(group -> members(law, group, failures, Point::count))
        .toArray();
  }

  /**
   * Gives each group the failures between two quantiles, and the last group the units still
   * running.
   *
   * @param nested whether the first group takes the failures around the quantile, for a narrow
   *     group within a wide one
   */
  private double[][] split(double[] cuts, boolean nested) {
    double total = failures.stream().mapToDouble(Point::count).sum();
    double[][] weights = new double[points.size()][groups];
    double passed = 0;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double share = (passed + point.count() / 2) / total;
      passed += point.count();
      int group =
          !point.failed()
              ? groups - 1
              : nested
                  ? Math.abs(share - cuts[0]) < 0.2 ? 0 : 1
                  : (int) Arrays.stream(cuts).filter(cut -> cut < share).count();
      weights[i][group] = 1;
    }
    return weights;
  }

  private Optional<LocalMaximum> climb(double[][] weights) {
    double[] shapes =
        given.has("shapes")
            ? given.list("shapes")
            : DoubleStream.generate(() -> 1).limit(groups).toArray();
    Optional<LocalMaximum> best = Optional.empty();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      WeibullMixtureLife law = maximise(weights, shapes);
      double height = 0;
      for (int i = 0; i < points.size(); i++) {
        height += points.get(i).count() * weigh(law, points.get(i), weights[i]);
      }
      for (Point entry : entries) {
        height -= entry.count() * weigh(law, entry, new double[groups]);
      }
      if (!Double.isFinite(height)) {
        return Optional.empty();
      }
      double gain = height - best.map(LocalMaximum::height).orElse(Double.NEGATIVE_INFINITY);
      best = Optional.of(new LocalMaximum(law, height));
      if (Math.abs(gain) < SETTLED) {
        break;
      }
    }
    return best.filter(peak -> given.has("shapes") || !degenerate(peak.law()));
  }

  /**
   * One step of Newton's method in the logarithm of each shape, with the scale at its best. Changes
   * {@code shapes}.
   */
  private WeibullMixtureLife maximise(double[][] weights, double[] shapes) {
    double[] shares = new double[groups];
    double[] scales = new double[groups];
    double top = points.stream().mapToDouble(Point::logAge).max().orElse(0);
    for (int group = 0; group < groups; group++) {
      double failed = 0;
      double logs = 0;
      double[] sums = new double[3];
      for (int i = 0; i < points.size(); i++) {
        Point point = points.get(i);
        double weight = point.count() * weights[i][group];
        double log = point.logAge() - top;
        double power = weight * Math.exp(shapes[group] * log);
        shares[group] += weight;
        failed += point.failed() ? weight : 0;
        logs += point.failed() ? weight * log : 0;
        sums[0] += power;
        sums[1] += power * log;
        sums[2] += power * log * log;
      }
      double shape = shapes[group];
      double mean = sums[1] / sums[0];
      double variance = sums[2] / sums[0] - mean * mean;
      if (!given.has("shapes")) {
        shapes[group] *=
            Math.exp(
                Math.max(
                    -1,
                    Math.min(
                        1, (1 + shape * (logs / failed - mean)) / (1 + shape * shape * variance))));
      }
      double exposure = 0;
      for (int i = 0; i < points.size(); i++) {
        exposure +=
            points.get(i).count()
                * weights[i][group]
                * Math.exp(shapes[group] * (points.get(i).logAge() - top));
      }
      scales[group] = Math.exp(top + Math.log(exposure / failed) / shapes[group]);
    }
    double total = Arrays.stream(shares).sum();
    return new WeibullMixtureLife(
        Grids.map(shares, share -> share / total), shapes.clone(), scales);
  }

  private double[] memberships(WeibullMixtureLife law, Point point) {
    double[] chances = new double[groups];
    weigh(law, point, chances);
    return chances;
  }

  /**
   * Fills in the chance of each group at a point, and returns the log-likelihood of one unit there.
   */
  private static double weigh(WeibullMixtureLife law, Point point, double[] chances) {
    Arrays.setAll(chances, group -> law.logTerm(group, point.logAge(), point.failed()));
    double total = Logs.sum(chances);
    Arrays.setAll(chances, group -> Math.exp(chances[group] - total));
    return total;
  }
}
