package org.wearbench.acceptance.processes;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The pairs again, with the other ways in which a failure comes to light, and optimised. */
class EveryPairValidation {
  @TestFactory
  Stream<DynamicTest> deferred() {
    return new Pairs("deferred", false, "").tests();
  }

  @TestFactory
  Stream<DynamicTest> hiddenAndOptimised() {
    return new Pairs("hidden", true, "").tests();
  }
}
