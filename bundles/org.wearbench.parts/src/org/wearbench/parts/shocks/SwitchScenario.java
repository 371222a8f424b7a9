package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * One way in which a unit may have spent its observed life on the two sides of the switching level.
 *
 * @param chance given the readings alone
 * @param exposures see {@link ExposurePeriod#exposures}
 * @param lowShocks the ages of the shocks that then came before the switching level
 */
record SwitchScenario(double chance, double[] exposures, double[] lowShocks, double[] highShocks) {
  static SwitchScenario of(double chance, List<ExposurePeriod> stretches, double[] shocks) {
    DoublePredicate high =
        age ->
            stretches.stream()
                .anyMatch(stretch -> stretch.high() && stretch.from() < age && age <= stretch.to());
    return new SwitchScenario(
        chance,
        ExposurePeriod.exposures(stretches),
        Arrays.stream(shocks).filter(high.negate()).toArray(),
        Arrays.stream(shocks).filter(high).toArray());
  }

  /**
   * The logarithm of its chance times the likelihood of its shocks, for low, lowSlope, high and
   * highSlope.
   */
  double logAt(double[] intensities) {
    double sum = Math.log(chance);
    for (int i = 0; i < intensities.length; i++) {
      sum -= intensities[i] * exposures[i];
    }
    for (double age : lowShocks) {
      sum += Math.log(intensities[0] + intensities[1] * age);
    }
    for (double age : highShocks) {
      sum += Math.log(intensities[2] + intensities[3] * age);
    }
    return sum;
  }

  /** Shares out each shock, with a weight, between the constant and the slope of its intensity. */
  void attribute(double[] intensities, double weight, double[] counts) {
    for (int first = 0; first < counts.length; first += 2) {
      for (double age : first == 0 ? lowShocks : highShocks) {
        double constant = intensities[first] / (intensities[first] + intensities[first + 1] * age);
        counts[first] += weight * constant;
        counts[first + 1] += weight * (1 - constant);
      }
    }
  }
}
