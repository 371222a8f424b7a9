package org.wearbench.core.subject;

import java.util.OptionalDouble;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;
import org.wearbench.numerics.RandomStream;

/**
 * The true state of one simulated unit. It is reused from one cycle to the next, by one thread.
 *
 * @since 1.0
 */
public interface Unit extends Capable {
  /** Puts a new unit in place, at age 0. Its surroundings may run on from the last one. */
  void renew(RandomStream random);

  /**
   * Puts a working unit in place, at its present age, in a true state drawn from what its subject
   * knows of it. It takes the place of {@link #renew}.
   *
   * @throws Problem if this kind of unit can only start new
   * @since 1.1
   */
  default void resume(Belief known, RandomStream random) {
    throw new Problem(
        "A unit of this subject can be simulated only from new. Use remaining-life for units in service.");
  }

  /**
   * Runs until a finite age or the first failure.
   *
   * @return whether it failed
   */
  boolean runTo(double age, RandomStream random);

  /**
   * The age at which it failed in the last run. Ask once, and only if the date matters: it may be
   * costly.
   */
  double failureAge(RandomStream random);

  /**
   * Makes later runs also end when the true level reaches a limit, on the model's scale; an
   * infinite one ends the watch. Such a run returns true, {@link #failureAge} gives its end, and
   * {@link #alarmed} tells it from a failure.
   *
   * @throws Problem if this kind of unit cannot be watched
   * @since 1.1
   */
  default void watch(double limit) {
    if (limit != Double.POSITIVE_INFINITY) {
      throw new Problem(
          "The level of this subject cannot be watched all the time. Use a policy that inspects.");
    }
  }

  /**
   * Whether the last run ended at the watched limit, with the unit still working.
   *
   * @since 1.1
   */
  default boolean alarmed() {
    return false;
  }

  /** Lets the surroundings run on while the failed unit waits for a visit. */
  default void waitUntil(double age, RandomStream random) {}

  /** Whether a repair can undo the last failure, as it can a shock but not wear. */
  default boolean repairable() {
    return false;
  }

  /** Repairs the last failure, so that the unit runs on from the age at which it failed. */
  default void repair(RandomStream random) {
    throw new Problem(
        "This subject cannot be repaired after a failure. Choose a policy that replaces it.");
  }

  /** Takes the level back towards the start, leaving a fraction of the wear. */
  default void reduce(double retained) {
    throw new Problem("This subject has no wear to reduce. Choose a policy that replaces it.");
  }

  /** The true level on the model's scale, for drawing a history. Rules never see it. */
  default OptionalDouble trueLevel() {
    return OptionalDouble.empty();
  }

  /** What is known now without a new reading. Valid until the unit next changes. */
  Belief belief();

  /** Takes a reading, and returns what is then known. */
  default Belief inspect(RandomStream random) {
    return belief();
  }

  /**
   * The state of the surroundings that the next {@link #renew} carries on from, counted from 0; or
   * -1 if that is not one of a few states. Where cycles depend on each other, it lets one simulated
   * pass serve several rules.
   */
  default int surroundings() {
    return -1;
  }

  /** Makes the next {@link #renew} carry on from a state that {@link #surroundings} gave. */
  default void resume(int surroundings) {}
}
