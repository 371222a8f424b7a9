package org.wearbench.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** Chooses the elements on which page one rests. */
record SummaryBasis(StudyResult study) {
  /** The prices, and then the models from the subject down. */
  List<ElementResult> of(Optional<Comparison> main) {
    return main.map(this::pricesAndModels).orElseGet(this::subjectsAndTheirModels);
  }

  /** A plant's tasks bring prices and laws of their own, beside those of the comparison. */
  private List<ElementResult> pricesAndModels(Comparison comparison) {
    List<String> ids = new ArrayList<>(List.of(comparison.costs(), comparison.subject()));
    study.upstream(comparison.policies().stream().limit(1).toList()).stream()
        .limit(1)
        .forEach(best -> ids.addAll(best.inputs()));
    return study.upstream(ids).stream()
        .sorted(Comparator.comparing(element -> !element.element().type().equals("costs")))
        .toList();
  }

  /** A process that no subject uses is no assumption, unless the study has only processes. */
  private List<ElementResult> subjectsAndTheirModels() {
    List<ElementResult> subjects =
        Stream.of("system", "component").flatMap(this::outermostFirst).toList();
    List<ElementResult> used = study.upstream(subjects.stream().map(ElementResult::id).toList());
    return Stream.concat(
            subjects.stream(),
            outermostFirst("process")
                .filter(
                    process ->
                        subjects.isEmpty()
                            || used.stream().anyMatch(each -> each.id().equals(process.id()))))
        .toList();
  }

  /** The elements of a type, those on which no other of that type rests first. */
  private Stream<ElementResult> outermostFirst(String type) {
    List<ElementResult> all =
        study.elements().stream().filter(element -> element.element().type().equals(type)).toList();
    Set<String> inner =
        all.stream().flatMap(element -> element.inputs().stream()).collect(Collectors.toSet());
    return all.stream().sorted(Comparator.comparing(element -> inner.contains(element.id())));
  }
}
