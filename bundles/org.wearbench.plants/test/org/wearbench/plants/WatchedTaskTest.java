package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.analysis.StudyView;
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

  /**
   * One drift in 3.5 million is below 0, and such a unit may never reach the limit: the mean cycle
   * is infinite, although a simulation would hardly meet one. A limit at the start needs no wait.
   */
  @Test
  void aDriftThatMayBeNegativeLeavesNoRateAloneOrInAPlant() {
    String simulated =
        "<simulator kind='monte-carlo'>"
            + ProcessStudies.parameters("precision=0.05")
            + "</simulator>";
    StringBuilder study =
        new StringBuilder(
            ProcessStudies.component(
                    "wiener-random-drift", "driftMean=1, driftSd=0.2, sigma=0.5", "threshold='10'")
                + "<costs id='site'/><costs id='k' preventive='20' corrective='100'/>");
    for (int limit : new int[] {0, 6}) {
      String alarm = "delay=1, limit=" + limit;
      study
          .append(
              "<policy id='alone" + limit + "' kind='continuous-monitoring' subject='c' costs='k'>")
          .append(ProcessStudies.parameters(alarm) + simulated + "</policy>")
          .append(plant("plant" + limit, "continuous-monitoring", alarm, simulated));
    }
    StudyView view = Studies.view(study.toString());
    for (String id : List.of("alone", "plant")) {
      assertFalse(view.model(id + 6, Solution.class).evaluation().hasRate());
      Studies.assertClose(
          20, view.model(id + 0, Solution.class).evaluation().costRate().value(), 0.01);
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
