package org.wearbench.core.policy;

import java.util.function.Function;
import org.wearbench.numerics.Approximation;

/**
 * A limit on a share between 0 and 1.
 *
 * @param label what is limited, for use in a sentence
 * @param least whether the share must be at least the limit, rather than at most
 * @since 1.0
 */
public record Constraint(
    String label, boolean least, double limit, Function<Evaluation, Approximation> measure) {
  /** A search ends on the limit to about this relative accuracy. */
  private static final double SLACK = 1e-4;

  /** The logarithm of the unwanted share over that allowed: above 0 if the limit is broken. */
  public double excess(Evaluation evaluation) {
    return Math.log(Math.max(0, unwanted(measure.apply(evaluation).value())) / unwanted(limit));
  }

  /** Whether the limit holds, or is missed by no more than the error can explain. */
  public boolean met(Evaluation evaluation) {
    Approximation share = measure.apply(evaluation);
    // Under noise the search stops on the limit of its own sample, whose error adds to this one.
    return unwanted(share.value()) - (share.simulated() ? 4 : 1) * share.error()
        <= unwanted(limit) * (1 + SLACK);
  }

  /** The share of which less is better: a chance of failure, or the time not available. */
  public double unwanted(double share) {
    return least ? 1 - share : share;
  }
}
