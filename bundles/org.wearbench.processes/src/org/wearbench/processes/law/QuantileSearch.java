package org.wearbench.processes.law;

import org.wearbench.core.law.Law;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Roots;

/** Quantiles by a search on the smaller tail. */
public final class QuantileSearch {
  private QuantileSearch() {}

  /** That of a positive variable, from a positive guess. */
  public static double of(Law law, double probability, double guess) {
    return above(0, law, probability, guess);
  }

  /**
   * That of a variable that is not below a floor, from a positive guess of the distance between the
   * two.
   */
  public static double above(double floor, Law law, double probability, double guess) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? floor : Double.POSITIVE_INFINITY;
    }
    return floor + Roots.ofIncreasing(x -> excess(law, probability, floor + x), guess);
  }

  /** That of any variable, from a typical value and a typical spread. */
  public static double around(double centre, Law law, double probability, double spread) {
    if (probability <= 0 || probability >= 1) {
      return Normal.quantile(probability);
    }
    double side = excess(law, probability, centre) < 0 ? 1 : -1;
    return centre
        + side
            * Roots.ofIncreasing(x -> side * excess(law, probability, centre + side * x), spread);
  }

  private static double excess(Law law, double probability, double x) {
    return probability <= 0.5 ? law.below(x) - probability : 1 - probability - law.above(x);
  }
}
