package org.wearbench.analyses.fit.choice;

import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.kind.Unknown;

/** A candidate that could be fitted. */
record FittedCandidate(Candidate candidate, Fit fit, Maximum maximum) {
  /** Two searches for one maximum end this near in log-likelihood. */
  private static final double LEVEL = 1e-6;

  /**
   * What its likelihood is the likelihood of. Only models that agree on this can be ranked
   * together.
   */
  String scale() {
    return maximum.observed();
  }

  /** Whether another is the same fit of the same family, reached by other settings. */
  boolean repeats(FittedCandidate other) {
    return candidate.family().name().equals(other.candidate.family().name())
        && estimated().equals(other.estimated())
        && scale().equals(other.scale())
        && Math.abs(maximum.logLikelihood() - other.maximum.logLikelihood()) < LEVEL;
  }

  private Set<String> estimated() {
    return fit.settings().unknowns().stream().map(Unknown::name).collect(Collectors.toSet());
  }

  /** Its estimates, rounded. */
  String estimates() {
    return fit.settings().unknowns().stream()
        .flatMap(unknown -> fit.values().entries(unknown.parameter()).stream())
        .filter(maximum.likelihood()::free)
        .map(entry -> entry + " " + Digits.of(fit.values().number(entry)))
        .collect(Collectors.joining(", "));
  }
}
