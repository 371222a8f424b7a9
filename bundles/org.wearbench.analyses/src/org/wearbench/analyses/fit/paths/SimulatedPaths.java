package org.wearbench.analyses.fit.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LevelForecast;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.work.ProgressReporter;

/** Paths drawn from a process, shown over its data and listed as a dataset. */
public final class SimulatedPaths implements AnalysisKind {
  private static final Parameter PATHS =
      Parameter.integer("paths", "Paths", "How many units to simulate.")
          .in(Domain.closed(1, 100_000))
          .byDefault("20");
  private static final Parameter UNTIL =
      Parameter.number(
              "until",
              "Until",
              "The last age. By default the paths are read on the dates of the data or, with none,"
                  + " until most units have failed.")
          .positive()
          .unit("{time}")
          .optional();
  private static final Parameter STEPS =
      Parameter.integer(
              "steps",
              "Steps",
              "The number of equal steps between readings; 50 if neither it nor the data say.")
          .in(Domain.closed(1, 100_000))
          .optional();
  private static final Parameter TIMES =
      Parameter.of(
              Parameter.Type.LIST,
              "times",
              "Dates",
              "The ages at which to read the paths, in place of equal steps.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .optional();
  private static final Parameter START =
      Parameter.number(
              "start",
              "Start",
              "The level at age 0. By default it is the component's, or the data's mean first"
                  + " reading, or 0.")
          .unit("{level}")
          .optional();
  private static final Parameter LIVES =
      Parameter.integer(
              "lives",
              "Failure times",
              "For a component or a system: how many units to run to failure, for a histogram under the density of the life. 0 draws none.")
          .in(Domain.closed(0, 1_000_000))
          .byDefault("2000");

  private static final int USUAL_STEPS = 50;
  private static final int MOST_ROWS = 250_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Simulated paths",
        "Draws units exactly from a process, with its gauge and under the conditions of the data's"
            + " units in turn, and shows them over the data. Its table is a dataset: export it as"
            + " CSV. The subject is a process; a component or a system, which adds a histogram of failure times; or a policy, which gives maintained paths.",
        PATHS,
        UNTIL,
        STEPS,
        TIMES,
        START,
        LIVES);
  }

  @Override
  public void validate(AnalysisTask task) {
    task.subjectId();
    if (task.values().has(TIMES.name())
        && (task.values().has(UNTIL.name()) || task.values().has(STEPS.name()))) {
      throw new Problem(
          TIMES.name(), "It has both a list of times and until or steps. Keep one of the two.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    String type = task.study().element(task.subjectId()).type();
    Values values = task.values();
    if (type.equals("policy")) {
      MaintainedPaths.describe(
          task,
          values.integer(PATHS.name()),
          values.has(TIMES.name())
              ? Arrays.stream(values.list(TIMES.name())).max()
              : values.optionalNumber(UNTIL.name()),
          result);
      return;
    }
    Optional<Subject> failing =
        Optional.of(task)
            .filter(
                any ->
                    List.of("component", "system").contains(type)
                        && values.integer(LIVES.name()) > 0)
            .map(Subjects::of);
    if (failing.isEmpty() || failing.get().wear().isPresent()) {
      describePaths(task, result);
    }
    failing
        .filter(
            subject ->
                subject.wear().filter(wear -> Double.isInfinite(wear.threshold())).isEmpty()
                    || subject.as(ShockRates.class).isPresent())
        .ifPresent(
            subject ->
                result.add(FailureHistogram.of(subject, values.integer(LIVES.name()), task.run())));
  }

  /** The name of one of so many units, which sorts by its number. */
  static String name(int index, int count) {
    return String.format(Locale.ROOT, "S%0" + Integer.toString(count).length() + "d", index + 1);
  }

  private static void describePaths(AnalysisTask task, ResultBuilder result) {
    Optional<Fit> fit = Subjects.fit(task.study(), task.subjectId());
    Degradation process =
        fit.flatMap(found -> found.model().as(Degradation.class))
            .orElseThrow(
                () ->
                    new Problem(
                        "subject",
                        "\""
                            + task.subjectId()
                            + "\" has no level of wear to simulate. Name a degradation process, or"
                            + " a component made from one."));
    Optional<Subject> component =
        Subjects.behind(task.study(), task.subjectId(), "component")
            .map(id -> task.study().model(id, Subject.class));
    Optional<DegradationData> data =
        task.dataset().isPresent()
            ? Optional.of(task.data().require(DegradationData.class, "degradation"))
            : fit.flatMap(Fit::data).flatMap(known -> known.as(DegradationData.class));
    Wear wear = wear(task, process, component, fit.flatMap(Fit::data).or(() -> data));
    double[] times = times(task.values(), wear, data, component);
    int count = task.values().integer(PATHS.name());
    if ((long) count * (times.length + 1) > MOST_ROWS) {
      throw new Problem(
          PATHS.name(),
          "That makes "
              + Digits.of((double) count * (times.length + 1))
              + " readings, and a table holds at most "
              + Digits.of(MOST_ROWS)
              + ". Ask for fewer paths or steps.");
    }
    List<Covariates> conditions =
        data.map(known -> known.units().stream().map(Readings::covariates).distinct().toList())
            .orElse(List.of(Covariates.NONE));
    ProgressReporter pace = new ProgressReporter("Paths", count, task.run());
    List<Readings> paths =
        task.run()
            .parallel(
                count,
                i -> {
                  pace.step();
                  return path(
                      name(i, count),
                      wear,
                      conditions.get(i % conditions.size()),
                      times,
                      task.run().stream("simulated paths", i));
                });
    result
        .add(Quantity.of("paths", "Paths", "", count))
        .add(chart(paths, wear, data, times[times.length - 1]))
        .add(table(paths, wear.direction()))
        .info(
            "These readings are simulated, with the parameters taken as certain. The paths run on"
                + " past any threshold.");
    if (component
        .filter(found -> IndirectMonitoring.ignoringGauge(found).as(DirectWear.class).isEmpty())
        .isPresent()) {
      result.info("They show the process alone, without the component's parts.");
    }
  }

  private static Wear wear(
      AnalysisTask task, Degradation process, Optional<Subject> component, Optional<Dataset> data) {
    OptionalDouble start = task.values().optionalNumber(START.name());
    Optional<Wear> mounted = component.flatMap(Subject::wear);
    if (mounted.isPresent() && start.isPresent()) {
      throw new Problem(
          START.name(),
          "The component says where its paths start. Set its start, or name the process as the"
              + " subject.");
    }
    return mounted.orElseGet(
        () ->
            process
                .mount(
                    new Mounting(
                        OptionalDouble.empty(), start, Detection.EVIDENT, data, task.run()))
                .wear()
                .orElseThrow());
  }

  private static double[] times(
      Values values, Wear wear, Optional<DegradationData> data, Optional<Subject> component) {
    Optional<Readings> longest =
        data.flatMap(
            known -> known.units().stream().max(Comparator.comparingDouble(Readings::lastTime)));
    double[] times;
    if (values.has(TIMES.name())) {
      times = values.list(TIMES.name());
      Arrays.stream(times)
          .forEach(
              time ->
                  WholeSteps.require(
                      TIMES.name(),
                      "The time " + Digits.exact(time),
                      time,
                      wear.process().timeStep()));
    } else if (longest.isPresent() && !values.has(UNTIL.name()) && !values.has(STEPS.name())) {
      times = longest.get().times();
    } else {
      double end =
          values
              .optionalNumber(UNTIL.name())
              .orElseGet(
                  () ->
                      longest
                          .map(Readings::lastTime)
                          .or(
                              () ->
                                  component
                                      .map(
                                          found ->
                                              Math.min(
                                                  found.life().quantile(0.9),
                                                  3 * found.life().quantile(0.5)))
                                      .filter(Double::isFinite))
                          .orElseThrow(
                              () ->
                                  new Problem(
                                      UNTIL.name(),
                                      "Nothing says how long to simulate. Give the last age as"
                                          + " until.")));
      times =
          end <= wear.startAge()
              ? new double[0]
              : LevelForecast.times(
                  wear.process(),
                  wear.startAge(),
                  end,
                  values.has(STEPS.name()) ? values.integer(STEPS.name()) : USUAL_STEPS);
    }
    double[] later =
        Arrays.stream(times).filter(time -> time > wear.startAge()).sorted().distinct().toArray();
    if (later.length == 0) {
      throw new Problem(
          values.has(TIMES.name()) ? TIMES.name() : UNTIL.name(),
          "The paths start at age "
              + Digits.of(wear.startAge())
              + ", and no date is later. Give a later one.");
    }
    return later;
  }

  private static Readings path(
      String name, Wear wear, Covariates conditions, double[] times, RandomStream random) {
    double[] dates =
        DoubleStream.concat(DoubleStream.of(wear.startAge()), Arrays.stream(times)).toArray();
    double[] levels = new double[dates.length];
    levels[0] = wear.start();
    Readings design = new Readings(name, dates, levels, new int[dates.length], conditions);
    return Histories.simulate(
            new DegradationData(List.of(design), wear.direction(), ""),
            unit -> wear.process().given(unit.first(1)),
            random)
        .units()
        .get(0);
  }

  private static Chart chart(
      List<Readings> paths, Wear wear, Optional<DegradationData> data, double end) {
    List<Layer> layers =
        new ArrayList<>(PathLayers.of("Simulated", Layer.Style.FAINT, paths, wear.direction()));
    data.ifPresent(
        known ->
            layers.addAll(
                PathLayers.of("Readings", Layer.Style.POINTS, known.units(), known.direction())));
    if (Double.isFinite(wear.threshold())) {
      layers.add(
          Layer.level(
              "Threshold", wear.startAge(), end, wear.direction().orient(wear.threshold())));
    }
    return new Chart(
        "paths", "Simulated paths", Axis.of("Age", "{time}"), Axis.of("Level", "{level}"), layers);
  }

  private static Table table(List<Readings> paths, Direction direction) {
    Table.Builder table =
        Table.builder("readings", "Simulated readings")
            .column("unit", "unit", "")
            .column("time", "time", "")
            .column("value", "value", "");
    Set<String> covariates = paths.get(0).covariates().byName().keySet();
    covariates.forEach(name -> table.column(name, name, ""));
    for (Readings path : paths) {
      for (int i = 0; i < path.size(); i++) {
        table.row(
            Stream.concat(
                    Stream.of(
                        Cell.of(path.unit()),
                        Cell.of(path.times()[i]),
                        Cell.of(direction.orient(path.levels()[i]))),
                    covariates.stream()
                        .map(name -> path.covariates().byName().getOrDefault(name, Cell.EMPTY)))
                .toArray(Cell[]::new));
      }
    }
    return table.build();
  }
}
