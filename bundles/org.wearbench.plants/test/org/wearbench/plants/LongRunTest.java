package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.plants.PlantStudies.assertAgrees;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.cost;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.simulated;
import static org.wearbench.plants.PlantStudies.solve;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.Studies;

/** Long-run costs against closed forms, and the exact method against the simulator. */
class LongRunTest {
  private static final String VALVES =
      component("a", "weibull", "shape=1.5 scale=300", "failure='hidden'")
          + component("b", "lognormal", "mu=5.5 sigma=0.7", "failure='hidden'")
          + component("c", "weibull", "shape=2 scale=400", "");

  @Test
  void aChanceOfFailureOnDemandOfOneInAHundredThousandIsExact() {
    double x = 5e-7 * 8760;
    double expected = x * x / 3 - x * x * x / 4 + 7 * Math.pow(x, 4) / 60;
    String study =
        component("a", "exponential", "rate=5e-7", "failure='hidden'")
            + system("line", "parallel", "", "<part subject='a' count='2'/>")
            + plant("", "", task("a", "failure-finding", "", "interval=8760"));
    assertClose(expected, Studies.run(study).value("plan", "unavailability"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"failure-finding, 120", "block-replacement, 90", "failure-finding, 103.923048454"})
  void theExactMethodAgreesWithTheSimulator(String kind, double interval) {
    String line =
        VALVES
            + system("pair", "parallel", "", "<part subject='a' count='2'/><part subject='b'/>")
            + system("line", "series", "", "<part subject='pair'/><part subject='c'/>");
    String tasks =
        task("a", "failure-finding", "", "interval=60")
            + task("b", kind, "", "interval=" + interval)
            + task("c", "age-replacement", "preventiveTime='0.1' correctiveTime='0.5'", "age=300");
    String prices = "inspection='1' preventive='5' corrective='20' downtime='0.1'";
    Evaluation exact = cost(line + plant("downtime='100'", prices, tasks));
    Evaluation simulated = cost(line + plant("downtime='100'", prices, tasks + simulated(0.005)));
    assertFalse(exact.costRate().simulated());
    assertAgrees(exact.costRate().value(), simulated.costRate());
    assertAgrees(exact.availability().value(), simulated.availability());
  }

  @Test
  void aSimulatedCommonCauseAgreesWithItsFormula() {
    String line =
        component("a", "exponential", "rate=0.002", "failure='hidden'")
            + system("line", "k-out-of-n", "required=2 beta=0.3", "<part subject='a' count='3'/>");
    String task = task("a", "failure-finding", "", "interval=100");
    // R(s) = exp(−βλs)·(3r² − 2r³), with r = exp(−(1 − β)λs), averaged over one interval.
    DoubleUnaryOperator mean = x -> -Math.expm1(-x) / x;
    double expected = 1 - 3 * mean.applyAsDouble(0.34) + 2 * mean.applyAsDouble(0.48);
    assertAgrees(expected, cost(line + plant("downtime='1'", "", task)).costRate());
    assertAgrees(
        expected, cost(line + plant("downtime='1'", "", task + simulated(0.01))).costRate());
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    StudySpec study =
        Studies.spec(
            VALVES
                + system("line", "parallel", "", "<part subject='c' count='3'/>")
                + plant(
                    "downtime='50' setUp='9'",
                    "preventive='5' corrective='40'",
                    row("crew", "fitters", "", "size= wage=0.05")
                        + task("c", "age-replacement", "crew='fitters' correctiveTime='b-law'", "")
                        + simulated(0.03)));
    IntFunction<Result> on =
        threads ->
            new Engine(Catalogues.installed())
                .run(study, List.of("plan"), threads, Monitor.SILENT)
                .element("plan")
                .orElseThrow()
                .result();
    Result one = on.apply(1);
    Result three = on.apply(3);
    assertEquals(one.values(), three.values());
    assertEquals(one.tables(), three.tables());
    assertTrue(one.value("fitters.size").isPresent());
  }

  @Test
  void theSearchFindsCalendarsThatCoincide() {
    String line =
        component("a", "weibull", "shape=4 scale=1000", "")
            + component("b", "weibull", "shape=4 scale=1200", "")
            + system("line", "series", "", "<part subject='a'/><part subject='b'/>");
    Values best =
        solve(
                line
                    + plant(
                        "setUp='100'",
                        "preventive='20' corrective='900'",
                        task("a", "block-replacement", "", "")
                            + task("b", "block-replacement", "", "")
                            + simulated(0.02)))
            .decision();
    assertClose(best.number("a.interval"), best.number("b.interval"), 1e-13);
  }

  @Test
  void theSearchOfOneUnitFindsThePlainOptimumUnderAConstraint() {
    String line =
        component("a", "weibull", "shape=2 scale=300", "failure='hidden'")
            + system("line", "series", "", "<part subject='a'/>");
    StudyView view =
        Studies.view(
            line
                + plant(
                    "minAvailability='0.97' downtime='1'",
                    "inspection='4' corrective='20'",
                    task("a", "failure-finding", "", ""))
                + "<costs id='all' minAvailability='0.97' downtime='1' inspection='4' corrective='20'/><policy id='plain' kind='failure-finding' subject='a' costs='all'/>");
    Evaluation plant = view.model("plan", Solution.class).evaluation();
    assertClose(
        view.model("plain", Solution.class).evaluation().costRate().value(),
        plant.costRate().value(),
        1e-3);
    assertTrue(plant.availability().value() >= 0.97);
  }

  @Test
  void aSearchCanBeStoppedAtItsBestPlanWhichStandsUntilItIsForgotten() {
    StudySpec study =
        Studies.spec(
            VALVES
                + system("line", "series", "", "<part subject='c' count='2'/>")
                + plant(
                    "setUp='9'",
                    "preventive='5' corrective='90'",
                    task("c", "age-replacement", "", "") + simulated(0.03)));
    Engine engine = new Engine(Catalogues.installed());
    Function<Monitor, List<String>> warnings =
        monitor ->
            engine
                .run(study, List.of("plan"), 1, monitor)
                .element("plan")
                .orElseThrow()
                .result()
                .messages(Message.Severity.WARNING);
    assertTrue(
        warnings
            .apply(
                new Monitor() {
                  @Override
                  public boolean accepts(String bestSoFar) {
                    return bestSoFar.contains("c.age = ");
                  }
                })
            .get(0)
            .contains("stopped early"));
    assertTrue(warnings.apply(Monitor.SILENT).get(0).contains("stopped early"));
    engine.forgetStoppedSearches();
    assertEquals(List.of(), warnings.apply(Monitor.SILENT));
  }

  @Test
  void averagingOverLikeUnitsKeepsTheMean() {
    String line =
        VALVES
            + system("stage", "k-out-of-n", "required=2", "<part subject='c' count='3'/>")
            + system("pair", "parallel", "", "<part subject='c' count='2'/>")
            + system(
                "line", "series", "", "<part subject='stage' count='4'/><part subject='pair'/>");
    // A demand that limits nothing changes no figure, but has each outage entered as it happens.
    Function<String, Evaluation> with =
        demand ->
            cost(
                line
                    + plant(
                        "downtime='1'",
                        "",
                        parameters(demand)
                            + row("crew", "f", "", "size=1")
                            + task(
                                "c",
                                "age-replacement",
                                "crew='f' preventiveTime='4' correctiveTime='15'",
                                "age=300")
                            + simulated(0.01)));
    Approximation averaged = with.apply("").costRate();
    Approximation plain = with.apply("demand=1").costRate();
    assertEquals(plain.value(), averaged.value(), plain.margin(averaged, 4));
  }
}
