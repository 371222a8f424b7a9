package org.wearbench.acceptance.processes;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every process with every policy gives a cost or a stated reason. */
class EveryPairTest {
  @TestFactory
  Stream<DynamicTest> atGivenSettings() {
    return new Pairs("evident", false).tests();
  }
}
