package org.wearbench.processes.diffusion;

import org.apache.commons.numbers.gamma.LogGamma;

/** The modified Bessel function of the first kind, which the Commons libraries lack. */
final class BesselI {
  /** From this √(order² + z²) on, Debye's expansion is good to 1e-12. */
  private static final double LARGE = 100;

  /**
   * Debye's polynomials U_k(p)/p^k, in rising powers of p² (DLMF 10.41.10), each followed by its
   * divisor.
   */
  private static final double[][] DEBYE = {
    {3, -5, 24},
    {81, -462, 385, 1152},
    {30375, -369603, 765765, -425425, 414720},
    {4465125, -94121676, 349922430, -446185740, 185910725, 39813120},
    {
      1519035525,
      -49286948607.0,
      284499769554.0,
      -614135872350.0,
      566098157625.0,
      -188699385875.0,
      6688604160.0
    }
  };

  private BesselI() {}

  /** ln(exp(−z)·I(order, z)), for an order above −1 and z above 0. */
  static double logScaled(double order, double z) {
    double radius = Math.hypot(order, z);
    if (radius < LARGE) {
      double sum = 1;
      double term = 1;
      for (int k = 1; term > Math.ulp(sum); k++) {
        term *= z * z / (4 * k * (k + order));
        sum += term;
      }
      return order * Math.log(z / 2) - LogGamma.value(order + 1) + Math.log(sum) - z;
    }
    double squared = order * order / (radius * radius);
    double sum = 0;
    for (int k = DEBYE.length - 1; k >= 0; k--) {
      double polynomial = 0;
      for (int j = DEBYE[k].length - 2; j >= 0; j--) {
        polynomial = polynomial * squared + DEBYE[k][j];
      }
      sum = (sum + polynomial / DEBYE[k][DEBYE[k].length - 1]) / radius;
    }
    double excess = order * order / (radius + z);
    return excess
        - order * Math.log1p((order + excess) / z)
        - Math.log(2 * Math.PI * radius) / 2
        + Math.log1p(sum);
  }
}
