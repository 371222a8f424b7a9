package org.wearbench.engine.elements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.fit.LevelForecast;
import org.wearbench.support.fit.PathLayers;

/** The data's paths, with the median of a process and the band in which it expects new units. */
final class PathsChart {
  private static final int POINTS = 32;
  private static final int PATHS = 1000;
  private static final int MOST_GROUPS = 6;
  private static final double SHARE = 0.9;

  private PathsChart() {}

  static void describe(Fit fit, DegradationData data, Run run, ResultBuilder result) {
    List<Layer> layers = new ArrayList<>();
    try {
      fit.wear(run).ifPresent(wear -> layers.addAll(fits(wear, data, run)));
    } catch (Problem undefined) {
      result.info("The model cannot be drawn over the data. " + undefined.text());
    }
    layers.addAll(
        layers.size() / 2,
        PathLayers.of("Readings", Layer.Style.FAINT, data.units(), data.direction()));
    String shown =
        data.units().size() > PathLayers.MOST_UNITS
            ? " (" + PathLayers.MOST_UNITS + " of " + Digits.of(data.units().size()) + " units)"
            : "";
    result.add(
        new Chart(
            "paths",
            "Readings and the fit" + shown,
            Axis.of("Age", "{time}"),
            Axis.of("Level", "{level}"),
            layers));
  }

  /**
   * The bands, then the medians: one of each for every set of conditions that the model tells
   * apart.
   */
  private static List<Layer> fits(Wear wear, DegradationData data, Run run) {
    Degradation process = wear.process();
    double age = wear.startAge();
    double level = wear.start();
    double end = data.units().stream().mapToDouble(Readings::lastTime).max().orElse(age);
    if (end <= age) {
      return List.of();
    }
    double[] times = LevelForecast.times(process, age, end, POINTS);
    List<Covariates> conditions =
        data.units().stream().map(Readings::covariates).distinct().toList();
    Map<Covariates, LevelForecast> groups = new LinkedHashMap<>();
    for (int index : PathLayers.spread(conditions.size(), MOST_GROUPS)) {
      run.checkCancelled();
      Readings fresh =
          new Readings(
              "", new double[] {age}, new double[] {level}, new int[1], conditions.get(index));
      LevelForecast forecast =
          LevelForecast.of(process.given(fresh), age, level, times, PATHS, run.stream("paths", 0));
      if (groups.values().stream()
          .noneMatch(
              other ->
                  other.quantile(times.length - 1, 0.5)
                      == forecast.quantile(times.length - 1, 0.5))) {
        groups.put(conditions.get(index), forecast);
      }
    }
    List<Layer> layers = new ArrayList<>();
    groups.forEach(
        (group, forecast) ->
            layers.add(
                forecast.band(
                    groups.size() > 1
                        ? label(group)
                        : Digits.percent(SHARE) + " of units, by the fit",
                    SHARE,
                    data.direction())));
    groups.forEach(
        (group, forecast) ->
            layers.add(
                forecast.median(
                    groups.size() > 1 ? label(group) : "Fitted median", data.direction())));
    return layers;
  }

  private static String label(Covariates group) {
    return group.byName().entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " "
                    + (entry.getValue() instanceof Cell.Figure figure
                        ? Digits.of(figure.value())
                        : ((Cell.Text) entry.getValue()).text()))
        .collect(Collectors.joining(", ", "", ": median and " + Digits.percent(SHARE)));
  }
}
