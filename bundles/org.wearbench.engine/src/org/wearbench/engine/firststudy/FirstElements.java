package org.wearbench.engine.firststudy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Spec;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** Adds the models, the subject, the costs and the policies to a study that holds only its data. */
final class FirstElements {
  static final String SUBJECT = "unit";
  private static final String CHOSEN = "model";
  private static final String THRESHOLD = "threshold";
  private static final int LONGEST_ID = 24;
  private final StudyInProgress study;
  private final Catalogue catalogue;
  private final Starter starter;

  FirstElements(StudyInProgress study, Catalogue catalogue, Starter starter) {
    this.study = study;
    this.catalogue = catalogue;
    this.starter = starter;
  }

  /** Adds them, and notes what was assumed. */
  void add(FirstStudy.Request request, Optional<Spec> chosen) {
    if (starter.conditions().isEmpty() && !request.use().isEmpty()) {
      throw new Problem(
          "use",
          "These data have no conditions that differ between units, so leave out those in use.");
    }
    if (starter.models().isEmpty() && chosen.flatMap(each -> each.attribute("kind")).isEmpty()) {
      study.leave("The rows are read as they stand. Add the process or analysis that suits them.");
      return;
    }
    boolean threshold = !request.component().getOrDefault(THRESHOLD, "").isBlank();
    List<String> cautions = new ArrayList<>(starter.cautions());
    Optional<Tag> subject =
        chosen.isPresent()
            ? addChosen(chosen.get(), threshold, cautions)
            : addSeries(cautions).or(() -> addComponent(threshold));
    if (subject.isEmpty()) {
      cautions.forEach(study::leave);
      return;
    }
    Map<String, String> given = new TreeMap<>(Comparator.reverseOrder());
    given.putAll(request.component());
    if (!starter.needsThreshold() && !starter.models().isEmpty() && threshold) {
      given.remove(THRESHOLD);
      study.note("These data need no threshold, so the one given is not used.");
    }
    FirstStudy.set(subject.get(), given);
    FirstStudy.set(subject.get(), Map.of("caution", String.join(" ", cautions)));
    cautions.forEach(caution -> study.note("Warning: " + caution));
    subject.get().setAfterBlankLine(true);
    study.require(SUBJECT);
    if (!starter.policies().isEmpty()) {
      new FirstCosts(study).add(request.costs(), subject.get());
      starter.policies().stream()
          .filter(catalogue.names(ExtensionPoint.POLICIES)::contains)
          .forEach(this::addPolicy);
    } else if (request.costs().values().stream().anyMatch(price -> !price.isBlank())) {
      study.note("No policy applies to these data, so the costs are not used.");
    }
  }

  /** The component of the user's own process; nothing if it lacks its threshold. */
  private Optional<Tag> addChosen(Spec chosen, boolean threshold, List<String> cautions) {
    String kind =
        chosen
            .attribute("kind")
            .orElseGet(
                () -> study.kindName(ExtensionPoint.PROCESSES, starter.models().get(0).kind()));
    Declaration declared = catalogue.get(ExtensionPoint.PROCESSES, kind).kind().declaration();
    Tag process = study.add("process", "id", CHOSEN, "kind", kind, "dataset", FirstStudy.DATA);
    // What all the usual models are given tells of the data, such as their covariates.
    Values shared =
        starter.models().stream().findFirst().map(Starter.Model::given).orElse(Values.NONE);
    for (String name : shared.names()) {
      if (declared.parameter(name).isEmpty()
          || chosen.parameter(name).isPresent()
          || starter.models().stream().anyMatch(model -> !model.given().has(name))) {
        shared = shared.without(name);
      }
    }
    StudyInProgress.give(process, shared);
    Choices.copy(chosen, process);
    study.require(CHOSEN);
    if (!starter.series().isEmpty() && chosen.parameter("mode").isEmpty()) {
      cautions.add(
          "The data name several failure modes, which this model pools; that can hide wear-out.");
    }
    if (starter.needsThreshold() && !threshold) {
      study.leave(
          "Lives and policies need a failure threshold. Add a component, or start again with a threshold.");
      return Optional.empty();
    }
    return Optional.of(
        study.add("component", "id", SUBJECT, "name", study.name(), "process", CHOSEN));
  }

  /** A component for each failure mode, in series; nothing if one of them cannot be fitted. */
  private Optional<Tag> addSeries(List<String> cautions) {
    List<Tag> added = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    List<String> chosen = new ArrayList<>();
    for (Starter.Mode mode : starter.series()) {
      String id = idOf(mode, ids.size());
      ModelSelection selection = new ModelSelection(study, mode.models(), id + "-");
      Optional<ModelSelection.Candidate> best = selection.best();
      if (best.isEmpty()) {
        added.forEach(study::remove);
        cautions.add(
            "The failure modes are pooled, which can hide wear-out, because no law could be fitted to \""
                + mode.name()
                + "\" alone. "
                + selection.leftOut().get(0));
        return Optional.empty();
      }
      selection.kept().stream()
          .filter(other -> other != best.get())
          .forEach(other -> study.remove(other.process()));
      String laws =
          selection.kept().stream()
              .map(
                  each ->
                      each.id().substring(id.length() + 1) + " " + Digits.of(each.maximum().aic()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "When the study was made, the law was chosen for the lowest AIC: ",
                      "."));
      Tags.set(best.get().process(), "name", "Failure by " + Tags.writable(mode.name()));
      Tags.set(best.get().process(), "note", laws);
      added.add(best.get().process());
      added.add(
          study.add(
              "component",
              "id",
              id,
              "name",
              "Mode " + Tags.writable(mode.name()),
              "process",
              best.get().id()));
      ids.add(id);
      chosen.add(
          mode.name() + " (" + Spec.of(best.get().process()).attribute("kind").orElseThrow() + ")");
    }
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    Tag system = study.add("system", "id", SUBJECT, "name", study.name(), "kind", "series");
    ids.forEach(id -> Tags.append(system, "part", "subject", id));
    study.note(
        "Each failure mode has its own law, and the unit fails by whichever comes first: "
            + String.join(", ", chosen)
            + ". The modes are taken to be independent.");
    return Optional.of(system);
  }

  /** The number keeps apart names that differ only in what an id cannot hold. */
  private static String idOf(Starter.Mode mode, int index) {
    String words =
        Normalizer.normalize(mode.name(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return ("mode" + (index + 1) + "-" + words.substring(0, Math.min(LONGEST_ID, words.length())))
        .replaceAll("-+", "-")
        .replaceFirst("-$", "");
  }

  /** The component of the best model; nothing if there is none, or it lacks its threshold. */
  private Optional<Tag> addComponent(boolean threshold) {
    ModelSelection selection = new ModelSelection(study, starter.models(), "");
    Optional<String> best = selection.best().map(ModelSelection.Candidate::id);
    if (best.isEmpty()) {
      // The failed process stays, so that every run of the study says why and ends with an error.
      Starter.Model first = starter.models().get(0);
      ModelSelection.write(study, first, first.id());
      study.leave(
          "No model could be fitted to these data. "
              + study.error(first.id()).map(Message::text).orElse(""));
      return Optional.empty();
    }
    selection.leftOut().forEach(study::note);
    if (starter.needsThreshold() && !threshold) {
      study.leave(
          "Lives and policies need a failure threshold. Add a component with the process \""
              + best.get()
              + "\", which fits best, and the level at which a unit fails; or start again with a threshold.");
      return Optional.empty();
    }
    Optional<String> whole = addWithAllData(selection.best().orElseThrow());
    String reason =
        whole.isPresent()
            ? "It is \""
                + best.get()
                + "\", chosen for the lowest AIC on the observations that all the models can take, fitted to all the data."
            : "When the study was made, its process was chosen for the lowest AIC.";
    study.note(
        "The component uses the process \""
            + whole.orElse(best.get())
            + (whole.isPresent() ? "\". " + reason : "\", which has the lowest AIC."));
    return Optional.of(
        study.add(
            "component",
            "id",
            SUBJECT,
            "name",
            study.name(),
            "process",
            whole.orElse(best.get()),
            "note",
            reason));
  }

  /** Adds the winner again, if it was ranked on less than it can use, and gives the id. */
  private Optional<String> addWithAllData(ModelSelection.Candidate best) {
    Starter.Model ranked =
        starter.models().stream()
            .filter(model -> model.id().equals(best.id()))
            .findFirst()
            .orElseThrow();
    if (ranked.forRanking().isEmpty()) {
      return Optional.empty();
    }
    Values given = ranked.given();
    for (String name : ranked.forRanking()) {
      given = given.without(name);
    }
    String id = best.id() + "-all-data";
    List<String> found =
        Stream.concat(
                ranked.found().stream(),
                ranked.optional().stream()
                    .filter(name -> Spec.of(best.process()).parameter(name).isPresent()))
            .toList();
    Tag process =
        ModelSelection.write(
            study, new Starter.Model(id, ranked.kind(), given, List.of(), false, found, 0), id);
    Tags.set(
        process,
        "note",
        "Its AIC is of more observations than those above, and cannot be compared with theirs.");
    if (study.error(id).isPresent()) {
      study.remove(process);
      return Optional.empty();
    }
    return Optional.of(id);
  }

  private void addPolicy(String kind) {
    Tag policy =
        study.add("policy", "id", kind, "kind", kind, "subject", SUBJECT, "costs", FirstCosts.ID);
    study
        .error(kind)
        .ifPresentOrElse(
            error -> {
              study.remove(policy);
              study.note("The policy \"" + kind + "\" is left out. " + error.text());
            },
            () ->
                Tags.set(
                    policy,
                    "name",
                    catalogue.get(ExtensionPoint.POLICIES, kind).kind().declaration().label()));
  }
}
