package org.wearbench.analyses.smallsamples.charts;

import org.wearbench.core.Digits;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.RandomStream;

/**
 * How the lives of a batch differ from the reference law F, by one of Lehmann's alternatives.
 *
 * @param early true for the law F<sup>γ</sup>, false for 1 − (1 − F)<sup>γ</sup>, whose hazard is γ
 *     times that of F
 */
record LehmannAlternative(boolean early, double gamma) {
  static final LehmannAlternative NONE = new LehmannAlternative(false, 1);

  /**
   * The logarithm of the share of a batch that fails before a share e<sup>logShare</sup> of the
   * reference law.
   */
  double logShare(double logShare) {
    if (early) {
      return gamma * logShare;
    }
    // So small a share leaves 1 − F at 1, and is simply multiplied.
    return Math.exp(logShare) < Double.MIN_NORMAL
        ? logShare + Math.log(gamma)
        : Logs.complement(gamma * Logs.complement(logShare));
  }

  /** The power of a small reference share to which the batch's share is proportional. */
  double exponent() {
    return early ? gamma : 1;
  }

  /** A batch life, as the share of the reference law below it. */
  double draw(RandomStream random) {
    double logUniform = -random.exponential();
    return early ? Math.exp(logUniform / gamma) : -Math.expm1(logUniform / gamma);
  }

  String label() {
    if (equals(NONE)) {
      return "No change";
    }
    return early ? "Early failures, F^" + Digits.of(gamma) : "Hazard × " + Digits.of(gamma);
  }
}
