package org.wearbench.estimators.posterior;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;

/** Box plots of each unit's last reading as the posterior predicts it, beside what was seen. */
final class PredictedLevels {
  private static final int DRAWS = 400;
  private static final int MOST_UNITS = 40;

  /** All the data are drawn again each time, so larger ones get no chart. */
  private static final long MOST_READINGS = 5000;

  private static final double HALF_WIDTH = 0.3;
  private static final double WHISKER = 0.025;

  private PredictedLevels() {}

  static Optional<Chart> of(
      DegradationData data, Likelihood likelihood, Uncertainty posterior, Run run) {
    if (likelihood.observations() > MOST_READINGS) {
      return Optional.empty();
    }
    List<Values> draws = posterior.draws(DRAWS, run);
    Map<String, List<Double>> predicted = new HashMap<>();
    run
        .parallel(
            draws.size(), i -> likelihood.simulate(draws.get(i), run.stream("predicted levels", i)))
        .stream()
        .flatMap(again -> again.flatMap(any -> any.as(DegradationData.class)).stream())
        .flatMap(again -> again.units().stream())
        .forEach(
            unit ->
                predicted
                    .computeIfAbsent(unit.unit(), name -> new ArrayList<>())
                    .add(data.direction().orient(unit.lastLevel())));
    List<Readings> units =
        data.units().stream()
            .filter(unit -> predicted.containsKey(unit.unit()))
            .limit(MOST_UNITS)
            .toList();
    if (units.isEmpty()) {
      return Optional.empty();
    }
    List<Layer> layers = new ArrayList<>();
    for (int place = 0; place < units.size(); place++) {
      double[] levels =
          predicted.getOrDefault(units.get(place).unit(), List.of()).stream()
              .mapToDouble(Double::doubleValue)
              .sorted()
              .toArray();
      layers.addAll(box(place, share -> levels[(int) (share * levels.length)]));
    }
    layers.add(
        new Layer.Series(
            "Seen",
            Layer.Style.MARKER,
            IntStream.range(0, units.size()).asDoubleStream().toArray(),
            units.stream()
                .mapToDouble(unit -> data.direction().orient(unit.lastLevel()))
                .toArray()));
    return Optional.of(
        new Chart(
            "predictedLevels",
            "Each unit's last reading, as predicted from its first",
            Axis.categories("Unit", units.stream().map(Readings::unit).toList()),
            Axis.of("Level", "{level}"),
            layers));
  }

  private static List<Layer> box(double place, DoubleUnaryOperator quantile) {
    double median = quantile.applyAsDouble(0.5);
    double left = place - HALF_WIDTH;
    double right = place + HALF_WIDTH;
    return List.of(
        new Layer.Box(
            "Middle half",
            "",
            left,
            right,
            quantile.applyAsDouble(0.25),
            quantile.applyAsDouble(0.75)),
        Layer.line(
            "95 % range and median",
            new double[] {place, place}, Grids.map(new double[] {WHISKER, 1 - WHISKER}, quantile)),
        Layer.line(
            "95 % range and median", new double[] {left, right}, new double[] {median, median}));
  }
}
