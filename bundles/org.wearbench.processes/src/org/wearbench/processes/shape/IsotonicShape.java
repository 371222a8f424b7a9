package org.wearbench.processes.shape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Roots;

/**
 * The shape function and rate that match the mean logarithm of the readings at each date, made to
 * rise by pooling adjacent violators, and the sum of all readings. They maximise the
 * pseudo-likelihood of Paroissin (2015, section 6.1.2), which treats readings as independent.
 */
final class IsotonicShape {
  private record Pool(double meanLog, long count, int dates) {
    Pool with(Pool next) {
      return new Pool(
          (meanLog * count + next.meanLog * next.count) / (count + next.count),
          count + next.count,
          dates + next.dates);
    }
  }

  private IsotonicShape() {}

  static Values fit(DegradationData data, OptionalDouble heldRate) {
    SortedMap<Double, DoubleSummaryStatistics> logs = new TreeMap<>();
    double total =
        data.sum(
            (unit, i) -> {
              double rise = unit.levels()[i] - unit.levels()[0];
              if (unit.times()[0] != 0 || rise <= 0) {
                throw new Problem(
                    "dataset",
                    "This estimator needs each unit's reading at time 0, and every later one beyond"
                        + " it, which "
                        + unit.where(unit.times()[0] != 0 ? 0 : i)
                        + " is not. Set origin on the dataset, or correct that row.");
              }
              logs.computeIfAbsent(unit.times()[i], any -> new DoubleSummaryStatistics())
                  .accept(Math.log(rise));
              return rise;
            });
    Deque<Pool> pools = new ArrayDeque<>();
    for (DoubleSummaryStatistics date : logs.values()) {
      Pool pool = new Pool(date.getAverage(), date.getCount(), 1);
      while (!pools.isEmpty() && pools.getLast().meanLog() >= pool.meanLog()) {
        pool = pools.removeLast().with(pool);
      }
      pools.addLast(pool);
    }
    double scatter =
        total - pools.stream().mapToDouble(pool -> pool.count() * Math.exp(pool.meanLog())).sum();
    if (heldRate.isEmpty() && scatter <= total * Math.sqrt(Math.ulp(1.0))) {
      throw new Problem(
          "dataset",
          "No estimate exists: a free shape passes through every reading, so nothing shows the"
              + " scatter. Read several units on the same dates, or give rate.");
    }
    double rate =
        heldRate.orElseGet(
            () ->
                Roots.ofIncreasing(
                    trial ->
                        total
                            - pools.stream()
                                    .mapToDouble(pool -> pool.count() * shape(pool, trial))
                                    .sum()
                                / trial,
                    data.increments() / (2 * scatter)));
    double[] shapes =
        pools.stream()
            .flatMapToDouble(
                pool -> DoubleStream.generate(() -> shape(pool, rate)).limit(pool.dates()))
            .toArray();
    return Values.of("rate", rate)
        .with("times", logs.keySet().stream().mapToDouble(Double::doubleValue).toArray())
        .with(
            "gains",
            IntStream.range(0, shapes.length)
                .mapToDouble(i -> shapes[i] - (i == 0 ? 0 : shapes[i - 1]))
                .toArray());
  }

  private static double shape(Pool pool, double rate) {
    double target = pool.meanLog() + Math.log(rate);
    return Roots.ofIncreasing(shape -> Digamma.value(shape) - target, Math.exp(target) + 0.5);
  }
}
