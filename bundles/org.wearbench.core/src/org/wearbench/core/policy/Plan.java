package org.wearbench.core.policy;

/**
 * Takes a rule's orders. Dates count from the start of the cycle. A planned visit stands until
 * another is planned.
 *
 * @noimplement
 * @since 1.0
 */
public interface Plan {
  /** The number of inspections so far in this cycle. */
  int inspections();

  /** The next visit is an inspection at this date. */
  void inspectAt(double date);

  /**
   * The next visit is a replacement at this date, without inspection; it is corrective if the unit
   * has failed.
   */
  void replaceAt(double date);

  /** Replaces the unit and ends the cycle. */
  void replaceNow();

  /** After an inspection: pays for a repair that leaves this fraction of the wear. */
  void reduce(double retained);

  /** After a failure: pays for an inspection. */
  void payInspection();

  /** After a repairable failure: pays for a repair, and the unit runs on. */
  void repair();

  /** After a failure: pays for a corrective replacement, but the cycle and its calendar go on. */
  void replaceWithinCycle();
}
