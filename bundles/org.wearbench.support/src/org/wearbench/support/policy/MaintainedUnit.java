package org.wearbench.support.policy;

import java.util.Optional;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Subject;

/**
 * One unit of a plant under a decided plan.
 *
 * @param name its tag, or else its place in the plant
 * @param opportunityLimit on the model's scale; infinite for never, as is {@code opportunityAge}
 * @param zone units with the same number share their stops
 */
public record MaintainedUnit(
    String name,
    String task,
    Subject subject,
    Rule rule,
    double opportunityAge,
    double opportunityLimit,
    int zone,
    Optional<Spares> spares) {
  /** The stock from which a unit takes its spares, with its level and its mean lead time. */
  public record Spares(String stock, int level, double leadTime) {}
}
