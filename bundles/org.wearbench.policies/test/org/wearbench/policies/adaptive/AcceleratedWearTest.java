package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/**
 * An environment on wear that is not a crack. The means sum over the count of rough steps, in
 * SciPy.
 */
class AcceleratedWearTest {
  private static final String WEATHER = "stresses=0 1, transitions=0.8 0.2; 0.4 0.6, step=2";
  private static final String GAMMA = "shape=1.5, rate=1.5";

  private static String component(String kind, String wear, String environment) {
    return ProcessStudies.component(kind, wear, "threshold='10'")
        .replaceFirst(
            "/>$",
            "><environment kind='markov'>"
                + ProcessStudies.parameters(environment)
                + "</environment></component>");
  }

  private static String policy(String id, String kind, String parameters) {
    return "<policy id='%s' kind='%s' subject='c' costs='k'>%s</policy>"
        .formatted(id, kind, ProcessStudies.parameters(parameters));
  }

  @Test
  void theLifeAveragesOverTheClock() {
    Subject subject = Studies.view(component("gamma", GAMMA, WEATHER)).model("c", Subject.class);
    Studies.assertClose(8.255550960, subject.life().mean().value(), 1e-5);
    Studies.assertClose(
        1.658855495, Environment.remainingLife(subject, 4, 6, 1).mean().value(), 1e-5);
  }

  /** Four standard errors wrongly fail 6 seeds in 100,000. */
  @Test
  void simulatedUnitsLastAsLongAndTheLoadRunsOn() {
    String run =
        "<costs id='k' corrective='100'/><policy id='r' kind='run-to-failure' subject='c' costs='k'><simulator kind='monte-carlo'/></policy>";
    Studies.assertWithinNoise(
        100 / 8.255550960,
        Studies.run(component("gamma", GAMMA, WEATHER + ", atReplacement=reset") + run)
            .quantity("r", "costRate"));
    // In the long run a third of the time is rough, and a Wiener path needs 10 of its clock.
    Studies.assertWithinNoise(
        10 * (2 + Math.E) / 3,
        Studies.run(component("wiener", "drift=1, sigma=0.5", WEATHER) + run)
            .quantity("r", "costRate"));
  }

  @Test
  void policiesAdaptToTheStress() {
    Studies run =
        Studies.run(
            component("gamma", GAMMA, WEATHER)
                + "<costs id='k' inspection='1' preventive='20' corrective='100'/>"
                + policy("fixed", "periodic-inspection", "interval=2, limit=6.5")
                + policy("limits", "stress-based-limits", "interval=2, limits=6.5 3")
                + policy("dates", "stress-based-intervals", "intervals=2 0.7, limit=6.5")
                + policy("quantile", "quantile-inspection", "reliability=0.99, limit=7")
                + policy("watch", "continuous-monitoring", "limit=7"));
    for (String adapted : List.of("limits", "dates", "quantile", "watch")) {
      assertTrue(run.value(adapted, "costRate") < 0.95 * run.value("fixed", "costRate"), adapted);
    }
  }

  @Test
  void aRecordOfLoadsTellsHowFarTheClockHasRun() {
    String wear = "shape=0.2, rate=1.5, exponent=2";
    Subject loaded =
        Studies.view(component("gamma", wear, "stresses=0 1, transitions=0.5 0.5; 0 1, step=2"))
            .model("c", Subject.class);
    LoadPath record = new LoadPath();
    record.change(2, 1);
    Belief known =
        new UnitHistory(
                Readings.of("A", new double[] {3}, new double[] {4}),
                Optional.of(record),
                List.of())
            .belief(loaded);
    LifeLaw calm =
        ProcessStudies.subject("gamma", wear, "threshold='10'").remainingLife(2 + Math.E, 4);
    Studies.assertClose(calm.quantile(0.5) / Math.E, known.remainingLife().quantile(0.5), 1e-6);
  }

  /** Four standard errors wrongly fail 6 seeds in 100,000. */
  @Test
  void aLifeUnderShocksStartsInTheFirstState() {
    String shocks =
        "<shocks kind='two-level'>"
            + ProcessStudies.parameters("level=5, low=1e-12, high=2e-12")
            + "</shocks>";
    Approximation mean =
        Studies.view(
                component("gamma", GAMMA, WEATHER).replace("</component>", shocks + "</component>"))
            .model("c", Subject.class)
            .life()
            .mean();
    assertEquals(8.255550960, mean.value(), 4 * mean.error());
    assertTrue(mean.error() < 0.01 * mean.value(), mean::toString);
  }

  @Test
  void theStepMustBeGiven() {
    Studies.run(component("gamma", GAMMA, "stresses=0, transitions=1"))
        .assertFails("c", "its own step");
  }
}
