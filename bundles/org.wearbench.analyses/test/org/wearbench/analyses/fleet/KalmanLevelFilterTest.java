package org.wearbench.analyses.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

class KalmanLevelFilterTest {
  /** The limit is four standard errors: a false alarm in 5,000 seeds for the three together. */
  @ParameterizedTest
  @CsvSource({
    "wiener, drift=1 sigma=0.5, periodic-inspection, interval=2 limit=7",
    "wiener-random-drift, driftMean=1 driftSd=0.15 sigma=0.3, periodic-inspection, interval=2 limit=7",
    "wiener, drift=1 sigma=0.5, residual-life-inspection, interval=2 residualLife=3"
  })
  void aPolicyCostsWhatItDoesWithTheGeneralFilter(
      String kind, String parameters, String policy, String settings) {
    Studies study =
        new StudyDraft()
            .component("gauged", kind, parameters + " gaugeSd=1", "threshold=10")
            .process("exact", kind, parameters)
            .element(
                "component",
                "sensed",
                "process=exact threshold=10",
                "<sensor kind='gaussian'>" + StudyDraft.parameters("sd=1") + "</sensor>")
            .costs("inspection=2 preventive=50 corrective=100")
            .policy("kalman", policy, "gauged", settings)
            .policy("general", policy, "sensed", settings)
            .run();
    Quantity general = study.quantity("general", "costRate");
    Quantity kalman = study.quantity("kalman", "costRate");
    assertEquals(
        general.value(),
        kalman.value(),
        4
            * Math.hypot(
                general.standardError().orElseThrow(), kalman.standardError().orElseThrow()));
  }
}
