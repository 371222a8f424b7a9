package org.wearbench.analyses.fit.backtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.testsupport.Studies;

/** The backtest, and the replay of policies on paths short enough to follow by hand. */
class BacktestTest {
  private static final String PATHS =
      readings(
          "data",
          "A,0,0\n"
              + "A,1,2\n"
              + "A,2,4.5\n"
              + "A,3,7\n"
              + "A,4,9\n"
              + "B,0,0\n"
              + "B,1,3\n"
              + "B,2,3.5\n"
              + "B,3,6.5\n"
              + "B,4,12\n"
              + "C,0,0\n"
              + "C,1,1\n"
              + "C,2,2\n"
              + "C,3,2.5\n"
              + "C,4,5");

  private static Studies replay(String failure, String policy, String settings, Object... options) {
    return Studies.run(
        PATHS
            + fitted("gamma", "", 10).replace("threshold", "failure='" + failure + "' threshold")
            + "<costs id='site' inspection='1' preventive='10' corrective='100'"
            + " downtime='11'/><policy id='plan' kind='"
            + policy
            + "' subject='unit' costs='site'>"
            + settings
            + "</policy>"
            + analysis("test", "backtest", "subject='plan'", options));
  }

  @Test
  void theLasersFailAlikeAndPassDiffering() {
    Function<String, Studies> test =
        kind ->
            Studies.run(
                shared("laser.csv", "degradation")
                    + fitted(kind, "", 10)
                    + analysis("test", "backtest", "subject='unit'"));
    test.apply("gamma")
        .assertSays(
            "test", "fails the backtest", "too narrow", "Far more units reached the threshold");
    Studies right = test.apply("gamma-random-rate");
    right.assertSays("test", "agrees with the model");
    assertEquals(15 * 16 * 17 / 2, right.value("test", "predictions"));
    assertEquals(3, right.value("test", "failuresObserved"));
  }

  /**
   * Without A, B and C the drift is 17/8, 14/8 and 21/8, so their whole rises are missed by 0.5, 5
   * and −5.5.
   */
  @Test
  void aUnitIsPredictedFromTheOthersAlone() {
    Studies study =
        Studies.run(
            readings("data", "A,0,0\nA,4,9\nB,0,0\nB,4,12\nC,0,0\nC,4,5")
                + fitted("wiener", "", 20)
                + analysis("test", "backtest", "subject='wear'"));
    assertClose(Math.sqrt((0.25 + 25 + 30.25) / 3), study.value("test", "rmsError"), 1e-9);
    study.assertSays("test", "only a grossly wrong model");
  }

  /** A is replaced at 2 and C at 4. B fails at 3 + 7/11, and is found at 4. */
  @ParameterizedTest
  @CsvSource({"hidden, 129, 10", "deferred, 128, 10", "evident, 124, 9.636363636363637"})
  void periodicInspectionIsReplayed(String failure, double cost, double time) {
    Studies study = replay(failure, "periodic-inspection", parameters("interval", 2, "limit", 4));
    assertEquals(2, study.value("test", "replayedPreventive"));
    assertEquals(1, study.value("test", "replayedCorrective"));
    assertClose(cost / time, study.value("test", "replayedCostRate"), 1e-12);
  }

  @Test
  void datesThatTheRecordsLackAreNamedAndCounted() {
    Studies study =
        replay("hidden", "periodic-inspection", parameters("interval", 1.9, "limit", 4));
    assertEquals(3, study.value("test", "notReplayed"));
    study.assertSays("test", "no reading at the inspection due at 1.9");
    assertClose(
        12.9,
        replay(
                "hidden",
                "periodic-inspection",
                parameters("interval", 1.9, "limit", 4),
                "tolerance",
                0.3)
            .value("test", "replayedCostRate"),
        1e-12);
    Studies between = replay("evident", "age-replacement", parameters("age", 3.5));
    assertEquals(2, between.value("test", "replayedPreventive"));
    between.assertSays("test", "It failed between 3 and 4", "no cost rate");
    assertEquals(2, replay("evident", "run-to-failure", "").value("test", "replayedUnfinished"));
  }

  @Test
  void tooFewUnitsAndFailedFitsAreCounted() {
    String test = analysis("test", "backtest", "subject='unit'");
    Studies.run(
            readings("data", "A,0,0\nA,1,2\nA,2,3\nB,0,0\nB,1,1.5")
                + fitted("gamma", "", 10)
                + test)
        .assertFails("test", "at least 3 units", "there are 2");
    Studies study =
        Studies.run(
            readings("data", "A,0,0\nA,1,2\nB,0,0\nB,1,2\nC,0,0\nC,1,3")
                + fitted("wiener", "", 10)
                + test);
    assertEquals(1, study.value("test", "unitsLeftOut"));
    study.assertSays("test", "1 unit could not be tested", "Without unit C");
  }
}
