package org.wearbench.core.subject;

import java.util.Optional;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.ResultBuilder;

/**
 * A component or a system: what a policy applies to. Immutable and thread-safe.
 *
 * @since 1.0
 */
public interface Subject extends Capable {
  /** How its failure comes to light. */
  Detection detection();

  /** The law of the first failure of a new unit left alone. */
  LifeLaw life();

  /** A unit to simulate, to be started by {@link Unit#renew}. */
  Unit newUnit();

  /** Its wear, if it has a level that an inspection can measure. */
  default Optional<Wear> wear() {
    return Optional.empty();
  }

  /**
   * The remaining life of a working unit whose true level, on the model's scale, is known. A
   * subject without wear ignores the level.
   */
  default LifeLaw remainingLife(double age, double level) {
    return life().after(age);
  }

  /** The remaining life of a working unit, from its last reading and given all of them. */
  default LifeLaw remainingLife(Readings history) {
    return remainingLife(history.lastTime(), history.lastLevel());
  }

  /**
   * What is known of a working unit at its last reading, given all of them. With a sensor, the
   * level is the filtered one.
   *
   * @throws Problem if a reading or its date is impossible for this subject
   */
  default Belief belief(Readings history) {
    return new KnownLevel(this, history);
  }

  /**
   * The same subject, with the same parts, on another process of wear; empty if it cannot be
   * remade.
   *
   * @since 1.1
   */
  default Optional<Subject> withProcess(Degradation process) {
    return Optional.empty();
  }

  /**
   * The subject as it is under some conditions, in place of the conditions of use. The same object
   * if they do not affect its wear.
   *
   * @throws Problem if they do, and one of its parts cannot follow
   * @since 1.1
   */
  default Subject under(Covariates conditions) {
    Optional<Degradation> own =
        wear()
            .map(Wear::process)
            .flatMap(usual -> Optional.of(usual.under(conditions)).filter(other -> other != usual));
    return own.isEmpty()
        ? this
        : withProcess(own.get())
            .orElseThrow(
                () ->
                    new Problem(
                        "dataset",
                        "A part of this component cannot follow a unit's own conditions. Remove the part, or the covariates of these units."));
  }

  /** The step of which every date must be a multiple; 0 for continuous time. */
  default double timeStep() {
    return wear().map(wear -> wear.process().timeStep()).orElse(0.0);
  }

  /**
   * Whether a replacement forgets everything. If not, cycles must be simulated one after another.
   */
  default boolean independentCycles() {
    return true;
  }

  /** Adds what is worth showing beyond its life law. */
  default void describe(Run run, ResultBuilder result) {}
}
