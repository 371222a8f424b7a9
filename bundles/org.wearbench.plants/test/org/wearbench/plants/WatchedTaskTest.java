package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Message;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Tasks that watch a level cost in a plant of one unit what they cost alone. */
class WatchedTaskTest {
  private static String plant(String id, String kind, String parameters, String simulator) {
    return "<policy id='%s' kind='plant' subject='c' costs='site'><task name='t' subject='c' costs='k' kind='%s'>%s</task>%s</policy>"
        .formatted(id, kind, ProcessStudies.parameters(parameters), simulator);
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
