package org.wearbench.support.filter;

import java.util.Optional;
import java.util.function.IntFunction;
import org.wearbench.core.subject.Wear;

/**
 * The law of one unit's level, given its readings and that it works. It is reused from one unit to
 * the next, by one thread.
 */
public interface LevelFilter {
  /** A capability of a process with gauge error whose level can be filtered in closed form. */
  interface Source {
    /** A filter for readings with normal errors of this standard deviation. */
    LevelFilter filter(Wear wear, double noise);

    /**
     * Filters, by their number of nodes, that also know that the unit has never reached the
     * threshold. They serve real units that have had no maintenance, and cannot recover a lost
     * track.
     */
    Optional<IntFunction<LevelFilter>> ofSurvivors(Wear wear, double noise);
  }

  /**
   * Starts a new unit, whose level is known. A filter that draws numbers takes them from the seed
   * alone.
   */
  void restart(long seed);

  /** Moves on between two ages under a steady load. */
  void predict(double from, double to, int load);

  /**
   * Takes in a signal.
   *
   * @return false if it was out of keeping with all that went before, so that the filter started
   *     again from it
   */
  boolean correct(double signal);

  /** Takes the level back towards the start, leaving a fraction of the wear. */
  void reduce(double retained);

  /** The law now. Valid until the filter next changes. */
  WeightedLevels distribution();
}
