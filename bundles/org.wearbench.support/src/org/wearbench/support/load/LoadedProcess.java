package org.wearbench.support.load;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.filter.LoadPath;

/** A process together with the chain of loads that drives it. */
public interface LoadedProcess extends Degradation {
  /** The chain. */
  LoadChain loads();

  /** The law of the load on a new unit. */
  double[] opening();

  /** The same process with another law for the load on a new unit. */
  LoadedProcess opening(double[] law);

  /** The time between the moments at which the load may change. */
  double loadStep();

  /** The law of the load some time after an age at which it has a given law. */
  default double[] loadAfter(double[] load, double age, double time) {
    long steps = WholeSteps.in(age + time, loadStep()) - WholeSteps.in(age, loadStep());
    return steps == 0 ? load : loads().after(load, steps);
  }

  /** The law of the load on a unit of an age. */
  default double[] loadAt(double age) {
    return loadAfter(opening(), 0, age);
  }

  /**
   * The process of one unit whose loads so far are recorded; empty if they tell nothing that its
   * level and its present load do not.
   */
  default Optional<LoadedProcess> after(LoadPath record) {
    return Optional.empty();
  }

  /** Whether the level and the present load tell the future, whatever the age. */
  default boolean ageless() {
    return true;
  }

  /** What the user should know of a belief that has no such record. */
  default List<Message> doubtsWithoutRecord() {
    return List.of();
  }

  /** The law of the further time to a threshold, given the law of the present load. */
  LifeLaw passage(double age, double[] load, double level, double threshold);

  /**
   * The long-run law of the load at a failure, if each new unit starts under the load that broke
   * the last.
   */
  List<Approximation> loadAtFailure(Wear wear);

  @Override
  LoadedTrajectory newTrajectory();
}
