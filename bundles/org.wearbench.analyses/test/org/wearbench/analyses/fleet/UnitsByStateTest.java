package org.wearbench.analyses.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Remaining life and advice from a grade. References are from a forward pass in SciPy. */
class UnitsByStateTest {
  private static final String CHAIN =
      "rates=0 0.1 0 0; 0 0 0.2 0.02; 0 0 0 0.4; 0 0 0 0, states=new worn cracked broken, ";
  private static final String MARKOV =
      ProcessStudies.component("markov", CHAIN + "scores=0 0.25 0.5 1", "");
  private static final String GRADED =
      ProcessStudies.component(
          "graded",
          "intercepts=-3 -2.5 -2, covariates=load, effects=0.5; 0.4; 0, scenario=0 0; 30 3",
          "");

  private static String analysis(String id, String kind, String attributes, String parameters) {
    return "<analysis id='%s' kind='%s' %s>%s</analysis>"
        .formatted(id, kind, attributes, ProcessStudies.parameters(parameters));
  }

  private static String life(String id, String parameters) {
    return analysis(id, "remaining-life", "subject='c'", parameters);
  }

  @Test
  void aScoreTellsTheRemainingLife() {
    Studies run =
        Studies.run(
            MARKOV
                + life("worn", "level=0.25")
                + life("none", "level=0.3")
                + life("down", "level=1"));
    Studies.assertClose(1.5 / 0.22, run.value("worn", "meanLife"), 1e-9);
    run.assertFails("none", "0, 0.25, 0.5, 1");
    assertEquals(0, run.value("down", "meanLife"));
  }

  @Test
  void statesWithOneScoreAreWeighedByTheAge() {
    Studies run =
        Studies.run(
            ProcessStudies.component("markov", CHAIN + "scores=0 0 0.5 1", "")
                + life("now", "age=5, level=0"));
    double fresh = Math.exp(-0.5);
    double worn = 0.1 / 0.12 * (Math.exp(-0.5) - Math.exp(-1.1));
    Studies.assertClose(
        1.5 / 0.22 + 10 * fresh / (fresh + worn), run.value("now", "meanLife"), 1e-9);
  }

  @Test
  void shocksShortenTheLifeFromAState() {
    String shocks =
        "><shocks kind='two-level'>"
            + ProcessStudies.parameters("level=0.1, low=0.1, high=0.1")
            + "</shocks></component>";
    Studies run = Studies.run(MARKOV.replaceFirst("/>$", shocks) + life("now", "age=3, level=0.5"));
    Studies.assertClose(2, run.value("now", "meanLife"), 1e-7);
  }

  @Test
  void aUnitsOwnConditionsCount() {
    Studies run =
        Studies.run(
            GRADED
                + "<dataset id='d' kind='table'>unit,month,state,load\nA,0,0,1\nA,10,1,4</dataset>"
                + life("usual", "age=10, level=1")
                + life("ageless", "level=1")
                + analysis("own", "remaining-life", "subject='c' dataset='d'", ""));
    Studies.assertClose(15.86490137, run.value("usual", "meanLife"), 1e-8);
    Studies.assertClose(11.64702220, run.value("own", "meanLife"), 1e-8);
    run.assertFails("ageless", "Give the unit's age");
  }

  @Test
  void adviceAndForecastsGoByTheStateSeen() {
    Studies run =
        Studies.run(
            MARKOV
                + "<dataset id='d' kind='table'>unit,age,state\nA,4,worn\nB,6,cracked\nB,4,new\nC,4,cens</dataset>"
                + "<costs id='k' inspection='1' preventive='40' corrective='150'/>"
                + "<policy id='look' kind='periodic-inspection' subject='c' costs='k'>"
                + ProcessStudies.parameters("interval=2, limit=0.5")
                + "</policy><policy id='watch' kind='continuous-monitoring' subject='c' costs='k'>"
                + ProcessStudies.parameters("delay=1, limit=0.5")
                + "</policy>"
                + analysis("all", "advice", "subject='look' dataset='d'", "")
                + analysis("a", "advice", "subject='look' dataset='d'", "unit=A")
                + analysis("b", "advice", "subject='watch' dataset='d'", "unit=B")
                + analysis("calm", "advice", "subject='watch' dataset='d'", "unit=A")
                + analysis("year", "fleet-forecast", "subject='watch' dataset='d'", "horizon=2"));
    assertEquals(1, run.value("all", "replaceNow"));
    assertEquals(6, run.value("a", "date"));
    assertEquals(7, run.value("b", "date"));
    Studies.assertClose(-Math.expm1(-0.4), run.value("b", "risk"), 1e-9);
    run.assertSays("calm", "keep watching");
    run.ok("year");
  }
}
