package org.wearbench.analyses.fit.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LevelForecast;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.work.ProgressReporter;

/** Predicts each unit's later readings from its earlier ones, and judges the intervals. */
final class ReadingForecasts {
  /**
   * Every pair among at most so many readings of a unit is used, and about so many pairs in all.
   */
  private static final int MOST_READINGS = 20;

  private static final double PAIRS = 8000;
  private static final int PATHS = 500;
  private static final int HORIZONS = 5;

  /** The chance that a right model is flagged. */
  private static final double FALSE_ALARM = 0.02;

  /**
   * A test tells little if chance alone can bring the coverage down to this share of the nominal.
   */
  private static final double WEAK = 2.0 / 3;

  private final List<HeldOutUnit> units;
  private final double confidence;
  private final Direction direction;
  private final List<List<ReadingPrediction>> groups;
  private final List<CoverageByChance.Range> ranges;

  ReadingForecasts(
      List<HeldOutUnit> units, double confidence, Direction direction, boolean refitted, Run run) {
    this.units = units;
    this.confidence = confidence;
    this.direction = direction;
    int readings =
        (int) Math.max(2, Math.min(MOST_READINGS, Math.sqrt(2 * PAIRS / units.size()) + 1));
    ProgressReporter pace = new ProgressReporter("Predicting readings", units.size(), run);
    List<ReadingPrediction> all =
        run
            .parallel(
                units.size(),
                i -> {
                  pace.step();
                  return predict(i, readings, run.stream("backtest", i));
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    groups = Stream.concat(Stream.of(all), byHorizon(all).stream()).toList();
    ranges =
        new CoverageByChance(units.stream().map(HeldOutUnit::unit).toList(), refitted, confidence)
            .ranges(groups, FALSE_ALARM, run);
  }

  private List<ReadingPrediction> predict(int index, int most, RandomStream random) {
    Readings unit = units.get(index).unit();
    // Of replicates at one time, the last stands for all.
    int[] distinct =
        IntStream.range(0, unit.size())
            .filter(i -> i == unit.size() - 1 || unit.times()[i] < unit.times()[i + 1])
            .toArray();
    int[] used =
        Arrays.stream(PathLayers.spread(distinct.length, most)).map(i -> distinct[i]).toArray();
    List<ReadingPrediction> predictions = new ArrayList<>();
    for (int origin = 0; origin + 1 < used.length; origin++) {
      int from = used[origin];
      int[] later = Arrays.copyOfRange(used, origin + 1, used.length);
      Readings history = unit.first(from + 1);
      LevelForecast forecast =
          LevelForecast.of(
              units.get(index).given(history),
              history.lastTime(),
              history.lastLevel(),
              Arrays.stream(later).mapToDouble(i -> unit.times()[i]).toArray(),
              PATHS,
              random);
      for (int i = 0; i < later.length; i++) {
        double reading = unit.levels()[later[i]];
        predictions.add(
            new ReadingPrediction(
                index,
                from,
                later[i],
                unit.times()[later[i]] - history.lastTime(),
                forecast.rank(i, reading),
                reading - forecast.quantile(i, 0.5)));
      }
    }
    return predictions;
  }

  /**
   * Groups of about equal size, from the shortest horizons up. Horizons that differ by rounding
   * alone stay together.
   */
  private static List<List<ReadingPrediction>> byHorizon(List<ReadingPrediction> all) {
    double[] sorted = all.stream().mapToDouble(each -> (float) each.horizon()).sorted().toArray();
    double[] cuts =
        IntStream.range(1, HORIZONS)
            .mapToDouble(i -> sorted[i * sorted.length / HORIZONS])
            .toArray();
    return List.copyOf(
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        Arrays.stream(cuts)
                            .filter(cut -> cut * (1 + Math.ulp(1f)) < each.horizon())
                            .count(),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }

  void describe(String label, ResultBuilder result) {
    List<ReadingPrediction> all = groups.get(0);
    boolean narrow =
        IntStream.range(0, groups.size())
            .anyMatch(i -> coverage(groups.get(i)) < ranges.get(i).low());
    boolean wide =
        IntStream.range(0, groups.size())
            .anyMatch(i -> coverage(groups.get(i)) > ranges.get(i).high());
    result
        .add(Quantity.of("predictions", "Readings predicted", "", all.size()))
        .add(Quantity.of("nominalCoverage", "Share that the intervals should hold", "", confidence))
        .add(Quantity.of("coverage", "Share that they held", "", coverage(all)))
        .add(
            Quantity.of(
                "meanError", "Mean error (reading less prediction)", "{level}", meanError(all)))
        .add(Quantity.of("rmsError", "Root mean square error", "{level}", rmsError(all)))
        .add(table());
    charts(result);
    String found =
        label
            + ": in the backtest, the "
            + Digits.percent(confidence)
            + " intervals held "
            + Digits.percent(coverage(all))
            + " of the later readings, and "
            + Digits.percent(coverage(groups.get(groups.size() - 1)))
            + " at the longest horizons";
    boolean weak = ranges.get(0).low() < WEAK * confidence;
    result.finding(
        found
            + (narrow
                ? ". The model is too sure of itself: do not rely on its lives."
                : wide
                    ? ". The model is more cautious than the data call for."
                    : weak
                        ? ". The records are too few to judge the model by."
                        : ", which agrees with the model."));
    if (narrow || wide) {
      result.warn(
          "The model fails the backtest: its intervals are too "
              + (narrow ? "narrow" : "wide")
              + ", by more than chance explains. Run a model-choice analysis; units that differ and"
              + " a trend that bends are the usual causes.");
    }
    if (weak) {
      result.warn(
          "With so few units and readings, only a grossly wrong model would fail this backtest.");
    }
    result.info(
        "Predictions take the parameters at their estimates. Those of one unit hang together, so"
            + " the range due to chance comes from repeating the backtest on simulated random walks"
            + " with the same dates.");
  }

  private Table table() {
    Table.Builder table =
        Table.builder("horizons", "Predictions of readings, by horizon")
            .column("from", "Horizon from", "{time}")
            .column("to", "To", "{time}")
            .column("predictions", "Predictions", "")
            .column("coverage", "Coverage", "")
            .column("chanceLow", "By chance, from", "")
            .column("chanceHigh", "To", "")
            .column("meanError", "Mean error", "{level}")
            .column("rmsError", "Root mean square error", "{level}");
    for (int i = 1; i < groups.size(); i++) {
      List<ReadingPrediction> group = groups.get(i);
      DoubleSummaryStatistics horizons =
          group.stream().mapToDouble(ReadingPrediction::horizon).summaryStatistics();
      table.row(
          horizons.getMin(),
          horizons.getMax(),
          group.size(),
          coverage(group),
          ranges.get(i).low(),
          ranges.get(i).high(),
          meanError(group),
          rmsError(group));
    }
    return table.build();
  }

  private void charts(ResultBuilder result) {
    double[] horizons =
        byGroup(
            group ->
                group.stream().mapToDouble(ReadingPrediction::horizon).average().orElseThrow());
    Axis horizon = Axis.of("Horizon", "{time}");
    result.add(
        Chart.of(
            "coverage",
            "Coverage against the horizon",
            horizon,
            Axis.of("Share of readings in their interval", ""),
            new Layer.Band(
                "Range due to chance",
                horizons,
                ranges.stream().skip(1).mapToDouble(CoverageByChance.Range::low).toArray(),
                ranges.stream().skip(1).mapToDouble(CoverageByChance.Range::high).toArray()),
            Layer.level("Nominal", horizons[0], horizons[horizons.length - 1], confidence),
            new Layer.Series("Observed", Layer.Style.MARKER, horizons, byGroup(this::coverage))));
    result.add(
        Chart.of(
            "error",
            "Error against the horizon",
            horizon,
            Axis.of("Reading less prediction", "{level}"),
            Layer.line("Root mean square", horizons, byGroup(ReadingForecasts::rmsError)),
            Layer.line("Mean", horizons, byGroup(this::meanError))));
  }

  private double[] byGroup(ToDoubleFunction<List<ReadingPrediction>> figure) {
    return groups.stream().skip(1).mapToDouble(figure).toArray();
  }

  private double coverage(List<ReadingPrediction> group) {
    return (double) group.stream().filter(each -> each.covered(confidence)).count() / group.size();
  }

  private double meanError(List<ReadingPrediction> group) {
    return direction.orient(
        group.stream().mapToDouble(ReadingPrediction::error).average().orElseThrow());
  }

  private static double rmsError(List<ReadingPrediction> group) {
    return Math.sqrt(
        group.stream().mapToDouble(each -> each.error() * each.error()).average().orElseThrow());
  }
}
