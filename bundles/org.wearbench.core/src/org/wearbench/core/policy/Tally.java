package org.wearbench.core.policy;

/**
 * What happens in a cycle, on average. It does not depend on prices unless the rule does.
 *
 * @since 1.0
 */
public record Tally(
    double length,
    double inspections,
    double preventives,
    double correctives,
    double downtime,
    double repairs) {}
