package org.wearbench.analyses.choice;

import java.util.stream.Collectors;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Maximum;

/** A candidate that could be fitted. */
record Entrant(Candidate candidate, Fit fit, Maximum maximum) {
  /**
   * What its likelihood is the likelihood of. Only entrants that agree on this can be ranked
   * together.
   */
  String scale() {
    String basis = maximum.likelihood().basis();
    return Subjects.count(maximum.likelihood().observations(), "observation")
        + (basis.isEmpty() ? "" : " (" + basis + ")");
  }

  /** Its estimates, rounded. */
  String estimates() {
    return fit.settings().unknowns().stream()
        .flatMap(unknown -> fit.values().entries(unknown.parameter()).stream())
        .map(entry -> entry + " " + Digits.of(fit.values().number(entry)))
        .collect(Collectors.joining(", "));
  }
}
