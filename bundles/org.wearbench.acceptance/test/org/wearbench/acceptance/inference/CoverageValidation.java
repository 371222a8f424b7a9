package org.wearbench.acceptance.inference;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.simulated;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;

/**
 * How often the default 95 % interval for B10 holds the truth, on 1,000 sets the size of the laser
 * set. The data are drawn here, not by the product. A share has a standard error of 0.7 %.
 */
class CoverageValidation {
  private static final int SETS = 1000;

  private static double inverseGaussian(double mean, double shape, RandomStream random) {
    double w = mean * Math.pow(random.normal(), 2) / (2 * shape);
    double x = mean / (1 + w + Math.sqrt(w * w + 2 * w));
    return random.uniform() < mean / (mean + x) ? x : mean * mean / x;
  }

  /** The parameters and the true B10 are those of the reference fits to the lasers. */
  @ParameterizedTest
  @CsvSource({"wiener, 4363.48743", "gamma, 4399.136", "inverse-gaussian, 4378.81529"})
  void b10(String kind, double truth) {
    int covered = 0;
    for (int set = 0; set < SETS; set++) {
      String rows =
          simulated(
              15,
              new RandomStream(set),
              random ->
                  step ->
                      switch (kind) {
                        case "wiener" ->
                            250 * 0.00203790667 + 0.012659672 * Math.sqrt(250) * random.normal();
                        case "gamma" -> random.gamma(250 * 0.0287835786) / 14.1240907;
                        default ->
                            inverseGaussian(
                                250 * 0.00203790667,
                                13.1470395 * Math.pow(250 * 0.00203790667, 2),
                                random);
                      });
      Quantity.Interval found =
          Studies.view(readings("data", rows) + fitted(kind, "", 10))
              .result("unit")
              .value("b10")
              .orElseThrow()
              .interval()
              .orElseThrow();
      covered += found.lower() <= truth && truth <= found.upper() ? 1 : 0;
    }
    System.out.println(kind + ": the 95 % interval for B10 covered in " + covered + " of " + SETS);
    assertTrue(covered >= 930 && covered <= 970);
  }
}
