package org.wearbench.acceptance.processes;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The quick part of {@link BeliefCoverageValidation}. Each row fails a right product for one seed
 * in 10,000.
 */
class BeliefCoverageTest {
  @ParameterizedTest
  @CsvSource({
    "gamma-random-rate, bare, 1000",
    "delayed-wiener, bare, 500",
    "wiener, gauge error, 300",
    "gamma, gauge error on logarithms, 200",
    "gamma-random-rate, detection limit, 500",
    "wiener-random-drift, own conditions, 500",
    "gamma, own conditions and sensor, 200",
    "gamma-random-rate, maintenance, 1000",
    "wiener, maintenance and sensor, 200",
    "inverse-gaussian, logit sensor, 200",
    "wiener, strength, 400",
    "gamma, shocks, 100",
    "paris-erdogan, environment, 200"
  })
  void intervalsCoverAsTheyClaim(String process, String wrapper, int units) {
    BeliefCoverage.Setup setup =
        BeliefCoverage.SETUPS.stream()
            .filter(each -> each.name().equals(wrapper))
            .findAny()
            .orElseThrow();
    new BeliefCoverage(Specimen.of(process).orElseThrow(), setup).ranks(units).assertUniform(1e-4);
  }
}
