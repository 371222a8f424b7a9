package org.wearbench.support.chain;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The law of one unit at every later age, from checkpoints that are computed as far as they are
 * needed. Thread-safe.
 */
public final class LevelDistributionByAge {
  /** A unit that has not stopped after so many strides is taken as never stopping. */
  private static final int MOST_STRIDES = 20_000;

  private final WearAndShockTransitions flow;
  private final TreeMap<Double, LevelDistribution> checkpoints = new TreeMap<>();

  /** The course of a unit that has a law at an age. */
  public LevelDistributionByAge(WearAndShockTransitions flow, double age, LevelDistribution mass) {
    this.flow = flow;
    checkpoints.put(age, mass);
  }

  /** The law at a later age, which may be infinite. */
  public LevelDistribution at(double age) {
    Map.Entry<Double, LevelDistribution> last = before(age);
    boolean reachable =
        flow.steadyFrom(last.getKey())
            || last.getValue().size() >= TransitionMatrix.SPENT
                && age <= flow.stride(last.getKey());
    return reachable ? flow.over(last.getKey(), age).forward(last.getValue()) : last.getValue();
  }

  /**
   * An age by which the unit has stopped but for a chance, to within a few percent; infinite if
   * there is none.
   */
  public double end(double chance) {
    if (at(Double.POSITIVE_INFINITY).size() > chance) {
      return Double.POSITIVE_INFINITY;
    }
    double age = before(Double.NEGATIVE_INFINITY).getKey();
    while (at(age).total() > chance) {
      age = flow.stride(age);
    }
    return age;
  }

  private synchronized Map.Entry<Double, LevelDistribution> before(double age) {
    for (Map.Entry<Double, LevelDistribution> last = checkpoints.lastEntry();
        last.getKey() < age
            && !flow.steadyFrom(last.getKey())
            && last.getValue().size() >= TransitionMatrix.SPENT
            && checkpoints.size() < MOST_STRIDES;
        last = checkpoints.lastEntry()) {
      double next = flow.stride(last.getKey());
      checkpoints.put(next, flow.over(last.getKey(), next).forward(last.getValue()));
    }
    return Objects.requireNonNullElse(checkpoints.floorEntry(age), checkpoints.firstEntry());
  }
}
