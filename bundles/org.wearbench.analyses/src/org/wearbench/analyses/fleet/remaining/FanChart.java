package org.wearbench.analyses.fleet.remaining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LevelForecast;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.policy.IndirectMonitoring;

/** One unit's readings, and the ranges in which its level will lie if it is left to run. */
record FanChart(Subject subject, ModelEnsemble ensemble, RiskHorizon deadline, Run run) {
  private static final int POINTS = 40;
  private static final int PATHS = 2000;
  private static final int MODELS = 100;
  private static final double[] SHARES = {0.98, 0.8, 0.5};

  Chart of(String name, UnitPrognosis row) {
    Wear wear = subject.wear().orElseThrow();
    UnitInService unit = row.unit();
    UnitInService.Outlook outlook = unit.outlook().apply(subject);
    double level = outlook.estimate().orElseThrow();
    double typical =
        Double.isFinite(row.figures().median()) && row.figures().median() > 0
            ? row.figures().median()
            : outlook.life().timeScale();
    double from = Math.max(unit.age(), wear.startAge());
    double end =
        from
            + deadline.unseen(unit)
            + Math.max(typical, Math.min(3 * typical, outlook.life().quantile(0.99)));
    double[] times = LevelForecast.times(wear.process(), from, end, POINTS);
    Belief belief = outlook.belief().orElseThrow();
    Degradation own = process(subject, unit);
    boolean known =
        belief.levelQuantile(0.25) == belief.levelQuantile(0.75)
            && own.as(MarkovDegradation.class).isPresent();
    RandomStream random = run.stream("fan", 0);
    LevelForecast forecast =
        known && ensemble.models().size() == 1
            ? LevelForecast.of(own, from, level, times, PATHS, random)
            : LevelForecast.simulated(
                (ensemble.models().size() == 1 ? ensemble.models() : ensemble.equallyLikely(MODELS))
                    .stream().map(model -> state(model, unit)).toList(),
                times,
                PATHS,
                random);
    List<Layer> layers = new ArrayList<>();
    Arrays.stream(SHARES)
        .forEach(
            share ->
                layers.add(
                    forecast.band(Digits.percent(share) + " range", share, wear.direction())));
    layers.add(forecast.median("Median", wear.direction()));
    // A sensor's readings are not on the scale of the level.
    Optional<Readings> history =
        unit.history()
            .filter(
                readings ->
                    readings.lastLevel() == level
                        || IndirectMonitoring.ignoringGauge(subject)
                            .as(DirectWear.class)
                            .isPresent());
    history.ifPresent(
        readings ->
            layers.addAll(
                PathLayers.of(
                    "Readings", Layer.Style.POINTS, List.of(readings), wear.direction())));
    layers.add(Layer.marker("Last known level", unit.age(), wear.direction().orient(level)));
    if (Double.isFinite(wear.threshold())) {
      layers.add(
          Layer.level(
              "Threshold",
              history.map(readings -> readings.times()[0]).orElse(unit.age()),
              end,
              wear.direction().orient(wear.threshold())));
    }
    return new Chart(
        name,
        "Future level of " + unit.label(),
        Axis.of("Age", "{time}"),
        Axis.of("Level", "{level}"),
        layers);
  }

  private static LevelForecast.State state(Subject model, UnitInService unit) {
    Belief belief = unit.outlook().apply(model).belief().orElseThrow();
    Wear wear = model.wear().orElseThrow().withProcess(process(model, unit));
    // Under other parameters, the unit may count as failed.
    return new LevelForecast.State(
        wear.process(),
        random ->
            belief
                .draw(random)
                .orElseGet(() -> WearState.at(wear, belief.age(), belief.level(), random))
                .path());
  }

  private static Degradation process(Subject model, UnitInService unit) {
    return model
        .wear()
        .orElseThrow()
        .process()
        .under(unit.history().map(Readings::covariates).orElse(Covariates.NONE));
  }
}
