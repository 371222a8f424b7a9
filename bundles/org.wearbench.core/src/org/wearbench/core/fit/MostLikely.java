package org.wearbench.core.fit;

import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * A fit by maximum likelihood made on the way to another answer, with the maximum that it reached.
 *
 * @since 1.0
 */
public record MostLikely(Estimate estimate, double logLikelihood) {
  /**
   * Fits with the installed {@code maximum-likelihood} estimator and its default options.
   *
   * @throws Problem if no estimate exists
   */
  public static MostLikely of(FitTask task, Run run) {
    EstimatorKind estimator =
        run.catalogue().get(ExtensionPoint.ESTIMATORS, "maximum-likelihood").kind();
    Estimate estimate =
        task.settings().unknowns().isEmpty()
            ? task.settings()::given
            : estimator.estimate(task, Settings.defaults(estimator.declaration()).given(), run);
    return new MostLikely(
        estimate,
        estimate
            .as(Maximum.class)
            .map(Maximum::logLikelihood)
            .orElseGet(() -> task.likelihood().logAt(estimate.values())));
  }

  /** All parameters, given and found. */
  public Values values() {
    return estimate.values();
  }
}
