package org.wearbench.acceptance.processes;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of every process with a level, on more data than the examples hold, and with the
 * costly options.
 */
class ProcessContractValidation {
  @TestFactory
  Stream<DynamicTest> everySpecimen() {
    return ProcessContractsTest.tests(
        Stream.concat(
            Specimen.RISING.stream(),
            Stream.of(
                new Specimen(
                    "gamma-random-rate",
                    "shape=3, rateShape=12, rateRate=4, detectionLimit=3",
                    0,
                    10),
                new Specimen(
                    "modulated-gamma",
                    "regimes=3, shapes=1 6 25, rate=5, switching=0 0.3 0.1; 0.3 0 0.3; 0.5 0.5 0",
                    0,
                    15))));
  }
}
