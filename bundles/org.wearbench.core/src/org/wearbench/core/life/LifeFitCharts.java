package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Grids;

/**
 * The charts of a fitted life law: the product-limit estimate, probability paper, and life against
 * each stress.
 */
record LifeFitCharts(
    LifeLawKind kind,
    Estimate estimate,
    LifetimeData data,
    AccelerationModel acceleration,
    Run run) {
  /** More test levels than this are brought to the conditions of use and plotted as one sample. */
  private static final int MOST_LEVELS = 8;

  private static final int STRESS_POINTS = 21;
  private static final int MOST_DOTS = 500;

  void describe(ResultBuilder result) {
    SurvivalEstimate survival =
        SurvivalEstimate.of(acceleration.inUse(data, estimate.values()), run);
    ProbabilityPlot plot = new ProbabilityPlot(kind.paper());
    Map<double[], List<LifetimeData.Life>> levels = fewLevels();
    if (levels.isEmpty()) {
      ProbabilityPlot.Points points =
          estimate.as(ProbabilityPlot.Points.class).orElseGet(survival::points);
      plot.points(
              acceleration.size() == 0 ? "Data" : "Data, brought to the conditions of use", points)
          .line("Model", method -> method, kind::law, estimate, points, run);
    } else {
      levels
          .values()
          .forEach(
              lives ->
                  addLevel(
                      plot,
                      lives.get(0).covariates(),
                      SurvivalEstimate.of(new LifetimeData(lives), run).points()));
      if (!levels.containsKey(new double[acceleration.size()])) {
        addLevel(plot, acceleration.use(), ProbabilityPlot.Points.NONE);
      }
    }
    result.add(survival.chart(Optional.of(kind.law(estimate.values())))).add(plot.chart());
    int index = 0;
    for (Map.Entry<String, Axis.Scale> stress : acceleration.stresses().entrySet()) {
      result.add(
          lifeStress(
              "lifeStress" + (index++ == 0 ? "" : index), stress.getKey(), stress.getValue()));
    }
  }

  /** The lives at each test level; nothing without covariates, or if the levels are too many. */
  private Map<double[], List<LifetimeData.Life>> fewLevels() {
    Map<double[], List<LifetimeData.Life>> levels = new TreeMap<>(Arrays::compare);
    for (int i = 0; acceleration.size() > 0 && i < data.lives().size(); i++) {
      LifetimeData.Life life = data.lives().get(i);
      levels
          .computeIfAbsent(acceleration.terms(life.covariates()), terms -> new ArrayList<>())
          .add(life);
      if (levels.size() > MOST_LEVELS) {
        levels.clear();
        break;
      }
    }
    return levels;
  }

  private void addLevel(
      ProbabilityPlot plot, Covariates conditions, ProbabilityPlot.Points points) {
    String label = acceleration.label(conditions);
    String name =
        label.equals(acceleration.label(acceleration.use())) ? label + " (in use)" : label;
    plot.points(name, points)
        .line(name, method -> name, values -> lawAt(conditions, values), estimate, points, run);
  }

  private LifeLaw lawAt(Covariates conditions, Values values) {
    return kind.law(values).stretched(acceleration.factor(conditions, values));
  }

  /** Life quantiles against one stress, with the other covariates at their values in use. */
  private Chart lifeStress(String name, String stress, Axis.Scale scale) {
    double use = acceleration.use().number(stress);
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                DoubleStream.of(use),
                data.lives().stream().mapToDouble(life -> life.covariates().number(stress)))
            .map(scale::position)
            .summaryStatistics();
    double[] levels =
        Grids.map(Grids.linear(span.getMin(), span.getMax(), STRESS_POINTS), scale::value);
    BiFunction<Values, Double, DoubleUnaryOperator> quantile =
        (values, share) -> {
          double inUse = kind.law(values).quantile(share);
          return level -> inUse * acceleration.factor(at(stress, level), values);
        };
    List<Layer> layers = new ArrayList<>();
    estimate
        .uncertainty()
        .flatMap(
            known ->
                known.band(values -> quantile.apply(values, 0.1), levels, Domain.POSITIVE, run))
        .ifPresent(
            band ->
                layers.add(
                    new Layer.Band("B10, " + band.method(), levels, band.lower(), band.upper())));
    layers.add(
        Layer.line("B10", levels, Grids.map(levels, quantile.apply(estimate.values(), 0.1))));
    layers.add(
        Layer.line("Median", levels, Grids.map(levels, quantile.apply(estimate.values(), 0.5))));
    layers.add(
        new Layer.Series(
            "B90",
            Layer.Style.DASHED,
            levels,
            Grids.map(levels, quantile.apply(estimate.values(), 0.9))));
    addLives(layers, "Failures", stress, true);
    addLives(layers, "Still running", stress, false);
    layers.add(Layer.marker("B10 in use", use, kind.law(estimate.values()).quantile(0.1)));
    return new Chart(
        name,
        "Life against " + stress,
        new Axis(stress, "", scale, List.of()),
        Axis.logarithmic("Life", "{time}"),
        layers);
  }

  private void addLives(List<Layer> layers, String name, String stress, boolean failed) {
    List<LifetimeData.Life> lives = data.lives();
    int[] rows =
        IntStream.range(0, lives.size()).filter(row -> lives.get(row).failed() == failed).toArray();
    int stride = 1 + rows.length / MOST_DOTS;
    List<LifetimeData.Life> shown =
        IntStream.iterate(0, i -> i < rows.length, i -> i + stride)
            .mapToObj(i -> lives.get(rows[i]))
            .toList();
    if (!shown.isEmpty()) {
      layers.add(
          new Layer.Series(
              name,
              Layer.Style.POINTS,
              shown.stream().mapToDouble(life -> life.covariates().number(stress)).toArray(),
              shown.stream()
                  .mapToDouble(
                      life ->
                          (failed ? life.upper() : life.lower())
                              * acceleration.factor(
                                  at(stress, life.covariates().number(stress)), estimate.values())
                              / acceleration.factor(life.covariates(), estimate.values()))
                  .toArray()));
    }
  }

  private Covariates at(String stress, double level) {
    Map<String, Cell> conditions = new HashMap<>(acceleration.use().byName());
    conditions.put(stress, Cell.of(level));
    return new Covariates(conditions);
  }
}
