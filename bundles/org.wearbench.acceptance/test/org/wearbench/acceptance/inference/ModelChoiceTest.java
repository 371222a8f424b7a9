package org.wearbench.acceptance.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.acceptance.Studies.assertClose;
import static org.wearbench.acceptance.inference.Texts.analysis;
import static org.wearbench.acceptance.inference.Texts.fitted;
import static org.wearbench.acceptance.inference.Texts.readings;
import static org.wearbench.acceptance.inference.Texts.shared;
import static org.wearbench.acceptance.inference.Texts.text;

import org.junit.jupiter.api.Test;
import org.wearbench.acceptance.Studies;

/** Choice between models, and the checks of the best. */
class ModelChoiceTest {
  @Test
  void findsThatTheLasersDiffer() {
    Studies study =
        Studies.run(
            shared("laser.csv", "degradation")
                + fitted("gamma", "", 10)
                + analysis("choice", "model-choice", "subject='unit'"));
    assertEquals("inverse-gaussian-random-drift", text(study, "choice", "ranking", 0, "model"));
    assertEquals(-184.799763, study.value("choice", "aic"), 1e-5);
    assertClose(3860.23278, study.value("choice", "b10"), 1e-4);
    assertClose(3851.11026, study.value("choice", "b10Low"), 0.01);
    assertEquals(0, study.value("choice", "failedChecks"));
    study.assertSays("choice", "The study's own model, gamma, is not plausible", "4,399 h");
    assertTrue(
        study.ok("choice").chart("probability").isPresent()
            && study.ok("choice").chart("residuals").isPresent());
  }

  @Test
  void warnsWhenEvenTheBestFitsBadly() {
    Studies.run(
            shared("laser.csv", "degradation")
                + analysis("choice", "model-choice", "dataset='data'", "kinds", "gamma wiener"))
        .assertSays("choice", "Even the best model fits badly", "units differ more than it allows");
  }

  @Test
  void aCandidateThatFailsIsListedAndTheOthersAreRanked() {
    Studies study =
        Studies.run(
            readings("data", "A,0,0\nA,1,0.5\nA,2,1.1\nA,3,1.0\nA,4,1.7")
                + fitted("gamma", "", 5)
                + analysis("choice", "model-choice", "subject='unit'", "kinds", "gamma wiener"));
    study.assertFails("wear", "goes back");
    assertTrue(text(study, "choice", "unranked", 0, "reason").contains("unit A at time 3"));
    assertTrue(study.value("choice", "ranked") >= 1 && study.value("choice", "b10") > 0);
  }

  @Test
  void ranksLifeLaws() {
    Studies study =
        Studies.run(
            shared("shock-absorber.csv", "lifetimes")
                + analysis("choice", "model-choice", "dataset='data'"));
    assertEquals("weibull", text(study, "choice", "ranking", 0, "model"));
    assertClose(13600.0347, study.value("choice", "b10"), 1e-6);
  }

  @Test
  void badInputIsExplained() {
    Studies.run(analysis("choice", "model-choice", "")).assertFails("choice", "nothing to fit");
    Studies.run(readings("data", "A,1,1") + analysis("choice", "model-choice", "dataset='data'"))
        .assertFails("choice", "could be fitted");
    Studies.run(
            readings("data", "A,1,1")
                + analysis("choice", "model-choice", "dataset='data'", "kinds", "gama"))
        .assertFails("choice", "Did you mean \"gamma\"");
  }
}
