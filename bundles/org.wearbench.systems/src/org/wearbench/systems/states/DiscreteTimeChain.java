package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A small chain in discrete steps whose last state is failure, with the working time that a step
 * from each state earns. Any number of steps costs only its logarithm.
 */
public final class DiscreteTimeChain {
  /**
   * Beyond so many doublings a count of steps has no digits left, and the chain is taken to have
   * settled.
   */
  private static final int DOUBLINGS = 128;

  private final List<RealMatrix> powers = new ArrayList<>();
  private final List<double[]> earnings = new ArrayList<>();

  /** The chances of the states after some steps, and the mean working time on the way. */
  public record Occupation(double[] chances, double earned) {}

  /** A chain with this transition matrix. */
  public DiscreteTimeChain(double[][] step, double[] earning) {
    RealMatrix power = new Array2DRowRealMatrix(step);
    double[] earned = earning;
    for (boolean alive = true; alive && powers.size() < DOUBLINGS; ) {
      powers.add(power);
      earnings.add(earned);
      alive = Arrays.stream(power.getData()).anyMatch(row -> working(row) > 0);
      earned = MathArrays.ebeAdd(earned, power.operate(earned));
      // Without this, the rounding of a row's sum would double at each squaring.
      power =
          new Array2DRowRealMatrix(
              Arrays.stream(power.multiply(power).getData())
                  .map(row -> MathArrays.normalizeArray(row, 1))
                  .toArray(double[][]::new));
    }
  }

  /** The chance of any state but the last. */
  public static double working(double[] chances) {
    return Math.min(1, Arrays.stream(chances, 0, chances.length - 1).sum());
  }

  /** After a whole number of steps, which may be infinite. */
  public Occupation after(double[] start, double steps) {
    int last = powers.size() - 1;
    double[] chances = start;
    double earned = 0;
    for (double left = Math.min(steps, Math.scalb(1.0, last));
        left >= 1;
        left -= Math.scalb(1.0, Math.getExponent(left))) {
      earned += MathArrays.linearCombination(chances, earnings.get(Math.getExponent(left)));
      chances = powers.get(Math.getExponent(left)).preMultiply(chances);
    }
    return new Occupation(
        chances, Double.isInfinite(steps) && working(chances) > 0 ? steps : earned);
  }
}
