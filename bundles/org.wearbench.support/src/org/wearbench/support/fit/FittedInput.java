package org.wearbench.support.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;

/** A process with uncertain parameters, on which some element rests. */
public record FittedInput(String id, Fit fit, Uncertainty uncertainty) {
  /** Those on which an element rests, directly or not; itself too, if it is one. */
  public static List<FittedInput> of(StudyView study, String element) {
    List<FittedInput> found = new ArrayList<>();
    for (String each : upstream(study, element, "process")) {
      Fit process = study.model(each, Fit.class);
      process
          .estimate()
          .uncertainty()
          .ifPresent(known -> found.add(new FittedInput(each, process, known)));
    }
    return List.copyOf(found);
  }

  /** The processes on which an element rests whose estimator cannot say how wrong it may be. */
  public static List<String> withoutUncertainty(StudyView study, String element) {
    return upstream(study, element, "process").stream()
        .filter(
            id -> {
              Fit fit = study.model(id, Fit.class);
              return !fit.settings().unknowns().isEmpty() && fit.estimate().uncertainty().isEmpty();
            })
        .toList();
  }

  /** The elements of a type among an element and those on which it rests. */
  static List<String> upstream(StudyView study, String element, String type) {
    Set<String> seen = new LinkedHashSet<>(List.of(element));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      study.inputs(waiting.remove()).stream().filter(seen::add).forEach(waiting::add);
    }
    return seen.stream().filter(id -> study.element(id).type().equals(type)).toList();
  }

  /**
   * The study under about so many draws of the parameters of some fits. It warns of those that
   * could not be made.
   *
   * @throws Problem if most could not
   */
  public static List<StudyView> versions(
      StudyView study, List<FittedInput> fits, int count, Run run, ResultBuilder result) {
    List<List<Values>> draws =
        fits.stream().map(fit -> fit.uncertainty().draws(count, run)).toList();
    int made = draws.stream().mapToInt(List::size).min().orElseThrow();
    if (2 * made < count) {
      throw new Problem(
          "Only "
              + made
              + " of "
              + count
              + " draws of the parameters could be made, too few to average over. Add data, or give"
              + " the parameters.");
    }
    if (made < count) {
      result.warn(
          (count - made)
              + " of "
              + count
              + " draws of the parameters could not be made, and are left out.");
    }
    return run.parallel(
        made,
        i -> {
          StudyView version = study;
          // Each fit is read from another place in its list, since lists made from one seed go in
          // step.
          for (int fit = 0; fit < fits.size(); fit++) {
            version = fits.get(fit).in(version, draws.get(fit).get((i + fit) % made));
          }
          return version;
        });
  }

  /** How the draws of some fits are made, in words. */
  public static String methods(List<FittedInput> fits) {
    return fits.stream()
        .map(fit -> fit.uncertainty().method())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** A study in which this process has other values. */
  public StudyView in(StudyView study, Values values) {
    return study.withModel(id, fit.with(values));
  }
}
