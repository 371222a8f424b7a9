package org.wearbench.core.process;

import org.wearbench.core.law.Law;

/**
 * A capability of the process that {@link Degradation#given} returns: the readings leave the true
 * level uncertain. Such a process ignores the present level that its callers name.
 *
 * @since 1.1
 */
public interface UncertainLevel {
  /** The law of the true level at the last reading, whether or not the unit still works. */
  Law law();

  /** The process of the unit if its true level is this one. */
  Degradation at(double level);
}
