package org.wearbench.core.policy;

/**
 * Prices of actions; {@code downtime} is per unit of time. {@code corrective} is paid in place of
 * {@code preventive}.
 */
public record Costs(
    double inspection, double preventive, double corrective, double downtime, double repair) {
  /** The cost of what a tally counts. */
  public double of(Tally tally) {
    return inspection * tally.inspections()
        + preventive * tally.preventives()
        + corrective * tally.correctives()
        + downtime * tally.downtime()
        + repair * tally.repairs();
  }
}
