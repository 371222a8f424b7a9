package org.wearbench.support.filter;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;

/** The belief about a unit whose level and load are known exactly. */
public record ExactBelief(
    double age, double level, int environment, Supplier<LifeLaw> life, List<Message> remarks)
    implements Belief {
  /**
   * What a subject's readings tell of a unit, together with the record of its loads if there is
   * one.
   */
  public static Belief of(Subject subject, Readings history, Optional<LoadPath> loads) {
    if (loads.isEmpty()) {
      return subject.belief(history);
    }
    Optional<FilteredHistory.Source> sensor = subject.as(FilteredHistory.Source.class);
    if (sensor.isPresent()) {
      return sensor.get().belief(history, loads);
    }
    double age = history.lastTime();
    double level = history.lastLevel();
    int state = loads.get().at(age);
    return new ExactBelief(
        age, level, state, () -> Environment.remainingLife(subject, age, level, state), List.of());
  }

  @Override
  public LifeLaw remainingLife() {
    return life.get();
  }
}
