package org.wearbench.analyses.fleet.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.filter.FilteredHistory;

/** Shows what a filter makes of each unit's readings. */
public final class LevelEstimation implements AnalysisKind {
  private static final int MOST_CHARTED = 6;
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.99;

  private record FilteredUnit(FilteredHistory track, UnitCondition condition) {
    Readings unit() {
      return condition.unit();
    }

    LifeLaw life() {
      return track.belief().remainingLife();
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Filtered level",
            "The true level behind each noisy reading, with its band, and the conditional"
                + " reliability after the last. The subject is a component with a sensor.",
            Parameter.number(
                    "horizon",
                    "Horizon",
                    "Give the chance of still working this long after the last reading.")
                .positive()
                .unit("{time}")
                .optional())
        .plus(ServiceRecords.PARAMETERS);
  }

  @Override
  public void validate(AnalysisTask task) {
    ServiceRecords.validate(task);
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = task.study().model(task.subjectId(), Subject.class);
    FilteredHistory.Source source =
        subject
            .as(FilteredHistory.Source.class)
            .orElseThrow(
                () ->
                    new Problem(
                        "subject",
                        "The subject has no sensor, so its readings are its levels. Give the"
                            + " component a <sensor>, or use remaining-life."));
    Wear wear = subject.wear().orElseThrow();
    OptionalDouble horizon = task.values().optionalNumber("horizon");
    horizon.ifPresent(
        time ->
            WholeSteps.require(
                "horizon", "horizon = " + Digits.exact(time), time, subject.timeStep()));
    ServiceRecords fleet = new ServiceRecords(task, subject);
    List<FilteredUnit> all =
        fleet.each(
            "Filtering",
            task.run(),
            unit -> {
              FilteredHistory track = source.track(fleet.history(unit));
              return new FilteredUnit(
                  track,
                  UnitCondition.of(
                      unit, track.belief(), track.belief().remainingLife(), wear.direction()));
            });
    result.info(
        "Method: "
            + all.stream()
                .map(each -> each.track.method())
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "))
            + ".");
    if (all.size() == 1) {
      describe(all.get(0), horizon, result);
    }
    Table.Builder units = UnitCondition.table("units", "Each unit at its last reading", true);
    horizon.ifPresent(
        time ->
            units.column(
                "reliability", "Reliability over " + result.units().show(time, "{time}"), ""));
    all.forEach(
        each ->
            units.row(
                each.condition.cells(
                    true,
                    horizon.stream()
                        .map(each.life()::reliability)
                        .mapToObj(Cell::of)
                        .toArray(Cell[]::new))));
    List<FilteredUnit> charted =
        all.stream()
            .sorted(Comparator.comparingDouble(each -> each.condition.median().value()))
            .limit(MOST_CHARTED)
            .toList();
    if (charted.size() < all.size()) {
      result.info("The charts show the " + MOST_CHARTED + " units with the least life left.");
    }
    result
        .add(units.build())
        .add(estimates(all, wear.direction()))
        .add(levels(charted, wear))
        .add(reliabilities(charted));
    ServiceAssumptions.add(task, subject, result);
    UnitCondition.remark(all.stream().map(each -> each.track.belief()), result);
  }

  private static void describe(FilteredUnit only, OptionalDouble horizon, ResultBuilder result) {
    Approximation level = only.track.level();
    List<FilteredHistory.Estimate> estimates = only.track.estimates();
    only.condition.describeLevel(
        Quantity.of(
            "level",
            "Level",
            "{level}",
            new Approximation(only.condition.level(), level.error(), level.simulated())),
        result);
    only.condition.describeLife(result);
    result.add(
        Quantity.of(
            "levelSd",
            "Standard deviation of the level",
            "{level}",
            estimates.get(estimates.size() - 1).deviation()));
    horizon.ifPresent(
        time ->
            result.add(
                Quantity.of(
                    "reliability",
                    "Reliability over the horizon",
                    "",
                    only.life().reliabilityWithError(time))));
  }

  private static Table estimates(List<FilteredUnit> all, Direction direction) {
    Table.Builder table =
        Table.builder("estimates", "The level after each reading")
            .column("unit", "Unit", "")
            .column("age", "Age", "{time}")
            .column("reading", "Reading", "{level}")
            .column("level", "Level", "{level}")
            .column("levelSd", "Standard deviation", "{level}")
            .column("lower", "95 % from", "{level}")
            .column("upper", "to", "{level}");
    for (FilteredUnit each : all) {
      for (int i = 0; i < each.unit().size(); i++) {
        FilteredHistory.Estimate estimate = each.track.estimates().get(i);
        table.row(
            each.unit().unit(),
            each.unit().times()[i],
            direction.orient(each.unit().levels()[i]),
            direction.orient(estimate.mean()),
            estimate.deviation(),
            lower(estimate, direction),
            upper(estimate, direction));
      }
    }
    return table.build();
  }

  private static Chart levels(List<FilteredUnit> charted, Wear wear) {
    Direction direction = wear.direction();
    List<Layer> layers = new ArrayList<>();
    for (FilteredUnit each : charted) {
      String name = "Unit " + each.unit().unit();
      double[] ages = each.unit().times();
      Function<ToDoubleFunction<FilteredHistory.Estimate>, double[]> curve =
          of -> each.track.estimates().stream().mapToDouble(of).toArray();
      layers.add(
          new Layer.Band(
              name,
              ages,
              curve.apply(estimate -> lower(estimate, direction)),
              curve.apply(estimate -> upper(estimate, direction))));
      layers.add(
          Layer.line(name, ages, curve.apply(estimate -> direction.orient(estimate.mean()))));
      layers.add(
          new Layer.Series(
              name, Layer.Style.POINTS, ages, Grids.map(each.unit().levels(), direction::orient)));
    }
    if (Double.isFinite(wear.threshold())) {
      layers.add(
          Layer.level(
              "Threshold",
              0,
              charted.stream().mapToDouble(each -> each.unit().lastTime()).max().orElseThrow(),
              direction.orient(wear.threshold())));
    }
    return new Chart(
        "filteredLevel",
        "Readings (dots) and filtered level with its 95 % band",
        Axis.of("Age", "{time}"),
        Axis.of("Level", "{level}"),
        layers);
  }

  private static Chart reliabilities(List<FilteredUnit> charted) {
    double end =
        charted.stream()
            .map(FilteredUnit::life)
            .mapToDouble(
                life ->
                    Double.isFinite(life.quantile(LAST_SHOWN))
                        ? life.quantile(LAST_SHOWN)
                        : life.timeScale())
            .max()
            .orElseThrow();
    double[] times = Grids.linear(0, end, POINTS);
    return new Chart(
        "conditionalReliability",
        "Conditional reliability",
        Axis.of("Time after the last reading", "{time}"),
        Axis.of("Reliability", ""),
        charted.stream()
            .map(
                each ->
                    Layer.line(
                        "Unit " + each.unit().unit(),
                        times,
                        Grids.map(times, each.life()::reliability)))
            .toList());
  }

  private static double lower(FilteredHistory.Estimate estimate, Direction direction) {
    return Math.min(direction.orient(estimate.lower()), direction.orient(estimate.upper()));
  }

  private static double upper(FilteredHistory.Estimate estimate, Direction direction) {
    return Math.max(direction.orient(estimate.lower()), direction.orient(estimate.upper()));
  }
}
