package org.wearbench.support.states;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Readings;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/**
 * A capability of a subject: an inspection shows one of a few levels, such as a grade or a damage
 * score. {@link Subject#belief} takes readings of these, and NaN for a unit seen only to work.
 */
public interface ObservedStates {
  /** The levels that a working unit can show, rising from 0. Do not change the array. */
  double[] levels();

  /** The levels as wear: from 0, with the level that means failure as the threshold. */
  Wear scale();

  /** What the level is called: "grade". */
  String quantity();

  /** Whether the future of a unit whose level is known does not depend on its age. */
  boolean ageless();

  /**
   * The history of each unit of a dataset; empty if it is not a record of states.
   *
   * @param conditions a table of those logged over time, for data that do not hold them
   * @throws Problem if a row is impossible
   */
  Optional<List<Readings>> histories(Dataset data, Optional<Dataset> conditions);

  /** The wear of a subject, or else the scale of its states. */
  static Optional<Wear> levelOf(Subject subject) {
    return subject.wear().or(() -> subject.as(ObservedStates.class).map(ObservedStates::scale));
  }
}
