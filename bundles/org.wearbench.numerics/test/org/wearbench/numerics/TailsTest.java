package org.wearbench.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
  /** The values are SciPy's {@code log_ndtr}. */
  @ParameterizedTest
  @CsvSource({
    "-40, -804.6084420137539",
    "-5, -15.064998393988727",
    "0.3, -0.4814101615884816",
    "9, -1.1285884059538324e-19"
  })
  void theNormalLawKeepsItsDigits(double z, double expected) {
    assertEquals(1, Normal.logCdf(z) / expected, 1e-12);
  }

  /** For a whole shape Q is a Poisson sum, which was taken to 1,500 digits. */
  @Test
  void theGammaLawKeepsItsDigits() {
    assertEquals(-1985.4903422616424, IncompleteGamma.logUpper(3, 2000), 1e-10);
    assertEquals(-937.0577263490214, IncompleteGamma.logLower(300, 5), 1e-10);
    assertEquals(-1.0524430646799676, IncompleteGamma.logLower(20, 18), 1e-13);
    assertEquals(-0.4293744807407201, IncompleteGamma.logUpper(20, 18), 1e-13);
  }

  @Test
  void logarithmsAddAndSubtractWhereTheirNumbersUnderflow() {
    assertEquals(-5000 + Math.log(3), Logs.sum(-5000, -5000, -5000), 1e-11);
    assertEquals(-5001, Logs.subtract(Logs.add(-5000, -5001), -5000), 1e-11);
    assertEquals(Math.log(1e-30), Logs.complement(-1e-30), 1e-13);
  }
}
