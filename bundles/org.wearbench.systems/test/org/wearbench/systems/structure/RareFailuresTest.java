package org.wearbench.systems.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.systems.structure.assembly.SystemSubject;
import org.wearbench.systems.structure.rare.RareFailures;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Importance sampling against exact lives. Each comparison wrongly fails 6 times in 100,000. */
class RareFailuresTest {
  /**
   * A repair of length 1 is overtaken with the chance p = 1 − exp(−λ), so a pair lasts 1/(2λp) +
   * 1/λ. Three fail together at the rate 3λ³, to a share of about λ.
   */
  @Test
  void fixedRepairTimesHaveTheirExactMeanLives() {
    Studies run =
        new StudyDraft()
            .component("pump", "staged-repair", "failureRate=1e-6 repairRate=1 stages=Infinity")
            .system("pair", "parallel", "", "pump*2")
            .system("three", "parallel", "", "pump*3")
            .run();
    assertClose(1 / (2e-6 * -Math.expm1(-1e-6)) + 1e6, run.value("pair", "meanLife"), 1e-5);
    assertWithinNoise(1 / 3e-18, run.quantity("three", "meanLife"));
    run.assertSays("three", "importance sampling");
  }

  @ParameterizedTest
  @CsvSource({
    "k-out-of-n, required=4, pump*5 fan*3",
    "consecutive, run=3, pump fan pump*2 fan",
    "parallel, '', pump fan fuse*2"
  })
  void itAgreesWithTheMarkovChain(String kind, String parameters, String parts) {
    Subject subject =
        new StudyDraft()
            .component("pump", "repairable", "failureRate=0.01 repairRate=1")
            .component("fan", "staged-repair", "failureRate=0.002 repairRate=0.5 stages=2")
            .component("fuse", "exponential", "rate=1e-6")
            .system("all", kind, parameters, parts)
            .view()
            .model("all", Subject.class);
    LifeLaw sampled = RareFailures.life(((SystemSubject) subject).block(), 0.25).orElseThrow();
    Approximation mean = sampled.mean();
    assertEquals(subject.life().mean().value(), mean.value(), 4 * mean.error());
    assertTrue(mean.error() < 0.03 * mean.value(), mean::toString);
  }
}
