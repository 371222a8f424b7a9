package org.wearbench.engine.firststudy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Starter;
import org.wearbench.core.fit.Fit;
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
    /** What its likelihood is the likelihood of. */
    String observations() {
      return maximum.likelihood().observations()
          + " observations"
          + (maximum.likelihood().basis().isEmpty()
              ? ""
              : " (" + maximum.likelihood().basis() + ")");
    }
  }

  private final StudyInProgress study;
  private final String prefix;
  private final List<Candidate> kept = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** Fits some models, whose ids get a prefix. */
  ModelSelection(StudyInProgress study, List<Starter.Model> models, String prefix) {
    this.study = study;
    this.prefix = prefix;
    models.forEach(this::tryModel);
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

  private void tryModel(Starter.Model model) {
    String id = prefix + model.id();
    Tag process = write(study, model, id);
    Optional<Candidate> best = fit(process, id);
    String reason =
        study.error(id).map(Message::text).orElse("It has no likelihood to rank it by.");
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
    return study.error(id).isPresent()
        ? Optional.empty()
        : study
            .model(id, Fit.class)
            .estimate()
            .as(Maximum.class)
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
