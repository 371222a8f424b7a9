package org.wearbench.policies.best;

import org.wearbench.core.policy.Plan;

/** What to do with a working unit whose level is known. */
record TableAction(Visit visit, double delay) {
  static final TableAction REPLACE_NOW = new TableAction(Visit.REPLACE, 0);

  /** What is done after the delay. */
  enum Visit {
    REPLACE,
    INSPECT
  }

  boolean immediate() {
    return delay == 0;
  }

  void order(double age, Plan plan) {
    if (visit == Visit.INSPECT) {
      plan.inspectAt(age + delay);
    } else if (immediate()) {
      plan.replaceNow();
    } else {
      plan.replaceAt(age + delay);
    }
  }
}
