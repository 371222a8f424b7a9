package org.wearbench.support.policy;

/** The shape of a rule that tests at equal intervals, and replaces only a unit that has failed. */
public interface PeriodicTests {
  /** The time between tests. */
  double interval();
}
