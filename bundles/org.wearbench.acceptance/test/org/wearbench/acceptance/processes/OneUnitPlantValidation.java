package org.wearbench.acceptance.processes;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.testsupport.ProcessStudies;

/** A plant of one unit costs what the plain policy costs, for every process with every policy. */
class OneUnitPlantValidation {
  @TestFactory
  Stream<DynamicTest> evident() {
    return pairs("evident");
  }

  @TestFactory
  Stream<DynamicTest> hidden() {
    return pairs("hidden");
  }

  private static Stream<DynamicTest> pairs(String failure) {
    return new Pairs(
            failure,
            Set.of(),
            "<simulator kind='monte-carlo'>"
                + ProcessStudies.parameters("precision=0.02, maxEvents=4e4")
                + "</simulator>",
            1000)
        .alsoInPlants()
        .tests();
  }
}
