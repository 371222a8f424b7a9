package org.wearbench.policies;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The properties of {@link SimulatorsAgreeTest} and {@link BestPossibleTest}, on many more units.
 */
class SimulatorsValidation {
  @TestFactory
  Stream<DynamicTest> againstSimulation() {
    return SimulatorsAgreeTest.units(100, 2000, SimulatorsAgreeTest::againstSimulation);
  }

  @TestFactory
  Stream<DynamicTest> againstQuadrature() {
    return SimulatorsAgreeTest.units(150, 2000, SimulatorsAgreeTest::againstQuadrature);
  }

  @TestFactory
  Stream<DynamicTest> bestPossible() {
    return SimulatorsAgreeTest.units(30, 200, (unit, random) -> BestPossibleTest.assertBest(unit));
  }
}
