package org.wearbench.policies.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Policies on states. References are from matrix exponentials and a forward pass, in SciPy. */
class ReplaceByStateTest {
  private static final String MARKOV =
      ProcessStudies.component(
          "markov",
          "rates=0 0.1 0 0; 0 0 0.2 0.02; 0 0 0 0.4; 0 0 0 0, scores=0 0.25 0.5 1",
          "failure='hidden'");
  private static final String GRADED =
      ProcessStudies.component(
          "graded",
          "intercepts=-3 -2.5 -2, covariates=load, effects=0.5; 0.4; 0, scenario=0 0; 30 3",
          "");

  private static String policy(String id, String kind, String parameters) {
    return "<policy id='%s' kind='%s' subject='c' costs='k'>%s</policy>"
        .formatted(id, kind, ProcessStudies.parameters(parameters));
  }

  private static Studies run(String elements) {
    return Studies.run(
        "<costs id='k' inspection='1' preventive='40' corrective='150' downtime='30'/>" + elements);
  }

  @Test
  void theSearchTakesOnlyTheScoresThatExist() {
    Studies run =
        run(
            MARKOV
                + policy("periodic", "periodic-inspection", "")
                + policy("best", "best-possible", "")
                + policy("past", "periodic-inspection", "limit=2")
                + policy("reduce", "imperfect-maintenance", "retained=0.5"));
    assertEquals(0.25, run.value("periodic", "limit"));
    Studies.assertClose(4.799588576, run.value("periodic", "costRate"), 1e-6);
    Studies.assertClose(4.770656869, run.value("best", "costRate"), 1e-4);
    run.assertSays("periodic", "two methods agree");
    run.assertSays("best", "two methods agree");
    run.assertFails("past", "past the failure threshold");
    run.assertFails("reduce", "has states");
  }

  @Test
  void gradesFollowTheScenario() {
    Studies run =
        run(
            GRADED
                + policy("given", "periodic-inspection", "interval=4, limit=2")
                + policy("periodic", "periodic-inspection", "")
                + policy("best", "best-possible", ""));
    Studies.assertClose(2.939889504, run.value("given", "costRate"), 1e-8);
    run.assertSays("given", "two methods agree");
    run.assertSays("best", "two methods agree");
    assertTrue(run.value("best", "costRate") < run.value("periodic", "costRate"));
  }
}
