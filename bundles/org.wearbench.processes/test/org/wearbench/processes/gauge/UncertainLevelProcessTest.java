package org.wearbench.processes.gauge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.StudyDraft;

class UncertainLevelProcessTest {
  @ParameterizedTest
  @CsvSource({
    "gamma, shape=2 rate=2 exponent=1.4, 5",
    "gamma, shape=2 rate=2 exponent=1.4, 9.7",
    "gamma, shape=0.1 rate=0.2, 8",
    "gamma-random-rate, shape=2 rateShape=4 rateRate=3, 6",
    "inverse-gaussian-random-drift, inverseMeanMean=1 inverseMeanSd=0.3 precision=2, 7"
  })
  void theMeanAndTheQuantilesFollowFromTheReliability(
      String kind, String parameters, double level) {
    Degradation process =
        new StudyDraft()
            .component("c", kind, parameters, "start=0 threshold=10")
            .view()
            .model("c", Subject.class)
            .wear()
            .orElseThrow()
            .process();
    LifeLaw life =
        new UncertainLevelProcess(Law.normal(level, 0.4), truth -> process).passage(4, level, 10);
    double mean = 0;
    // The trapezoid rule in the logarithm of time.
    for (double log = -16; log < 8; log += 0.1) {
      mean += 0.1 * Math.exp(log) * life.reliability(Math.exp(log));
    }
    Approximation found = life.mean();
    assertEquals(mean, found.value(), found.error() + 1e-5 * mean);
    for (double probability : new double[] {1e-4, 0.1, 0.5, 0.999}) {
      assertEquals(probability, life.failure(life.quantile(probability)), 1e-6 * probability);
    }
  }
}
