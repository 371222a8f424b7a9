package org.wearbench.processes.crack;

import java.util.stream.IntStream;

/**
 * The median growth of a crack in one step, exp(logSpeed)·length^power, to about ten digits. The
 * power is that of the length's binary exponent, times that of its leading bits, times a short
 * binomial series. Each step waits for the last, so a logarithm would be most of a simulation.
 */
final class MedianGrowth {
  private static final int BITS = 8;
  private static final int CELLS = 1 << BITS;
  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final int EXPONENTS = 2048;
  private static final double[] INVERSES =
      IntStream.range(0, CELLS).mapToDouble(cell -> 1 / middle(cell)).toArray();

  private final double[] ofExponents;
  private final double[] ofCells;
  private final double first;
  private final double second;
  private final double third;

  MedianGrowth(CrackGrowthStep step) {
    first = step.power();
    second = first * (first - 1) / 2;
    third = second * (first - 2) / 3;
    ofExponents =
        IntStream.range(0, EXPONENTS)
            .mapToDouble(
                biased ->
                    Math.exp(
                        step.logSpeed()
                            + step.power() * Math.log(2) * (biased - Double.MAX_EXPONENT)))
            .toArray();
    ofCells =
        IntStream.range(0, CELLS)
            .mapToDouble(cell -> Math.pow(middle(cell), step.power()))
            .toArray();
  }

  /** The median growth at a positive length. */
  double at(double length) {
    long bits = Double.doubleToRawLongBits(length);
    int cell = (int) (bits >>> MANTISSA_BITS - BITS) & CELLS - 1;
    double rest = Double.longBitsToDouble(bits & MANTISSA | ONE) * INVERSES[cell] - 1;
    return ofExponents[(int) (bits >>> MANTISSA_BITS) & EXPONENTS - 1]
        * ofCells[cell]
        * (1 + first * rest + rest * rest * (second + third * rest));
  }

  private static double middle(int cell) {
    return 1 + (cell + 0.5) / CELLS;
  }
}
