package org.wearbench.simulators.deterministic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelTransition;
import org.wearbench.support.chain.TransitionMatrix;
import org.wearbench.support.chain.WearAndShockTransitions;

/**
 * The law of a working unit at each inspection if none had been replaced, and what the next
 * interval holds at each level. They serve every limit, and are computed as far as they are needed.
 * Thread-safe.
 */
final class InspectionStages {
  /** The chance of working through the interval, and the mean time worked in it, at each level. */
  record Stage(LevelDistribution level, double[] survival, double[] uptime) {}

  private final IntFunction<LevelTransition> moves;
  private final boolean steady;
  private final List<Stage> known = new ArrayList<>();
  private LevelDistribution next;

  InspectionStages(WearAndShockTransitions flow, LevelDistribution newUnit, double interval) {
    moves = flow.intervals(interval);
    steady = flow.steadyFrom(0);
    next = newUnit;
  }

  /** Whether a stage is the sum of all that remain, as the second is where the flow is steady. */
  boolean last(int inspection) {
    return steady && inspection > 0;
  }

  synchronized Stage at(int inspection) {
    int size = next.at().length;
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    for (int k = known.size(); k <= inspection; k++) {
      LevelTransition move = moves.apply(k);
      known.add(
          new Stage(
              last(k)
                  ? ChainInspection.settled(TransitionMatrix.of(move, size).repeated(next))
                  : next,
              move.backward(ones, 0),
              move.backward(new double[size], 1)));
      next = move.forward(next);
    }
    return known.get(inspection);
  }
}
