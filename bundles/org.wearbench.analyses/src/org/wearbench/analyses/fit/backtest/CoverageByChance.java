package org.wearbench.analyses.fit.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * The range of coverages that a right model gives by chance. Predictions of one unit share its
 * increments, so their hits are correlated, in much the same way under any process. The backtest is
 * therefore repeated on random walks with the same dates, fitted without each unit as the real
 * model was.
 */
record CoverageByChance(List<Readings> units, boolean refitted, double confidence) {
  private static final int REPEATS = 1500;

  /** The coverages that chance explains. */
  record Range(double low, double high) {}

  /**
   * A range for each group of predictions, such that a right model strays from any of them with the
   * chance of a false alarm.
   */
  List<Range> ranges(List<List<ReadingPrediction>> groups, double falseAlarm, Run run) {
    int[][] used = new int[units.size()][];
    groups.get(0).stream()
        .collect(Collectors.groupingBy(ReadingPrediction::unit))
        .forEach(
            (unit, own) ->
                used[unit] =
                    own.stream()
                        .flatMapToInt(each -> IntStream.of(each.from(), each.to()))
                        .distinct()
                        .sorted()
                        .toArray());
    List<double[]> repeats =
        run.parallel(REPEATS, i -> coverages(groups, used, run.stream("backtest by chance", i)));
    double[][] sorted =
        IntStream.range(0, groups.size())
            .mapToObj(group -> repeats.stream().mapToDouble(each -> each[group]).sorted().toArray())
            .toArray(double[][]::new);
    int cut = 0;
    while (strays(repeats, sorted, cut + 1) <= falseAlarm * REPEATS && cut < REPEATS / 4) {
      cut++;
    }
    int kept = cut;
    return Arrays.stream(sorted)
        .map(coverages -> new Range(coverages[kept], coverages[REPEATS - 1 - kept]))
        .toList();
  }

  /** How many repeats fall outside when so many are cut from each end of each group. */
  private static long strays(List<double[]> repeats, double[][] sorted, int cut) {
    return repeats.stream()
        .filter(
            each ->
                IntStream.range(0, each.length)
                    .anyMatch(
                        group ->
                            each[group] < sorted[group][cut]
                                || each[group] > sorted[group][REPEATS - 1 - cut]))
        .count();
  }

  private double[] coverages(
      List<List<ReadingPrediction>> groups, int[][] used, RandomStream random) {
    int count = units.size();
    double[][] walks = new double[count][];
    double[] rises = new double[count];
    double[] durations = new double[count];
    double[] squares = new double[count];
    double[] steps = new double[count];
    for (int unit = 0; unit < count; unit++) {
      double[] times = units.get(unit).times();
      int[] own = used[unit];
      walks[unit] = new double[times.length];
      for (int i = 1; i < own.length; i++) {
        double normal = random.normal();
        rises[unit] += normal * Math.sqrt(times[own[i]] - times[own[i - 1]]);
        squares[unit] += normal * normal;
        walks[unit][own[i]] = rises[unit];
      }
      // The readings between those used tell of the scatter, and of nothing else.
      squares[unit] += 2 * random.gamma((times.length - own.length) / 2.0);
      steps[unit] = times.length - 1;
      durations[unit] = times[own[own.length - 1]] - times[own[0]];
    }
    double[] totals =
        Stream.of(rises, durations, squares, steps).mapToDouble(StatUtils::sum).toArray();
    double[] drifts = new double[count];
    double[] limits = new double[count];
    double halfWidth = Normal.quantile((1 + confidence) / 2);
    for (int unit = 0; unit < count; unit++) {
      boolean fitted = refitted && count > 1;
      drifts[unit] = fitted ? (totals[0] - rises[unit]) / (totals[1] - durations[unit]) : 0;
      limits[unit] =
          halfWidth
              * halfWidth
              * (fitted
                  ? (totals[2] - squares[unit] - drifts[unit] * (totals[0] - rises[unit]))
                      / (totals[3] - steps[unit])
                  : 1);
    }
    return groups.stream()
        .mapToDouble(
            group -> {
              int hits = 0;
              for (ReadingPrediction each : group) {
                double error =
                    walks[each.unit()][each.to()]
                        - walks[each.unit()][each.from()]
                        - drifts[each.unit()] * each.horizon();
                hits += error * error <= limits[each.unit()] * each.horizon() ? 1 : 0;
              }
              return (double) hits / group.size();
            })
        .toArray();
  }
}
