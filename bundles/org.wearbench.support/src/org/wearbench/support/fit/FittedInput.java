package org.wearbench.support.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;

/** A process with uncertain parameters, on which some element rests. */
public record FittedInput(String id, Fit fit, Uncertainty uncertainty) {
  /** Those on which an element rests, directly or not; itself too, if it is one. */
  public static List<FittedInput> of(StudyView study, String element) {
    Set<String> seen = new LinkedHashSet<>(List.of(element));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      study.inputs(waiting.remove()).stream().filter(seen::add).forEach(waiting::add);
    }
    List<FittedInput> found = new ArrayList<>();
    for (String each : seen) {
      if (study.element(each).type().equals("process")) {
        Fit process = study.model(each, Fit.class);
        process
            .estimate()
            .uncertainty()
            .ifPresent(known -> found.add(new FittedInput(each, process, known)));
      }
    }
    return List.copyOf(found);
  }

  /** A study in which this process has other values. */
  public StudyView in(StudyView study, Values values) {
    return study.withModel(id, fit.with(values));
  }
}
