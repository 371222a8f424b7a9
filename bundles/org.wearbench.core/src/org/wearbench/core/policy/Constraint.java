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

  /** The normal score of a one-sided 95 % bound. */
  private static final double CONFIDENT = 1.645;

  /**
   * A search keeps so many standard errors inside the limit, so that the bound from fresh histories
   * does too.
   */
  private static final double SEARCH_MARGIN = 3.5;

  /**
   * The logarithm of the unwanted share over that allowed: above 0 if a search must not stop here.
   * A simulated share has a margin added, unless no such event was seen: only a longer run can
   * judge then.
   */
  public double excess(Evaluation evaluation) {
    Approximation share = measure.apply(evaluation);
    double seen = Math.max(0, unwanted(share.value()));
    double margin = share.simulated() ? SEARCH_MARGIN * Math.min(share.error(), seen) : 0;
    return Math.log((seen + margin) / unwanted(limit));
  }

  /**
   * Whether the limit holds: by the {@linkplain #bound confidence bound} of a simulated share, and
   * to within the error of a computed one.
   */
  public boolean met(Evaluation evaluation) {
    return measure.apply(evaluation).simulated()
        ? unwanted(bound(evaluation)) <= unwanted(limit)
        : !broken(evaluation);
  }

  /**
   * Whether the limit is missed by more than the error can explain. A short simulation may show it
   * neither met nor broken.
   *
   * @since 1.1
   */
  public boolean broken(Evaluation evaluation) {
    Approximation share = measure.apply(evaluation);
    return unwanted(share.value()) - (share.simulated() ? CONFIDENT : 1) * share.error()
        > unwanted(limit) * (1 + SLACK);
  }

  /**
   * The one-sided 95 % confidence bound of a simulated share, on its unwanted side. It is widened
   * for the skew of a small count: with k events in n cycles and a standard error of √(k + 1)/n, it
   * is 3.3/n for none and within 2 % of Poisson's exact bound for more.
   *
   * @since 1.1
   */
  public double bound(Evaluation evaluation) {
    Approximation share = measure.apply(evaluation);
    double seen = Math.max(0, unwanted(share.value()));
    double skew = share.error() > 0 ? share.error() / (seen + share.error()) : 0;
    return unwanted(Math.min(1, seen + CONFIDENT * share.error() * (1 + skew)));
  }

  /** The share of which less is better: a chance of failure, or the time not available. */
  public double unwanted(double share) {
    return least ? 1 - share : share;
  }
}
