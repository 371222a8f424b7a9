package org.wearbench.support.chain;

import java.util.List;

/**
 * What happens to a unit over a span of its life. It is linear, and can be read in either
 * direction.
 */
public interface Move {
  /** The law at the end, from that at the start. */
  Mass forward(Mass mass);

  /**
   * For each level at the start, the mean of a value at the end, which is 0 if the unit has
   * stopped, plus a price for each unit of time that it works.
   */
  double[] backward(double[] values, double uptimePrice);

  /** Some moves, one after another. */
  static Move sequence(List<? extends Move> moves) {
    return new Move() {
      @Override
      public Mass forward(Mass mass) {
        Mass moved = mass;
        for (Move move : moves) {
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
  default Move blend(double weight, Move other) {
    Move own = this;
    return new Move() {
      @Override
      public Mass forward(Mass mass) {
        return own.forward(mass).mix(weight, other.forward(mass), 1 - weight);
      }

      @Override
      public double[] backward(double[] values, double uptimePrice) {
        return Mass.mix(
            weight,
            own.backward(values, uptimePrice),
            1 - weight,
            other.backward(values, uptimePrice));
      }
    };
  }
}
