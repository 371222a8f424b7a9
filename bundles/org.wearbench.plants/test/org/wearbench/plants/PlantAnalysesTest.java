package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.simulated;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.testsupport.Studies;

/** The analyses that take a plant. */
class PlantAnalysesTest {
  private static final String TODAY =
      component("liner", "wiener", "drift=1 sigma=1", "threshold='20'")
          + component("seal", "normal-life", "mean=300 sd=1", "")
          + system(
              "line",
              "series",
              "",
              "<part subject='liner' tag='L1'/><part subject='liner' tag='L2'/><part subject='liner' tag='L3'/><part subject='seal' tag='S1'/>")
          + "<dataset id='today' kind='table'>unit,age,level\nL1,12,15\nL2,12,11\nL3,5,4\nS1,70,\n</dataset>";

  private static String analysis(String kind, String attributes, String settings) {
    return "<analysis id='x' kind='"
        + kind
        + "' subject='plan' "
        + attributes
        + ">"
        + parameters(settings)
        + "</analysis>";
  }

  /** Four mean lives hold 16,000 tests, which is more than a chart can show. */
  @Test
  void aTimelineEndsWhereItsMarksDo() {
    Chart timeline =
        Studies.run(
                component("a", "exponential", "rate=0.01", "failure='hidden'")
                    + system("line", "series", "", "<part subject='a' count='20'/>")
                    + plant(
                        "downtime='1'",
                        "",
                        task("a", "failure-finding", "", "interval=0.5")
                            + "<simulator kind='monte-carlo'><parameter name='maxEvents' value='2e5'/></simulator>"))
            .ok("plan")
            .chart("timeline")
            .orElseThrow();
    assertTrue(timeline.title().contains("the first part of"), timeline.title());
  }

  /** With no delay, a replacement that is called for now comes before any failure. */
  @Test
  void aWatchedUnitIsNotSureToFail() {
    Studies run =
        Studies.run(
            component("liner", "gamma", "shape=1 rate=1", "threshold='20'")
                + system("line", "series", "", "<part subject='liner' tag='L1'/>")
                + "<dataset id='today' kind='table'>unit,age,level\nL1,5,5\n</dataset>"
                + plant(
                    "",
                    "preventive='1' corrective='5'",
                    task("liner", "continuous-monitoring", "", "limit=14 delay=0")
                        + simulated(0.05))
                + analysis("advice", "dataset='today'", ""));
    assertEquals(0, run.cell("x", "advice", 0, "risk"));
  }

  private static final String MAINTAINED =
      TODAY
          + plant(
              "",
              "preventive='1' corrective='5'",
              task("liner", "run-to-failure", "", "")
                  + task("seal", "run-to-failure", "", "")
                  + simulated(0.05))
          + analysis("advice", "dataset='today' ", "maintenance=done");

  /** L1 was read at 15, and a repair then left 0.4 of that. */
  @Test
  void adviceTakesTheMaintenanceOfEachUnit() {
    Studies run =
        Studies.run(
            MAINTAINED
                + "<dataset id='done' kind='table'>unit,time,retained\nL1,12,0.4\n</dataset>");
    assertEquals(6, run.cell("x", "advice", 0, "level"), 1e-12);
    assertEquals(11, run.cell("x", "advice", 1, "level"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"S1, unit S1 has no wear", "L9, names unit \"L9\"", "'', names no unit"})
  void aRecordOfMaintenanceMustNameAUnitThatWears(String unit, String message) {
    String study =
        MAINTAINED
            + "<dataset id='done' kind='table'>time,unit,retained\n12,"
            + unit
            + ",0.4\n</dataset>";
    Studies.run(study).assertFails("x", message);
  }

  /** The seal has no environment, and so needs no row of loads. */
  @Test
  void adviceTakesTheLoadsOfEachUnitAsPlainAdviceDoes() {
    String rule = "age=44";
    Studies run =
        Studies.run(
            "<process id='growth' kind='paris-erdogan'>"
                + parameters("coefficient=0.015 exponent=0.35 stress=3.9 noiseVariance=1 step=1")
                + "</process><component id='crack' process='growth' start='1' threshold='9'><environment kind='markov'>"
                + "<parameter name='stresses' value='0 6'/><parameter name='transitions' value='0.99 0.01; 0.01 0.99'/></environment></component>"
                + component("seal", "normal-life", "mean=300 sd=1", "")
                + system(
                    "line",
                    "series",
                    "",
                    "<part subject='crack' tag='C1'/><part subject='crack' tag='C2'/><part subject='seal' tag='S1'/>")
                + "<dataset id='today' kind='table'>unit,age,level\nC1,40,7.9\nC2,40,7.9\nS1,70,\n</dataset>"
                + "<dataset id='loads' kind='table'>unit,time,state\nC1,0,1\nC1,30,2\nC2,0,1\n</dataset>"
                + "<dataset id='own' kind='table'>time,state\n0,1\n30,2\n</dataset>"
                + plant(
                    "",
                    "preventive='1' corrective='5'",
                    task("crack", "age-replacement", "", rule)
                        + task("seal", "run-to-failure", "", "")
                        + simulated(0.05))
                + analysis("advice", "dataset='today'", "loads=loads")
                + "<policy id='alone' kind='age-replacement' subject='crack' costs='jobs'>"
                + parameters(rule)
                + simulated(0.05)
                + "</policy>"
                + "<analysis id='plain' kind='advice' subject='alone'>"
                + parameters("age=40 level=7.9 loads=own")
                + "</analysis>");
    assertClose(run.value("plain", "risk"), run.cell("x", "advice", 0, "risk"), 1e-6);
    assertTrue(run.cell("x", "advice", 0, "risk") > 2 * run.cell("x", "advice", 1, "risk"));
  }

  /** At three times the load, the level gains 5.2 in a unit of time, with a variance of 1. */
  @Test
  void adviceWarnsOfAUnitThatRunsHotAndOfABlockCalendar() {
    Studies run =
        Studies.run(
            component(
                    "liner",
                    "wiener",
                    "drift=1 sigma=1 covariates=load relations=power conditions=1 effects=-1.5",
                    "threshold='20'")
                + component("seal", "normal-life", "mean=300 sd=1", "")
                + system(
                    "line",
                    "series",
                    "",
                    "<part subject='liner' tag='L1'/><part subject='liner' tag='L2'/><part subject='seal' tag='S1'/>")
                + "<dataset id='today' kind='table'>unit,age,level,load\nL1,1,5,3\nL2,1,5,\nS1,70,,\n</dataset>"
                + plant(
                    "",
                    "preventive='1' corrective='5'",
                    task("liner", "age-replacement", "", "age=6")
                        + task("seal", "block-replacement", "", "interval=100")
                        + simulated(0.05))
                + analysis("advice", "dataset='today'", ""));
    run.assertSays("x", "too late for unit L1", "The dates of the task \"seal\" assume");
    assertEquals(1, run.cell("x", "advice", 0, "risk"), 1e-4);
    assertEquals(0, run.cell("x", "advice", 1, "risk"), 1e-4);
  }

  @Test
  void adviceNamesTheNextStopWhatGoesWithItAndTheSpares() {
    Studies run =
        Studies.run(
            TODAY
                + plant(
                    "setUp='9'",
                    "preventive='1' corrective='5'",
                    row("stock", "liners", "", "level=2 leadTime=1")
                        + task(
                            "liner",
                            "periodic-inspection",
                            "stock='liners'",
                            "interval=4 limit=14 opportunityLimit=10")
                        + task("seal", "age-replacement", "", "age=100 opportunityAge=60")
                        + simulated(0.05))
                + analysis("advice", "dataset='today'", ""));
    run.assertSays(
        "x",
        "The next stop is now, for L1. While the plant is open, also change L2, S1.",
        "Order now: 2 for the stock liners.");
    assertEquals(3, run.value("x", "replaceNow"));
  }

  @Test
  void aForecastStartsFromTodayAndCountsSparesByPeriod() {
    // The seal is 70 old, so it is replaced at 30 and at 130.
    Studies run =
        Studies.run(
            TODAY
                + plant(
                    "",
                    "preventive='7'",
                    row("stock", "seals", "", "level=1")
                        + row("task", "liner", "subject='liner' kind='run-to-failure'", "")
                        + task("seal", "age-replacement", "stock='seals'", "age=100")
                        + simulated(0.05))
                + analysis("fleet-forecast", "dataset='today'", "horizon=140 period=35"));
    assertEquals(14, run.value("x", "cost"), 1e-9);
    assertEquals(2, run.value("x", "seals.spares"), 1e-9);
  }

  private static final String FANS =
      component("a", "exponential", "rate=0.01", "")
          + system("line", "series", "", "<part subject='a'/>")
          + plant("downtime='10'", "", task("a", "run-to-failure", "correctiveTime='25'", ""));

  @Test
  void aSweepVariesTheDurationOfATask() {
    Studies run =
        Studies.run(FANS + analysis("sweep", "", "input=plan.a.correctiveTime values=25 100"));
    assertClose(2, run.cell("x", "sweep", 0, "plan.costRate"), 1e-9);
    assertClose(5, run.cell("x", "sweep", 1, "plan.costRate"), 1e-9);
  }

  @Test
  void aFixedPlanFacesAnotherVersionOfTheStudy() {
    StudyView view = Studies.view(FANS);
    Solution solution = view.model("plan", Solution.class);
    Run run = new Run(1, 1, Catalogues.installed(), Monitor.SILENT);
    Evaluator other =
        CompositePolicy.of(solution)
            .orElseThrow()
            .in(view.with("a-law.rate", 0.04).with("site.downtime", 30), solution, run);
    assertClose(
        15,
        other.evaluate(solution.decision(), Evaluator.Effort.REPORT, run).costRate().value(),
        1e-9);
  }

  @Test
  void theUncertaintyOfADecisionTakesAPlant() {
    String study =
        component("a", "weibull", "shape=3 scale=100", "")
            + system("line", "series", "", "<part subject='a' count='2'/>")
            + plant(
                "downtime='10'",
                "preventive='5' corrective='30'",
                task("a", "age-replacement", "correctiveTime='5'", ""));
    Studies run =
        Studies.run(
            study
                + analysis(
                    "decision-uncertainty",
                    "",
                    "draws=20 inputs=plan.a.correctiveTime ranges=2 9"));
    Quantity.Interval range = run.quantity("x", "plan.a.age").interval().orElseThrow();
    assertTrue(
        range.lower() < run.value("plan", "a.age") && run.value("plan", "a.age") < range.upper());
  }
}
