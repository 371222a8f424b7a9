package org.wearbench.support.chain;

import java.util.ArrayList;
import java.util.List;

/**
 * The moves of a stationary unit over any duration, by scaling and squaring a very short one.
 * Thread-safe.
 */
final class TransitionPowers {
  /** Beyond so many squarings rounding would tell; longer durations count as the longest. */
  private static final int MOST_RUNGS = 44;

  private static final LevelTransition STAY = LevelTransition.sequence(List.of());

  private final double base;
  private final List<TransitionMatrix> rungs = new ArrayList<>();
  private boolean spent;

  /**
   * @param skipped the squarings before the first rung; shorter moves are interpolated
   */
  TransitionPowers(TransitionMatrix shortest, double duration, int skipped) {
    TransitionMatrix leap = shortest;
    for (int i = 0; i < skipped; i++) {
      leap = leap.twice();
    }
    rungs.add(leap);
    base = Math.scalb(duration, skipped);
  }

  /** The move over a duration, which may be infinite. */
  LevelTransition over(double duration) {
    int needed = Math.min(MOST_RUNGS, Math.getExponent(duration / base));
    List<TransitionMatrix> known = climb(needed);
    if (needed >= known.size()) {
      return known.get(known.size() - 1);
    }
    long steps = (long) (duration / base);
    List<LevelTransition> moves = new ArrayList<>();
    for (int rung = needed; rung >= 0; rung--) {
      if ((steps >> rung & 1) == 1) {
        moves.add(known.get(rung));
      }
    }
    double rest = duration / base - steps;
    if (rest > 0) {
      moves.add(known.get(0).blend(rest, STAY));
    }
    return moves.size() == 1 ? moves.get(0) : LevelTransition.sequence(moves);
  }

  /**
   * The longest duration that is a single rung and no longer than one given, which is returned if
   * there is none.
   */
  double rungWithin(double duration) {
    return duration < base ? duration : Math.scalb(base, Math.getExponent(duration / base));
  }

  private synchronized List<TransitionMatrix> climb(int needed) {
    while (rungs.size() <= needed && rungs.size() < MOST_RUNGS && !spent) {
      TransitionMatrix next = rungs.get(rungs.size() - 1).twice();
      rungs.add(next);
      spent = next.spent();
    }
    return List.copyOf(rungs);
  }
}
