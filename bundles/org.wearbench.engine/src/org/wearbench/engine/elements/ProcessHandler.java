package org.wearbench.engine.elements;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;

/** Makes a process from its given parameters, and has an estimator find the others. */
public final class ProcessHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    try {
      return fit(context);
    } catch (Problem problem) {
      throw problem.field().equals("dataset") ? withSuitableKinds(problem, context) : problem;
    }
  }

  /** Where a kind does not describe the data, names those that do, the like-named first. */
  private static Problem withSuitableKinds(Problem problem, ElementContext context) {
    Installed<ProcessKind> named = context.element().kind(ExtensionPoint.PROCESSES);
    List<String> suitable =
        context.data(context.element()).filter(data -> !named.kind().describes(data)).stream()
            .flatMap(
                data ->
                    context.run().catalogue().all(ExtensionPoint.PROCESSES).stream()
                        .filter(other -> other.kind().describes(data)))
            .map(Installed::name)
            .toList();
    if (suitable.isEmpty()) {
      return problem;
    }
    return new Problem(
        problem.field(),
        problem.text()
            + suitable.stream()
                .filter(
                    name ->
                        name.startsWith(named.name() + "-") || named.name().startsWith(name + "-"))
                .findFirst()
                .map(name -> " For these data, did you mean \"" + name + "\"?")
                .orElse(" These kinds suit them: " + String.join(", ", suitable) + "."));
  }

  private static Built fit(ElementContext context) {
    ProcessKind kind = context.element().kind(ExtensionPoint.PROCESSES).kind();

    Optional<Dataset> data =
        context
            .data(context.element())
            .map(
                named ->
                    kind.prepare(
                        named,
                        context
                            .element()
                            .attributes()
                            .optionalText("covariateData")
                            .map(id -> context.model(id, Dataset.class))));
    ResultBuilder notes = new ResultBuilder(context.units());
    Settings written = context.element().settings();
    Settings settings = data.map(known -> kind.settle(written, known, notes)).orElse(written);
    if (settings.unknowns().isEmpty()) {
      return built(
          kind, settings, data, settings::given, notes.info("Every parameter is given.").build());
    }
    String names =
        settings.unknowns().stream().map(Unknown::name).collect(Collectors.joining(", "));
    FitTask task =
        new FitTask(
            kind,
            settings,
            data.orElseThrow(
                () ->
                    new Problem(
                        settings.unknowns().get(0).name(),
                        "There is no value for "
                            + names
                            + ". Give one, or name a dataset to estimate from.")));
    FitMemory.available().require(task.data(), 1, "dataset");
    ElementContext.Chosen<EstimatorKind> estimator =
        context.choose("estimator", ExtensionPoint.ESTIMATORS, task);
    return built(
        kind,
        settings,
        data,
        estimator.kind().estimate(task, estimator.options(), context.run()),
        notes.info(estimator.announcement("Estimator") + " Estimated: " + names + ".").build());
  }

  private static Built built(
      ProcessKind kind,
      Settings settings,
      Optional<Dataset> data,
      Estimate estimate,
      Result notes) {
    Fit fit = new Fit(kind, settings, data, estimate, kind.create(estimate.values()));
    return new Built(
        fit,
        (context, result) -> {
          result.add(kind.declaration(), fit.values()).addAll(notes);
          estimate.describe(context.run(), result);
          data.flatMap(known -> known.as(DegradationData.class))
              .filter(readings -> context.run().showsCharts())
              .ifPresent(readings -> PathsChart.describe(fit, readings, context.run(), result));
          fit.model().describeFit(fit, context.run(), result);
        });
  }
}
