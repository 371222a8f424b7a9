package org.wearbench.lifetimes.testing;

import java.util.function.DoublePredicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.wearbench.core.Problem;
import org.wearbench.numerics.Roots;

/**
 * A test that is passed if at most so many units fail (Meeker and Escobar 1998, section 10.6).
 *
 * @param lives the test's cumulative hazard over that at the age of the claim: (duration/age)^shape
 */
record DemonstrationPlan(double units, double lives, int failures) {
  /** A chance that is the allowed one to this many digits meets it, whatever the rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double MOST_UNITS = 0x1p52;

  /** The chance of passing, where this is the true reliability at the age of the claim. */
  double passing(double reliability) {
    double hazard = -lives * Math.log(reliability);
    return hazard < 1
        ? RegularizedBeta.complement(-Math.expm1(-hazard), failures + 1, units - failures)
        : RegularizedBeta.value(Math.exp(-hazard), units - failures, failures + 1);
  }

  /**
   * The plan with the fewest units whose passing shows a reliability.
   *
   * @throws Problem if there are too many to count
   */
  static DemonstrationPlan fewestUnits(
      double reliability, double confidence, double lives, int failures) {
    DoublePredicate enough =
        units ->
            new DemonstrationPlan(units, lives, failures).passing(reliability)
                <= (1 - confidence) * (1 + ROUNDING);
    double few = failures;
    double many = failures + 1;
    while (!enough.test(many)) {
      few = many;
      many *= 2;
      if (many > MOST_UNITS) {
        throw new Problem(
            "duration",
            "No number of units can show that in so short a test. Check that duration and age are in the same unit.");
      }
    }
    while (many - few > 1) {
      double middle = Math.floor((few + many) / 2);
      if (enough.test(middle)) {
        many = middle;
      } else {
        few = middle;
      }
    }
    return new DemonstrationPlan(many, lives, failures);
  }

  /** The shortest plan with so many units whose passing shows a reliability. */
  static DemonstrationPlan shortest(
      double reliability, double confidence, double units, int failures) {
    double lives =
        Roots.ofIncreasing(
            each ->
                1 - confidence - new DemonstrationPlan(units, each, failures).passing(reliability),
            Math.log1p(-confidence) / (units * Math.log(reliability)));
    return new DemonstrationPlan(units, lives, failures);
  }
}
