package org.wearbench.acceptance.processes;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.testsupport.ProcessStudies;

/** Every process with every policy gives the right cost or the expected refusal. */
class EveryPairTest {
  @TestFactory
  Stream<DynamicTest> atGivenSettings() {
    return new Pairs(
            "evident",
            Set.of(),
            "<simulator kind='monte-carlo'>"
                + ProcessStudies.parameters("precision=0.1, maxEvents=1e4")
                + "</simulator>",
            400)
        .tests();
  }
}
