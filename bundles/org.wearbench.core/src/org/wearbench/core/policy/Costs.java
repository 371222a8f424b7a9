package org.wearbench.core.policy;

/**
 * Prices of actions, and how their sum is judged; {@code downtime} is per unit of time. {@code
 * corrective} is paid in place of {@code preventive}.
 *
 * @since 1.0
 */
public record Costs(
    double inspection,
    double preventive,
    double corrective,
    double downtime,
    double repair,
    Criterion criterion) {
  /** Prices that are judged by the long-run cost rate alone. */
  public Costs(
      double inspection, double preventive, double corrective, double downtime, double repair) {
    this(inspection, preventive, corrective, downtime, repair, Criterion.LONG_RUN);
  }

  /** The cost of what a tally counts. */
  public double of(Tally tally) {
    return inspection * tally.inspections()
        + preventive * tally.preventives()
        + corrective * tally.correctives()
        + downtime * tally.downtime()
        + repair * tally.repairs();
  }
}
