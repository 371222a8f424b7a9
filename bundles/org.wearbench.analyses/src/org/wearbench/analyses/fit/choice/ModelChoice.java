package org.wearbench.analyses.fit.choice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;

/**
 * Fits every model that suits some data and ranks them by an information criterion (Burnham and
 * Anderson 2002).
 */
public final class ModelChoice implements AnalysisKind {
  private static final Parameter CRITERION =
      Parameter.choice(
          "criterion",
          "Criterion",
          "AIC seeks the model that predicts best; BIC asks more of each added parameter.",
          "aic",
          "bic");
  private static final Parameter MARGIN =
      Parameter.number(
              "margin",
              "Margin",
              "A model is plausible if its criterion is within this of the best. At 6, it is at"
                  + " least a twentieth as likely.")
          .in(Domain.NON_NEGATIVE)
          .byDefault("6");
  private static final Parameter KINDS =
      Parameter.of(
              Parameter.Type.TEXT,
              "kinds",
              "Kinds to try",
              "The kinds of process to try, separated by spaces. By default, all that suit the"
                  + " data, but for the slowest when the data are very many.")
          .optional();
  private static final Parameter MODELS =
      Parameter.of(
              Parameter.Type.TEXT,
              "models",
              "Forms to try",
              "The models to try, named as in the ranking and separated by semicolons. By default, every form of each kind.")
          .optional();
  private static final Parameter THRESHOLD =
      Parameter.number(
              "threshold",
              "Threshold",
              "The level of failure, for comparing lives when the subject is not a component.")
          .unit("{level}")
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Model choice",
        "Fits every model that suits the data, ranks them on one scale, shows how far B10 moves"
            + " between the plausible ones, and checks the best against its residuals. Name a"
            + " component or a process as the subject, or just a dataset.",
        CRITERION,
        MARGIN,
        KINDS,
        MODELS,
        THRESHOLD);
  }

  @Override
  public void validate(AnalysisTask task) {
    if (task.subject().isEmpty() && task.dataset().isEmpty()) {
      throw new Problem(
          "subject",
          "There is nothing to fit. Name a component or a process as the subject, or name a"
              + " dataset.");
    }
    kinds(task)
        .forEach(
            name -> {
              List<String> known = task.run().catalogue().names(ExtensionPoint.PROCESSES);
              if (!known.contains(name)) {
                throw new Problem(
                    KINDS.name(),
                    "\"" + name + "\" is not a kind of process. " + Names.suggest(name, known));
              }
            });
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Optional<Fit> own = task.subject().flatMap(id -> ownFit(task.study(), id, result));
    Dataset data = data(task);
    Values context = own.map(fit -> fit.settings().given()).orElseGet(() -> written(task));
    List<Candidate> candidates =
        listed(Candidate.all(data, own, context, kinds(task), task.run()), task);
    if (candidates.isEmpty()) {
      throw new Problem(
          "dataset",
          "No "
              + (kinds(task).isEmpty() ? "installed" : "listed")
              + " kind of process can be fitted to data of kind \""
              + data.kind()
              + "\". Name readings, lifetimes or a repair log.");
    }
    CandidateFits fits = CandidateFits.of(candidates, data, !kinds(task).isEmpty(), task.run());
    List<FittedCandidate> ranked = fits.ranked();
    result
        .add(Quantity.of("candidates", "Models tried", "", ranked.size() + fits.refused().size()))
        .add(Quantity.of("ranked", "Models ranked", "", ranked.size()));
    if (!ranked.isEmpty()) {
      ModelRanking ranking =
          new ModelRanking(
              ranked,
              task.values().text(CRITERION.name()).equals("bic"),
              task.values().number(MARGIN.name()),
              subjects(task, data).map(mount -> inService(mount, context, data)),
              task.run());
      ranking.describe(
          task.study().element(task.subject().or(task::dataset).orElseThrow()).label(), result);
      FitChecks.describe(ranking.best(), data, task.run(), result);
    }
    if (!fits.refused().isEmpty()) {
      result.add(fits.refusals());
    }
    if (ranked.isEmpty()) {
      throw new Problem(
          "dataset",
          "None of the "
              + fits.refused().size()
              + " models could be fitted. "
              + fits.commonestReason());
    }
  }

  @Override
  public Values settingsToRepeat(Result saved, Result fresh) {
    Set<String> tried = tried(saved);
    return tried.isEmpty() || tried.containsAll(tried(fresh))
        ? Values.NONE
        : Values.NONE.with(MODELS.name(), String.join("; ", tried));
  }

  private static Set<String> tried(Result result) {
    return Stream.of("ranking", "unranked")
        .flatMap(name -> result.table(name).stream())
        .flatMap(table -> table.rows().stream().flatMap(row -> row.stream().limit(1)))
        .filter(Cell.Text.class::isInstance)
        .map(cell -> ((Cell.Text) cell).text())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Those that the study names, and its own process. */
  private static List<Candidate> listed(List<Candidate> all, AnalysisTask task) {
    List<String> names =
        task.values().optionalText(MODELS.name()).stream()
            .flatMap(text -> Stream.of(text.split(";")))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    List<String> known = all.stream().map(Candidate::label).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new Problem(
            MODELS.name(),
            "\""
                + name
                + "\" is not among the models that suit these data. "
                + Names.suggest(name, known));
      }
    }
    return all.stream()
        .filter(each -> names.isEmpty() || each.own() || names.contains(each.label()))
        .toList();
  }

  /** Refuses the life of a model that ignores the covariates which the study's process names. */
  private static Function<Fit, Subject> inService(
      Function<Fit, Subject> mount, Values context, Dataset data) {
    Covariates columns =
        data.as(DegradationData.class)
            .map(readings -> readings.units().get(0).covariates())
            .or(() -> data.as(LifetimeData.class).map(lives -> lives.lives().get(0).covariates()))
            .orElse(Covariates.NONE);
    List<String> naming =
        context.names().stream()
            .filter(
                name ->
                    context.get(name) instanceof Value.Word
                        && Stream.of(context.text(name).split(","))
                            .map(String::strip)
                            .anyMatch(columns::has))
            .toList();
    return fit -> {
      String ignored =
          naming.stream()
              .filter(name -> !fit.values().has(name))
              .map(context::text)
              .collect(Collectors.joining(", "));
      if (!ignored.isEmpty()) {
        throw new Problem("It ignores " + ignored + ", and so the conditions of use.");
      }
      return mount.apply(fit);
    };
  }

  /** The study's own process. That it cannot be fitted is a good reason to look for another. */
  private static Optional<Fit> ownFit(StudyView study, String subject, ResultBuilder result) {
    try {
      return Subjects.fit(study, subject);
    } catch (Problem failed) {
      result.info("The study's own process failed, so it is not among the models ranked.");
      return Optional.empty();
    }
  }

  /**
   * The values that the study gives to a process which has failed. They still tell of the gauge and
   * the conditions in service.
   */
  private static Values written(AnalysisTask task) {
    Values given = Values.NONE;
    for (String id :
        task
            .subject()
            .flatMap(subject -> Subjects.behind(task.study(), subject, "process"))
            .stream()
            .toList()) {
      for (Parameter parameter :
          task.run()
              .catalogue()
              .get(ExtensionPoint.PROCESSES, task.study().element(id).kind())
              .kind()
              .declaration()
              .parameters()) {
        Optional<Value> value = task.study().value(id + "." + parameter.name());
        given = value.isPresent() ? given.with(parameter.name(), value.get()) : given;
      }
    }
    return given;
  }

  private static Dataset data(AnalysisTask task) {
    if (task.dataset().isPresent()) {
      return task.data();
    }
    StudyView study = task.study();
    String id =
        Subjects.behind(study, task.subjectId(), "dataset")
            .or(
                () ->
                    Subjects.behind(study, task.subjectId(), "process")
                        .map(process -> study.element(process).attribute("dataset")))
            .filter(found -> !found.isEmpty())
            .orElseThrow(
                () ->
                    new Problem(
                        "dataset",
                        "\""
                            + task.subjectId()
                            + "\" has no data of its own to fit. Name a dataset."));
    return study.model(id, Dataset.class);
  }

  private static Set<String> kinds(AnalysisTask task) {
    return task.values().optionalText(KINDS.name()).stream()
        .flatMap(text -> Stream.of(text.split("[\\s,]+")))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The component that each fit makes, if anything says what failure is. */
  private static Optional<Function<Fit, Subject>> subjects(AnalysisTask task, Dataset data) {
    StudyView study = task.study();
    OptionalDouble threshold = task.values().optionalNumber(THRESHOLD.name());
    Optional<String> component =
        task.subject().flatMap(id -> Subjects.behind(study, id, "component"));
    if (component.isPresent() && threshold.isEmpty()) {
      String process = study.element(component.get()).attribute("process");
      return Optional.of(
          fit -> study.withModel(process, fit).model(component.get(), Subject.class));
    }
    return threshold.isEmpty() && data.as(DegradationData.class).isPresent()
        ? Optional.empty()
        : Optional.of(
            fit ->
                fit.model()
                    .mount(
                        new Mounting(
                            threshold,
                            OptionalDouble.empty(),
                            Detection.EVIDENT,
                            fit.data(),
                            task.run())));
  }
}
