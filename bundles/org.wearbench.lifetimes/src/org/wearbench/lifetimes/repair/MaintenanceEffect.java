package org.wearbench.lifetimes.repair;

import org.wearbench.numerics.RandomStream;

/**
 * What an action does to the virtual age (Kijima 1989; Brown and Proschan 1983; Doyen and Gaudoin
 * 2004).
 *
 * @param efficiency 0 for no effect, 1 for the most
 */
record MaintenanceEffect(Form form, double efficiency) {
  static final MaintenanceEffect NONE = new MaintenanceEffect(Form.WHOLE_AGE, 0);
  static final MaintenanceEffect RENEWAL = new MaintenanceEffect(Form.WHOLE_AGE, 1);

  enum Form {
    /** ARA1: takes off a share of the age gained since the last action. */
    LAST_GAIN,
    /** ARA∞: takes off a share of the whole age. */
    WHOLE_AGE,
    /** Brown–Proschan: renews the unit with some chance, and otherwise does nothing. */
    CHANCE
  }

  boolean idle() {
    return efficiency == 0;
  }

  /**
   * The age after an action that is not left to chance, from the age after the last one and the
   * time since.
   */
  double after(double base, double elapsed) {
    return form == Form.LAST_GAIN
        ? base + (1 - efficiency) * elapsed
        : (1 - efficiency) * (base + elapsed);
  }

  double sample(double base, double elapsed, RandomStream random) {
    if (form == Form.CHANCE) {
      return random.uniform() < efficiency ? 0 : base + elapsed;
    }
    return after(base, elapsed);
  }
}
