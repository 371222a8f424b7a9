package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.Sampled;
import org.wearbench.numerics.RandomStream;

/** Draws units from a dataset, with replacement. */
final class UnitResampling {
  private UnitResampling() {}

  /** How many independent units the data hold; 0 for a kind that has none. */
  static long units(Dataset data) {
    return data.as(DegradationData.class)
        .map(readings -> (long) readings.units().size())
        .or(() -> data.as(EventData.class).map(events -> (long) events.units().size()))
        .or(
            () ->
                data.as(LifetimeData.class)
                    .map(lives -> lives.lives().stream().mapToLong(LifetimeData.Life::count).sum()))
        .or(() -> data.as(Sampled.class).map(Sampled::units))
        .orElse(0L);
  }

  /** As many units as there are, of data that have some. */
  static Dataset draw(Dataset data, RandomStream random) {
    return data.as(DegradationData.class)
        .<Dataset>map(
            readings ->
                readings.with(
                    pick(
                        readings.units(),
                        random,
                        (unit, name) ->
                            new Readings(
                                name,
                                unit.times(),
                                unit.levels(),
                                unit.lines(),
                                unit.covariates()))))
        .or(
            () ->
                data.as(EventData.class)
                    .map(
                        events ->
                            new EventData(
                                pick(
                                    events.units(),
                                    random,
                                    (log, name) ->
                                        new EventData.Log(name, log.events(), log.entry())))))
        .or(() -> data.as(Sampled.class).map(own -> own.resample(random)))
        .orElseGet(() -> lives(data.require(LifetimeData.class, "lifetimes"), random));
  }

  private static <T> List<T> pick(
      List<T> units, RandomStream random, BiFunction<T, String, T> renamed) {
    return IntStream.range(0, units.size())
        .mapToObj(i -> renamed.apply(units.get(random.nextInt(units.size())), Integer.toString(i)))
        .toList();
  }

  private static Dataset lives(LifetimeData data, RandomStream random) {
    long[] ends = data.lives().stream().mapToLong(LifetimeData.Life::count).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    long[] counts = new long[ends.length];
    long total = ends[ends.length - 1];
    for (long i = 0; i < total; i++) {
      int found = Arrays.binarySearch(ends, random.nextLong(total) + 1);
      counts[found < 0 ? -found - 1 : found]++;
    }
    return new LifetimeData(
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > 0)
            .mapToObj(
                i -> {
                  LifetimeData.Life life = data.lives().get(i);
                  return new LifetimeData.Life(
                      life.lower(),
                      life.upper(),
                      life.entry(),
                      counts[i],
                      life.mode(),
                      life.covariates(),
                      life.line());
                })
            .toList());
  }
}
