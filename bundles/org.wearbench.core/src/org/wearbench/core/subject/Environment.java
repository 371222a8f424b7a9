package org.wearbench.core.subject;

import org.wearbench.core.law.LifeLaw;

/**
 * A capability of a subject: it works in one of several states of load, which are observed at no
 * cost. The state is all that can outlast a replacement, so cycles that start in given states are
 * independent.
 */
public interface Environment {
  /** The number of states. They are counted from 0. */
  int states();

  /**
   * The same subject with every new unit starting in one state. Its cycles are independent, and
   * {@link Unit#belief} gives the state in which each ends.
   */
  Subject startingIn(int state);

  /** The remaining life of a working unit whose true level and present state are known. */
  LifeLaw remainingLife(double age, double level, int state);
}
