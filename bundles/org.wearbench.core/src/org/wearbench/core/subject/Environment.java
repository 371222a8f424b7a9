package org.wearbench.core.subject;

import org.wearbench.core.law.LifeLaw;

/**
 * A capability of a subject: it works in one of several states of load, which are observed at no
 * cost.
 *
 * @since 1.0
 */
public interface Environment {
  /** The number of states. They are counted from 0. */
  int states();

  /** The remaining life of a working unit whose true level and present state are known. */
  LifeLaw remainingLife(double age, double level, int state);

  /** The same for any subject; one without an environment ignores the state. */
  static LifeLaw remainingLife(Subject subject, double age, double level, int state) {
    return subject
        .as(Environment.class)
        .map(environment -> environment.remainingLife(age, level, state))
        .orElseGet(() -> subject.remainingLife(age, level));
  }
}
