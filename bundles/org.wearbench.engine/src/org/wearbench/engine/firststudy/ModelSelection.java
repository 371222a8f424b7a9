package org.wearbench.engine.firststudy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Starter;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Spec;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/**
 * Adds candidate processes to a first study, and ranks by AIC those that were given the same
 * observations. An optional parameter, or a model in reserve, must improve the stricter BIC.
 */
final class ModelSelection {
  /** A fitted process. */
  record Candidate(Tag process, String id, Maximum maximum) {
    String observations() {
      return maximum.observed();
    }
  }

  private final StudyInProgress study;
  private final String prefix;
  private final List<Candidate> kept = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** The data to fit, if not those of the study. */
  private final Optional<Dataset> sample;

  private ModelSelection(StudyInProgress study, String prefix, Optional<Dataset> sample) {
    this.study = study;
    this.prefix = prefix;
    this.sample = sample;
  }

  /** Fits some models, whose ids get a prefix. */
  ModelSelection(StudyInProgress study, List<Starter.Model> models, String prefix) {
    this(study, prefix, Optional.empty());
    screened(models).forEach(this::tryModel);
    List<String> bases = kept.stream().map(Candidate::observations).toList();
    bases.stream()
        .max(Comparator.comparingInt(basis -> Collections.frequency(bases, basis)))
        .ifPresent(this::keepOnly);
  }

  Optional<Candidate> best() {
    return kept.stream().min(Comparator.comparingDouble(each -> each.maximum().aic()));
  }

  /** Why each model that is not in the study was left out. */
  List<String> leftOut() {
    return leftOut;
  }

  /** The processes that are in the study. */
  List<Candidate> kept() {
    return kept;
  }

  /** Adds a process without fitting it. */
  static Tag write(StudyInProgress study, Starter.Model model, String id) {
    String kind = study.kindName(ExtensionPoint.PROCESSES, model.kind());
    Tag process = study.add("process", "id", id, "kind", kind, "dataset", FirstStudy.DATA);
    StudyInProgress.give(process, model.given());
    model.found().forEach(name -> Tags.append(process, Spec.PARAMETER, "name", name));
    return process;
  }

  /** On large data, the models without the options and reserves that lose on a sample. */
  private List<Starter.Model> screened(List<Starter.Model> models) {
    if (models.stream().allMatch(model -> !model.reserve() && model.optional().isEmpty())) {
      return models;
    }
    Optional<ScreeningSample> few = ScreeningSample.of(study.model(FirstStudy.DATA, Dataset.class));
    if (few.isEmpty()) {
      return models;
    }
    ModelSelection trial = new ModelSelection(study, prefix, few.map(ScreeningSample::data));
    models.forEach(trial::tryModel);
    trial.kept.forEach(each -> study.remove(each.process()));
    study.note(
        "The data are many, so the richer models were first tried on a sample of "
            + Digits.of(few.get().units())
            + " units. Those in the study are fitted to all the data.");
    return models.stream().flatMap(model -> trial.narrowed(model).stream()).toList();
  }

  /** A model with only the options that were kept; nothing for a reserve that was not the best. */
  private Optional<Starter.Model> narrowed(Starter.Model model) {
    return (model.reserve() ? best().stream() : kept.stream())
        .filter(each -> each.id().equals(prefix + model.id()))
        .map(each -> Spec.of(each.process()))
        .map(
            written ->
                new Starter.Model(
                    model.id(),
                    model.kind(),
                    model.given(),
                    model.optional().stream()
                        .filter(name -> written.parameter(name).isPresent())
                        .toList(),
                    model.reserve(),
                    model.found(),
                    model.lead()))
        .findFirst()
        .or(() -> Optional.of(model).filter(usual -> !usual.reserve()));
  }

  private void tryModel(Starter.Model model) {
    String id = prefix + model.id();
    Tag process = write(study, model, id);
    Optional<Candidate> best = fit(process, id);
    String reason =
        (sample.isPresent() ? Optional.<Message>empty() : study.error(id))
            .map(Message::text)
            .orElse("It has no likelihood to rank it by.");
    // A straight trend may have no estimate where a curved one has, but only a reserve may be lost.
    for (String name : best.isPresent() || model.reserve() ? model.optional() : List.<String>of()) {
      Tag freed = Tags.append(process, Spec.PARAMETER, "name", name);
      Optional<Candidate> wider = fit(process, id);
      if (wider.isPresent() && (best.isEmpty() || beats(wider.get(), best.get(), 0))) {
        best = wider;
      } else {
        process.getChildren().remove(freed);
      }
    }
    if (best.filter(
            found ->
                !model.reserve()
                    || kept.stream().allMatch(other -> beats(found, other, model.lead())))
        .isPresent()) {
      kept.add(best.get());
      return;
    }
    study.remove(process);
    if (!model.reserve()) {
      leaveOut(id, reason);
    }
  }

  private static boolean beats(Candidate one, Candidate other, double lead) {
    return one.observations().equals(other.observations())
        && one.maximum().bic() + lead < other.maximum().bic();
  }

  private Optional<Candidate> fit(Tag process, String id) {
    return study
        .fit(id, sample)
        .flatMap(fit -> fit.estimate().as(Maximum.class))
        .filter(maximum -> Double.isFinite(maximum.logLikelihood()))
        .map(maximum -> new Candidate(process, id, maximum));
  }

  private void keepOnly(String observations) {
    for (Candidate other : List.copyOf(kept)) {
      if (!other.observations().equals(observations)) {
        kept.remove(other);
        study.remove(other.process());
        leaveOut(
            other.id(),
            "Its likelihood is of "
                + other.observations()
                + ", and that of the others of "
                + observations
                + ", so they cannot be compared.");
      }
    }
  }

  private void leaveOut(String id, String reason) {
    leftOut.add("The process \"" + id + "\" is left out. " + reason);
  }
}
