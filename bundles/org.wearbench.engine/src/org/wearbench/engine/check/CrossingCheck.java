package org.wearbench.engine.check;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.study.DataCheck;

/**
 * Compares the ages at which units were first read at or beyond a level with those of simulated
 * units, which have the same conditions, dates and gauge. A unit whose readings stop short of the
 * level is continued by the model, so replacing worn units early does not bias the count.
 */
final class CrossingCheck {
  /** The two-sided level at each age, set by simulation so that all together err in under 5 %. */
  private static final double LEVEL = 0.008;

  /** With many units every model is rejected, so a smaller difference in the share is let pass. */
  private static final double MATERIAL = 0.05;

  /** With fewer crossings of the threshold, the level that half the units reach is used. */
  private static final int LEAST_CROSSINGS = 3;

  private static final int MOST_UNITS = 100;
  private static final int MOST_READINGS = 200;
  private static final int PATHS = 1000;
  private static final int AGES = 60;
  private static final int ROWS = 6;

  private final Wear wear;
  private final double level;
  private final List<Readings> units;
  private final double[] ages;
  private final int paths;

  /** For one unit, the chance of a crossing by each age: given its readings, and from its start. */
  private record Shares(double[] observed, double[] expected) {}

  private CrossingCheck(Wear wear, double level, List<Readings> units) {
    this.wear = wear;
    this.level = level;
    this.units = units;
    double[] dates =
        units.stream()
            .flatMapToDouble(unit -> Arrays.stream(unit.times()))
            .sorted()
            .distinct()
            .toArray();
    ages =
        Arrays.stream(PathLayers.spread(dates.length, AGES)).mapToDouble(i -> dates[i]).toArray();
    paths = PATHS / units.size();
  }

  /** Empty if no unit moves towards failure. The threshold is on the model's scale. */
  static Optional<CheckOutcome> of(
      Wear wear, double threshold, DegradationData data, Run run, Units names) {
    List<Readings> read = data.units().stream().filter(unit -> unit.size() > 1).toList();
    List<Readings> sample =
        Arrays.stream(PathLayers.spread(read.size(), MOST_UNITS))
            .mapToObj(i -> thinned(read.get(i)))
            .toList();
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    double[] peaks = sample.stream().mapToDouble(CrossingCheck::peak).sorted().toArray();
    long crossings = Arrays.stream(peaks).filter(peak -> peak >= threshold).count();
    double level = crossings >= LEAST_CROSSINGS ? threshold : Math.min(threshold, halfway(peaks));
    List<Readings> below = sample.stream().filter(unit -> unit.levels()[0] < level).toList();
    return below.isEmpty()
        ? Optional.empty()
        : Optional.of(new CrossingCheck(wear, level, below).compare(threshold, data, run, names));
  }

  private CheckOutcome compare(double threshold, DegradationData data, Run run, Units names) {
    List<Shares> shares =
        run.parallel(units.size(), i -> shares(units.get(i), run.stream("crossings", i), run));
    double[] observed = new double[ages.length];
    double[] expected = new double[ages.length];
    for (Shares unit : shares) {
      Arrays.setAll(observed, i -> observed[i] + unit.observed()[i]);
      Arrays.setAll(expected, i -> expected[i] + unit.expected()[i]);
    }
    String target =
        (level == threshold ? "the threshold of " : "the level of ")
            + names.show(wear.direction().orient(level), "{level}");
    Readings furthest =
        Collections.max(data.units(), Comparator.comparingDouble(CrossingCheck::peak));
    double peak = peak(furthest);
    double oldest = data.units().stream().mapToDouble(Readings::lastTime).max().orElseThrow();
    return new CheckOutcome(
        "the ages at which its units reached " + target,
        IntStream.range(0, ages.length)
            .filter(
                i ->
                    Math.abs(observed[i] - expected[i]) > MATERIAL * units.size()
                        && pValue(observed[i], expected[i]) < LEVEL)
            .boxed()
            .min(Comparator.comparingDouble(i -> pValue(observed[i], expected[i])))
            .map(
                i ->
                    "by the age of "
                        + names.show(ages[i], "{time}")
                        + " it expects "
                        + Digits.of(expected[i], 2)
                        + " of "
                        + units.size()
                        + " units to have reached "
                        + target
                        + ", where the readings give "
                        + Digits.of(observed[i], 2)),
        "Try gauge error (list gaugeSd without a value), a free exponent, or units that differ; a model-choice analysis tries them all.",
        table(target, observed, expected),
        Chart.of(
            DataCheck.CHART,
            "Units that have reached " + target,
            Axis.of("Age", "{time}"),
            Axis.of("Share of units", ""),
            LifetimeCheck.observed(
                new LifetimeData(units.stream().map(this::crossing).toList()), run),
            Layer.line(
                "Model, read on the same dates",
                ages,
                Grids.map(expected, count -> count / units.size()))),
        oldest,
        equivalentAge(furthest, Math.min(peak, threshold), oldest),
        peak < threshold && Double.isFinite(threshold) && peak > wear.start()
            ? "No unit has reached the threshold; the furthest has come "
                + Digits.percent((peak - wear.start()) / (threshold - wear.start()))
                + " of the way."
            : "");
  }

  /**
   * The greatest age, restated at the conditions in use by the ratio of the median ages at which a
   * level is reached there and at the conditions of the unit that has worn most.
   */
  private double equivalentAge(Readings furthest, double reached, double oldest) {
    if (furthest.covariates().byName().isEmpty() || reached <= wear.start()) {
      return oldest;
    }
    double inUse = medianAge(wear.process(), reached);
    double factor = inUse / medianAge(wear.process().given(furthest.first(1)), reached);
    return factor > 1 && Double.isFinite(factor)
        ? Math.max(oldest, factor * furthest.lastTime())
        : oldest;
  }

  private double medianAge(Degradation process, double reached) {
    return wear.startAge() + process.passage(wear.startAge(), wear.start(), reached).quantile(0.5);
  }

  /** A binomial tail, which overstates that of units with unequal chances (Hoeffding 1956). */
  private double pValue(double observed, double expected) {
    int count = units.size();
    // Laplace's rule keeps a share that no simulated path showed from counting as impossible.
    double chance = (expected * paths + 1) / (count * paths + 2);
    double seen = Math.min(count, observed);
    return 2
        * (seen > count * chance
            ? RegularizedBeta.value(chance, seen, count - seen + 1)
            : RegularizedBeta.complement(chance, seen + 1, count - seen));
  }

  private Table table(String target, double[] observed, double[] expected) {
    Table.Builder table =
        Table.builder(
                DataCheck.CHART, "Units, of " + units.size() + ", that have reached " + target)
            .column("to", "By age", "{time}")
            .column("observed", "By the readings", "")
            .column("expected", "Expected", "");
    // Counts that rest on simulation are shown to a tenth of a unit.
    Arrays.stream(PathLayers.spread(ages.length, ROWS + 1))
        .skip(1)
        .forEach(
            i ->
                table.row(
                    ages[i], Math.rint(10 * observed[i]) / 10, Math.rint(10 * expected[i]) / 10));
    return table.build();
  }

  private Shares shares(Readings unit, RandomStream random, Run run) {
    double[] dates = continued(unit.times());
    double[] expected = simulate(unit.first(1), dates, random, run);
    LifetimeData.Life seen = crossing(unit);
    return new Shares(
        seen.failed() || dates.length == unit.size()
            ? Grids.map(ages, age -> seen.upper() <= age ? 1 : 0)
            : simulate(unit, dates, random, run),
        expected);
  }

  /** The share of paths, from the end of a history, that are read beyond the level by each age. */
  private double[] simulate(Readings history, double[] dates, RandomStream random, Run run) {
    Degradation process = wear.process().given(history);
    Trajectory path = process.newTrajectory();
    double[] crossings = new double[paths];
    for (int k = 0; k < paths; k++) {
      run.checkCancelled();
      path.restart(history.lastTime(), history.lastLevel(), random);
      crossings[k] = Double.POSITIVE_INFINITY;
      for (int i = history.size(); i < dates.length && Double.isInfinite(crossings[k]); i++) {
        path.advance(dates[i], Double.POSITIVE_INFINITY, random);
        crossings[k] = process.reading(path.level(), random) >= level ? dates[i] : crossings[k];
      }
    }
    return Grids.map(
        ages, age -> Arrays.stream(crossings).filter(date -> date <= age).count() / (double) paths);
  }

  /** A unit's dates, and further ones at its usual gap up to the greatest age compared. */
  private double[] continued(double[] times) {
    double last = times[times.length - 1];
    double left = ages[ages.length - 1] - last;
    double[] gaps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    if (gaps.length == 0 || left <= 0) {
      return times;
    }
    double gap = gaps[gaps.length / 2] * Math.ceil(left / gaps[gaps.length / 2] / MOST_READINGS);
    return DoubleStream.concat(
            Arrays.stream(times),
            IntStream.rangeClosed(1, (int) Math.ceil(left / gap)).mapToDouble(i -> last + i * gap))
        .toArray();
  }

  private LifetimeData.Life crossing(Readings unit) {
    return IntStream.range(1, unit.size())
        .filter(i -> unit.levels()[i] >= level)
        .mapToObj(i -> LifetimeData.Life.of(unit.times()[i], true))
        .findFirst()
        .orElseGet(() -> LifetimeData.Life.of(unit.lastTime(), false));
  }

  /** The median of the units' highest readings. */
  private static double halfway(double[] peaks) {
    return (peaks[(peaks.length - 1) / 2] + peaks[peaks.length / 2]) / 2;
  }

  private static double peak(Readings unit) {
    return Arrays.stream(unit.levels()).max().orElseThrow();
  }

  private static Readings thinned(Readings unit) {
    int[] kept = PathLayers.spread(unit.size(), MOST_READINGS);
    return new Readings(
        unit.unit(),
        Arrays.stream(kept).mapToDouble(i -> unit.times()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> unit.levels()[i]).toArray(),
        Arrays.stream(kept).map(i -> unit.lines()[i]).toArray(),
        unit.covariates());
  }
}
