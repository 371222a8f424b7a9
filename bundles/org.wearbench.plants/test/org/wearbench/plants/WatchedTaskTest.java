package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Tasks that watch a level cost in a plant of one unit what they cost alone. */
class WatchedTaskTest {
  private static String plant(String id, String kind, String parameters, String simulator) {
    return "<policy id='%s' kind='plant' subject='c' costs='site'><task name='t' subject='c' costs='k' kind='%s'>%s</task>%s</policy>"
        .formatted(id, kind, ProcessStudies.parameters(parameters), simulator);
  }

  private static List<Evaluation> watchedAloneAndInAPlant(double driftSd) {
    String alarm = "delay=0, limit=6";
    String simulated =
        "<simulator kind='monte-carlo'>"
            + ProcessStudies.parameters("precision=0.05")
            + "</simulator>";
    StudyView view =
        Studies.view(
            ProcessStudies.component(
                    "wiener-random-drift",
                    "driftMean=1, sigma=0.5, driftSd=" + driftSd,
                    "threshold='10'")
                + "<costs id='site'/><costs id='k' preventive='20' corrective='100'/>"
                + "<policy id='alone' kind='continuous-monitoring' subject='c' costs='k'>"
                + ProcessStudies.parameters(alarm)
                + simulated
                + "</policy>"
                + plant("plant", "continuous-monitoring", alarm, simulated));
    return Stream.of("alone", "plant")
        .map(id -> view.model(id, Solution.class).evaluation())
        .toList();
  }

  /** One drift in 12,000 is below 0, which a simulation of this size would seldom meet. */
  @Test
  void aDriftThatMayBeNegativeLeavesNoRate() {
    watchedAloneAndInAPlant(0.265).forEach(cost -> assertFalse(cost.hasRate()));
  }

  /**
   * One in 3.5 million is. The others wait 6 / drift on average, and the mean of 1 / drift has the
   * series 1 + v + 3v² + 15v³ + 105v⁴… in its variance v.
   */
  @Test
  void aNegligibleShareIsLeftOutWithAWarning() {
    for (Evaluation cost : watchedAloneAndInAPlant(0.2)) {
      PlantStudies.assertAgrees(20 / (6 * 1.0462), cost.costRate());
      assertTrue(cost.messages().stream().anyMatch(note -> note.text().contains("never reach")));
    }
  }

  /** A unit that drifts away from its limit is inspected for ever. */
  @Test
  void aTaskThatInspectsHasNoRateWhereItsPlainPolicyHasNone() {
    StudyView view =
        Studies.view(
            ProcessStudies.component(
                    "wiener-random-drift", "driftMean=1, driftSd=1, sigma=0.5", "threshold='10'")
                + "<costs id='site'/><costs id='k' inspection='1' preventive='20' corrective='100'/>"
                + plant("plant", "periodic-inspection", "interval=2, limit=6", ""));
    assertFalse(view.model("plant", Solution.class).evaluation().hasRate());
  }

  /** Four standard errors wrongly fail 6 seeds in 100,000. */
  @Test
  void hiddenFailuresAndEndlessRepairs() {
    String alarm = "delay=5, limit=16";
    String repair = "interval=0, limit=14, retained=0.6";
    String simulated = "<simulator kind='monte-carlo'/>";
    Studies run =
        Studies.run(
            ProcessStudies.component(
                    "wiener", "drift=1, sigma=1", "threshold='20' failure='hidden'")
                + "<costs id='site'/><costs id='k' preventive='50' corrective='300' repair='5' downtime='40'/>"
                + "<policy id='alone' kind='continuous-monitoring' subject='c' costs='k'>"
                + ProcessStudies.parameters(alarm)
                + "</policy>"
                + plant("exact", "continuous-monitoring", alarm, "")
                + plant("simulated", "continuous-monitoring", alarm, simulated)
                + plant("repairs", "imperfect-maintenance", repair, ""));
    Studies.assertClose(run.value("alone", "costRate"), run.value("exact", "costRate"), 1e-9);
    Studies.assertWithinNoise(
        run.value("alone", "costRate"), run.quantity("simulated", "costRate"));
    assertEquals(List.of(), run.ok("exact").messages(Message.Severity.WARNING));
    Studies.assertClose(5 / (0.4 * 14), run.value("repairs", "costRate"), 1e-9);
  }
}
