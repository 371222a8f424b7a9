package org.wearbench.analyses.decision.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.work.ProgressReporter;

/**
 * Any values of a study's elements at each point of a sweep, and the gain of one policy over
 * another.
 */
record SweepOutputs(List<Output> outputs, SweepRange first, Optional<SweepRange> second) {
  static final Parameter OUTPUTS =
      Parameter.of(
              Parameter.Type.PATHS,
              "outputs",
              "Values to plot",
              "Values of any elements, in place of the policies' costs: such as inspect.interval liner.b10 survival.reliability[1].")
          .optional();
  static final Parameter GAIN =
      Parameter.of(
              Parameter.Type.PATHS,
              "gain",
              "Gain of one policy over another",
              "The ids of two policies. It plots (C2 − C1) / C2, the share of the second's cost that the first saves.")
          .optional();

  /**
   * One thing to plot.
   *
   * @param value throws a {@link Problem} in a version of the study that has none
   */
  record Output(String key, Function<StudyView, Quantity> value) {}

  /** What an output is at one point, or why it is not there. */
  private record Found(Optional<Quantity> value, String fault) {}

  /** What the settings ask for; empty if they name nothing. */
  static Optional<SweepOutputs> of(
      AnalysisTask task, SweepRange first, Optional<SweepRange> second) {
    List<Output> outputs = new ArrayList<>();
    words(task, OUTPUTS).forEach(path -> outputs.add(value(path, task.study())));
    if (task.values().has(GAIN.name())) {
      outputs.add(gain(words(task, GAIN), task.study()));
    }
    return Optional.of(new SweepOutputs(outputs, first, second)).filter(any -> !outputs.isEmpty());
  }

  private static List<String> words(AnalysisTask task, Parameter parameter) {
    return task.values().optionalText(parameter.name()).stream()
        .flatMap(text -> Arrays.stream(text.strip().split("\\s+")))
        .distinct()
        .toList();
  }

  private static Output value(String path, StudyView study) {
    int dot = path.lastIndexOf('.');
    if (dot < 1) {
      throw new Problem(
          OUTPUTS.name(),
          "\""
              + path
              + "\" names no value. Write the element's id, a dot and the value, as in liner.b10.");
    }
    ElementInfo element = study.element(path.substring(0, dot));
    String name = path.substring(dot + 1);
    return new Output(
        path,
        version -> {
          Result result = version.result(element.id());
          if (result.failed()) {
            throw new Problem(
                OUTPUTS.name(), String.join(" ", result.messages(Message.Severity.ERROR)));
          }
          Quantity found =
              result
                  .value(name)
                  .orElseThrow(
                      () ->
                          new Problem(
                              OUTPUTS.name(),
                              "\""
                                  + element.id()
                                  + "\" has no value \""
                                  + name
                                  + "\". "
                                  + Names.suggest(
                                      name,
                                      result.values().stream().map(Quantity::name).toList())));
          double error =
              found.simulated() ? found.standardError().orElse(0) : found.error().orElse(0);
          return Quantity.of(
                  path, found.label() + " of " + element.label(), found.unit(), found.value())
              .withError(error);
        });
  }

  /** Huynh (2011), equation 5.29. */
  private static Output gain(List<String> ids, StudyView study) {
    if (ids.size() != 2
        || !ids.stream().allMatch(id -> study.element(id).type().equals("policy"))) {
      throw new Problem(
          GAIN.name(), "Give the ids of two different policies, separated by a space.");
    }
    String label =
        "Gain of "
            + study.element(ids.get(0)).label()
            + " over "
            + study.element(ids.get(1)).label();
    return new Output(
        GAIN.name(),
        version -> {
          Approximation one = version.model(ids.get(0), Solution.class).evaluation().costRate();
          Approximation other = version.model(ids.get(1), Solution.class).evaluation().costRate();
          double ratio = one.value() / other.value();
          if (!Double.isFinite(ratio + other.value())) {
            throw new Problem(
                GAIN.name(), "A policy has no cost rate, or the second costs nothing.");
          }
          return Quantity.of(GAIN.name(), label, "", 1 - ratio)
              .withError((one.error() + ratio * other.error()) / other.value());
        });
  }

  void describe(StudyView study, Run run, ResultBuilder result) {
    int width = first.values().length;
    int size = width * second.map(range -> range.values().length).orElse(1);
    ProgressReporter progress = new ProgressReporter("Sweeping " + first.input().path(), size, run);
    List<List<Found>> points =
        run.parallel(
            size,
            point -> {
              StudyView version =
                  SweepRange.at(study, first, first.values()[point % width], second, point / width);
              progress.step();
              return outputs.stream().map(output -> find(output, version)).toList();
            });
    Table.Builder table = SweepRange.table("outputs", "Values at each point", first, second);
    for (int place = 0; place < outputs.size(); place++) {
      int index = place;
      Quantity named = chart(points.stream().map(point -> point.get(index)).toList(), result);
      table
          .column(named.name(), named.label(), named.unit())
          .column(named.name() + ".error", "Error", named.unit());
    }
    for (int point = 0; point < size; point++) {
      List<Cell> cells = new ArrayList<>();
      for (Found found : points.get(point)) {
        cells.add(found.value.map(value -> Cell.of(value.value())).orElse(Cell.EMPTY));
        cells.add(found.value.map(value -> Cell.of(value.error().orElse(0))).orElse(Cell.EMPTY));
      }
      table.row(SweepRange.row(first.values()[point % width], second, point / width, cells));
    }
    result.add(table.build());
  }

  private static Found find(Output output, StudyView version) {
    try {
      return new Found(Optional.of(output.value.apply(version)), "");
    } catch (Problem problem) {
      return new Found(Optional.empty(), problem.text());
    }
  }

  /** Draws one output, and returns a value of it, which tells its name and unit. */
  private Quantity chart(List<Found> found, ResultBuilder result) {
    Quantity named =
        found.stream()
            .flatMap(each -> each.value.stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem(
                        OUTPUTS.name(),
                        "No point of the sweep could be solved. " + found.get(0).fault));
    List<Found> missing = found.stream().filter(each -> each.value.isEmpty()).toList();
    if (!missing.isEmpty()) {
      result.warn(
          "At "
              + missing.size()
              + " of "
              + found.size()
              + " points "
              + named.name()
              + " has no value. The first reason: "
              + missing.get(0).fault);
    }
    double[] heights =
        found.stream()
            .mapToDouble(each -> each.value.map(Quantity::value).orElse(Double.POSITIVE_INFINITY))
            .toArray();
    String name = "sweep-" + named.name();
    Axis scale = Axis.of(named.label(), named.unit());
    result.add(
        second
            .map(range -> SweepRange.map(name, named.label(), first, range, scale, heights))
            .orElseGet(
                () ->
                    Chart.of(
                        name,
                        named.label(),
                        first.axis(),
                        scale,
                        Layer.line("", first.values(), heights))));
    return named;
  }
}
