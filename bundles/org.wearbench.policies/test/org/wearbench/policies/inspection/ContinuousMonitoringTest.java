package org.wearbench.policies.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Result;
import org.wearbench.numerics.Normal;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** A level that is watched all the time. */
class ContinuousMonitoringTest {
  private static final String SIMULATED = "<simulator kind='monte-carlo'/>";

  private static String policy(String id, String kind, String parameters, String inner) {
    return "<policy id='%s' kind='%s' subject='c' costs='k'>%s%s</policy>"
        .formatted(id, kind, ProcessStudies.parameters(parameters), inner);
  }

  private static String wiener(String parameters, String failure) {
    return ProcessStudies.component(
            "wiener", parameters, "threshold='20' failure='" + failure + "'")
        + "<costs id='k' preventive='50' corrective='300' repair='5' downtime='40'/>";
  }

  @Test
  void aFailureThatWaitsForTheCallIsDownUntilThen() {
    Studies run =
        Studies.run(
            wiener("drift=1, sigma=1", "hidden")
                + policy("exact", "continuous-monitoring", "delay=5, limit=16", "")
                + policy("simulated", "continuous-monitoring", "delay=5, limit=16", SIMULATED));
    // The inverse Gaussian law of mean 4 and shape 16, up to a time of 5.
    double early = Normal.cdf(1 / Math.sqrt(5));
    double returned = Math.exp(8) * Normal.cdf(-9 / Math.sqrt(5));
    double failure = early + returned;
    double downtime = 5 * failure - 4 * (early - returned);
    double rate = (50 + 250 * failure + 40 * downtime) / 21;
    Studies.assertClose(rate, run.value("exact", "costRate"), 1e-9);
    Studies.assertWithinNoise(rate, run.quantity("simulated", "costRate"));
  }

  @Test
  void aJumpMayPassBothTheLimitAndTheThreshold() {
    // Exponential jumps of mean 1 overshoot by an exponential distance; drift and noise are faint.
    Studies run =
        Studies.run(
            ProcessStudies.component(
                    "perturbed-compound-poisson",
                    "drift=0, sigma=0.001, jumpRate=2, sizeRate=1",
                    "threshold='5'")
                + "<costs id='k' preventive='50' corrective='300'/>"
                + policy("watch", "continuous-monitoring", "limit=4", ""));
    Studies.assertWithinNoise((50 + 250 * Math.exp(-1)) / 2.5, run.quantity("watch", "costRate"));
  }

  @Test
  void repairsOfAContinuousPathHaveNoInnerOptimum() {
    Studies run =
        Studies.run(
            wiener("drift=1, sigma=1", "evident")
                + policy("repair", "imperfect-maintenance", "interval=0, retained=0.6", "")
                + policy("never", "imperfect-maintenance", "interval=0, retained=1", "")
                + policy("new", "continuous-monitoring", "limit=0", "")
                + policy("late", "continuous-monitoring", "", ""));
    Studies.assertClose(5 / (0.4 * 20), run.value("repair", "costRate"), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, run.value("repair", "cycleLength"));
    assertEquals(0, run.value("repair", "inspections"));
    run.assertSays("repair", "no inner optimum");
    Studies.assertClose(2.5, run.value("late", "costRate"), 1e-9);
    run.assertFails("never", "without end");
    run.assertFails("new", "without end");
  }

  @Test
  void repairsAtAnAlarmAreNotTakenForRunningToFailure() {
    Studies run =
        Studies.run(
            wiener("drift=1, sigma=1", "evident")
                + policy("early", "imperfect-maintenance", "interval=0, limit=9, retained=0.6", "")
                + policy(
                    "late", "imperfect-maintenance", "interval=0, limit=18, retained=0.6", ""));
    Result ranking = run.all().comparisons().get(0).result();
    Studies.assertClose(300.0 / 20, ranking.value("baselineCostRate").orElseThrow().value(), 1e-9);
  }

  @Test
  void aPathThatQuickensHasNoLongRunRateOfRepairs() {
    Studies.run(
            wiener("drift=1, sigma=1, exponent=1.5", "evident")
                + policy(
                    "repair", "imperfect-maintenance", "interval=0, limit=9, retained=0.6", ""))
        .assertFails("repair", "horizon");
  }
}
