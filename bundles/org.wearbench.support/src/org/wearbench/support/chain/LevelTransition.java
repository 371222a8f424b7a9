package org.wearbench.support.chain;

import java.util.List;

/**
 * The linear operator that takes the law of the level from one age to a later one. It can also be
 * applied backwards, to a function of the level.
 */
public interface LevelTransition {
  /** The law at the end, from that at the start. */
  LevelDistribution forward(LevelDistribution mass);

  /**
   * For each level at the start, the mean of a value at the end, which is 0 if the unit has
   * stopped, plus a price for each unit of time that it works.
   */
  double[] backward(double[] values, double uptimePrice);

  /** Some moves, one after another. */
  static LevelTransition sequence(List<? extends LevelTransition> moves) {
    return new LevelTransition() {
      @Override
      public LevelDistribution forward(LevelDistribution mass) {
        LevelDistribution moved = mass;
        for (LevelTransition move : moves) {
          moved = move.forward(moved);
        }
        return moved;
      }

      @Override
      public double[] backward(double[] values, double uptimePrice) {
        double[] earlier = values;
        for (int i = moves.size() - 1; i >= 0; i--) {
          earlier = moves.get(i).backward(earlier, uptimePrice);
        }
        return earlier;
      }
    };
  }

  /** This move with a weight, and another with the rest of 1. A weight above 1 extrapolates. */
  default LevelTransition blend(double weight, LevelTransition other) {
    LevelTransition own = this;
    return new LevelTransition() {
      @Override
      public LevelDistribution forward(LevelDistribution mass) {
        return own.forward(mass).mix(weight, other.forward(mass), 1 - weight);
      }

      @Override
      public double[] backward(double[] values, double uptimePrice) {
        return LevelDistribution.mix(
            weight,
            own.backward(values, uptimePrice),
            1 - weight,
            other.backward(values, uptimePrice));
      }
    };
  }
}
