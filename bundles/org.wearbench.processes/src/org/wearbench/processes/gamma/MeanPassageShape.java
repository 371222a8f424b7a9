package org.wearbench.processes.gamma;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.Grids;

/**
 * The mean shape that a gamma process gains before it has risen by a gap. With x = rate·gap, it is
 * x + ½ − ∫ exp(−x(1 + eˢ)) / ((1 + e⁻ˢ)(π² + s²)) ds, from Ramanujan's integral for Volterra's
 * function. So for a random rate it needs only the mean and the Laplace transform of x.
 */
public final class MeanPassageShape {
  /**
   * The trapezoid rule is exact to rounding with this step, out to where its terms are exp(−this
   * reach).
   */
  private static final double STEP = 0.25;

  private static final double REACH = 32;
  private static final double NEGLIGIBLE = Math.exp(-REACH);

  /** Below this many typical jumps, the formula would cancel. */
  private static final double LEAST_GAP = 1e-6;

  private static final double[] POINTS = Grids.linear(-REACH, REACH, (int) (2 * REACH / STEP) + 1);
  private static final double[] DECAYS = Grids.map(POINTS, s -> 1 + Math.exp(s));
  private static final double[] WEIGHTS =
      Grids.map(POINTS, s -> STEP / ((1 + Math.exp(-s)) * (Math.PI * Math.PI + s * s)));

  /** Over the first quarter of the points the transform is the same to within rounding. */
  private static final int LUMPED = POINTS.length / 4;

  private static final double LUMPED_WEIGHT = Arrays.stream(WEIGHTS, 0, LUMPED).sum();

  private MeanPassageShape() {}

  /**
   * The mean shape; empty where the formula does not serve.
   *
   * @param laplace the mean of exp(−decay·x), by the decay
   */
  public static OptionalDouble of(double meanX, DoubleUnaryOperator laplace) {
    double sum = LUMPED_WEIGHT * laplace.applyAsDouble(1);
    for (int i = LUMPED; i < POINTS.length && meanX >= LEAST_GAP; i++) {
      double transform = laplace.applyAsDouble(DECAYS[i]);
      if (transform < NEGLIGIBLE) {
        return OptionalDouble.of(meanX + 0.5 - sum);
      }
      sum += WEIGHTS[i] * transform;
    }
    return OptionalDouble.empty();
  }
}
