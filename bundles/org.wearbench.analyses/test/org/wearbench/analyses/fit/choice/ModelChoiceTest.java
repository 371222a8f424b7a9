package org.wearbench.analyses.fit.choice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.InferenceStudies.text;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Cell;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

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
  void ranksRulesOfRepair() {
    Studies study =
        Studies.run(
            shared("amc-ambassador.csv", "events")
                + "<process id='car' kind='virtual-age' dataset='data'>"
                + parameters("repair", "ara1")
                + "</process>"
                + analysis("choice", "model-choice", "subject='car'"));
    assertEquals(5, study.value("choice", "ranked"));
    study.assertSays("choice", "own model");
  }

  @Test
  void aModelWithTooManyParametersForTheDataIsNotRanked() {
    Studies study =
        Studies.run(
            readings("data", "A,0,0\nA,1,0.5\nA,2,1.3\nA,3,1.7\nA,4,2.9")
                + analysis("choice", "model-choice", "dataset='data'", "kinds", "gamma"));
    assertEquals(1, study.value("choice", "ranked"));
    assertTrue(text(study, "choice", "unranked", 0, "reason").contains("at least 9 observations"));
  }

  /** Straight lines read with error leave the Brownian noise at 0, and yet are the right model. */
  @Test
  void findsStraightLinesUnderGaugeError() {
    RandomStream random = new RandomStream(1);
    StringBuilder rows = new StringBuilder();
    for (int unit = 0; unit < 12; unit++) {
      for (int time = 0; time < 10; time++) {
        // Errors of alternating sign rule out a random walk of any size.
        rows.append(
            unit
                + ","
                + time
                + ","
                + ((0.7 + 0.05 * unit) * time + (time % 2 - 0.5) * (0.5 + 0.1 * random.normal()))
                + "\n");
      }
    }
    Studies study =
        Studies.run(
            readings("data", rows.toString())
                + analysis(
                    "choice",
                    "model-choice",
                    "dataset='data'",
                    "kinds",
                    "wiener wiener-random-drift"));
    assertEquals("wiener-random-drift (gauge error)", text(study, "choice", "ranking", 0, "model"));
    study.assertSays("choice", "sigma lies on a bound, at 0");
  }

  @Test
  void aModelThatIgnoresTheConditionsGivesNoLifeInService() {
    Studies study =
        Studies.run(
            shared("resistor.csv", "degradation")
                + fitted("wiener", parameters("arrhenius", "celsius", "useCelsius", 50), 5)
                + analysis(
                    "choice",
                    "model-choice",
                    "subject='unit'",
                    "kinds",
                    "wiener ornstein-uhlenbeck"));
    int last = (int) study.value("choice", "ranked") - 1;
    assertEquals(4, last);
    assertTrue(text(study, "choice", "ranking", last, "note").contains("It ignores celsius"));
    assertEquals(Cell.EMPTY, study.ok("choice").table("ranking").orElseThrow().cell(last, "b10"));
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

  @Test
  void aLifeLawWithoutAnEstimateSaysWhyAndTheOthersAreRanked() {
    Studies run =
        new StudyDraft()
            .data("data", "lifetimes", "time,event 7,1 7,1 7,1 7,1")
            .analysis("choice", "model-choice", "dataset=data", "")
            .run();
    assertEquals(10, run.value("choice", "candidates"));
    assertEquals(1, run.value("choice", "ranked"));
    assertClose(-4 * (1 + Math.log(7)), run.value("choice", "logLikelihood"), 1e-12);
    assertTrue(run.ok("choice").tables().toString().contains("identical"));
  }

  @Test
  void modelChoiceRanksAllRulesOnTheSameFailures() {
    Studies run =
        new StudyDraft()
            .file("data", "events", Studies.data("grampus.csv"))
            .analysis("choice", "model-choice", "dataset=data", "")
            .run();
    assertEquals(5, run.value("choice", "ranked"));
    assertEquals(-22.733874, run.value("choice", "aic"), 2e-5);
  }
}
