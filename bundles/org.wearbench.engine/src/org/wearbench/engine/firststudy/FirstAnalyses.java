package org.wearbench.engine.firststudy;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Starter;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.engine.Spec;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.support.fit.FittedInput;

/** Adds to a first study the analyses that the user asks for, and those that its data suggest. */
record FirstAnalyses(StudyInProgress study) {
  /** Past both of these, the draws of a fit take too long for a question that nobody asked. */
  private static final int MOST_PARAMETERS = 2;

  private static final double MOST_COST = 500;

  /**
   * Adds them. A suggestion is kept only if it has an answer.
   *
   * @throws Problem if one that was asked for is wrong
   */
  void add(List<Starter.Analysis> suggested, List<Spec> asked) {
    boolean hasSubject = study.has(FirstElements.SUBJECT);
    for (Spec choice : asked) {
      String id = freeId(choice.attribute("kind").orElse(""));
      Choices.copy(choice, start(id, choice.attribute("kind").orElse(""), hasSubject));
      study.require(id);
    }
    for (Starter.Analysis each : suggested) {
      String kind = study.kindName(ExtensionPoint.ANALYSES, each.kind());
      if ((!each.ofSubject() || hasSubject && quick())
          && asked.stream()
              .noneMatch(choice -> choice.attribute("kind").equals(Optional.of(kind)))) {
        String id = freeId(each.kind());
        Tag analysis = start(id, kind, each.ofSubject());
        StudyInProgress.give(analysis, each.given());
        if (!study.answers(id)) {
          study.remove(analysis);
        }
      }
    }
  }

  private boolean quick() {
    return FittedInput.of(study.view(), FirstElements.SUBJECT).stream()
        .flatMap(input -> input.fit().estimate().as(Maximum.class).stream())
        .noneMatch(
            fit -> fit.parameters() > MOST_PARAMETERS && fit.likelihood().cost() > MOST_COST);
  }

  private Tag start(String id, String kind, boolean ofSubject) {
    Tag analysis = study.add("analysis", "id", id, "kind", Tags.writable(kind));
    if (ofSubject) {
      Tags.set(analysis, "subject", FirstElements.SUBJECT);
    }
    Tags.set(analysis, "dataset", FirstStudy.DATA);
    return analysis;
  }

  private String freeId(String kind) {
    String plain = kind.isEmpty() ? "analysis" : kind.replaceAll("[^A-Za-z0-9]+", "-");
    String id = plain;
    for (int number = 2; study.has(id); number++) {
      id = plain + "-" + number;
    }
    return id;
  }
}
