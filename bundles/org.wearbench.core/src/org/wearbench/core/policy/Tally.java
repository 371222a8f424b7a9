package org.wearbench.core.policy;

/** What happens in a cycle, on average. It does not depend on prices unless the rule does. */
public record Tally(
    double length,
    double inspections,
    double preventives,
    double correctives,
    double downtime,
    double repairs) {}
