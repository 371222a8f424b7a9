package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Remaining-life intervals cover as often as they claim, for every process under every wrapper:
 * each pair alone, and all processes together. A right product fails for one choice of seeds in
 * 100.
 */
class BeliefCoverageValidation {
  private static final double FALSE_ALARM =
      0.01 / (BeliefCoverage.SETUPS.size() * (Specimen.RISING.size() + 1));

  @TestFactory
  Stream<DynamicTest> everyProcessUnderEveryWrapper() {
    return BeliefCoverage.SETUPS.stream()
        .map(setup -> DynamicTest.dynamicTest(setup.name(), () -> check(setup)));
  }

  private static void check(BeliefCoverage.Setup setup) {
    List<BeliefCoverage.Ranks> all = new ArrayList<>();
    for (Specimen specimen : Specimen.RISING.stream().filter(setup::suits).toList()) {
      BeliefCoverage.Ranks ranks = new BeliefCoverage(specimen, setup).ranks(setup.units());
      assertAll(specimen.kind(), () -> ranks.assertUniform(FALSE_ALARM));
      all.add(ranks);
    }
    BeliefCoverage.Ranks pooled = BeliefCoverage.Ranks.pooled(all);
    System.out.printf(
        Locale.ROOT,
        "%s: %d processes, %d units, %.3f in their 90 %% intervals%n",
        setup.name(),
        all.size(),
        pooled.real().length,
        pooled.coverage(0.9));
    pooled.assertUniform(FALSE_ALARM);
  }
}
