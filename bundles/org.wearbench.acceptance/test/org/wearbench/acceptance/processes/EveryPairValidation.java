package org.wearbench.acceptance.processes;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The pairs again, with hidden failures, the best simulator, and three policies optimised. */
class EveryPairValidation {

  @TestFactory
  Stream<DynamicTest> hiddenAndOptimised() {
    return new Pairs(
            "hidden",
            Set.of("age-replacement", "block-replacement", "periodic-inspection"),
            "",
            10_000)
        .tests();
  }
}
