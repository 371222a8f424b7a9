package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.MonitoringStudies.COSTS;
import static org.wearbench.testsupport.MonitoringStudies.CRACK;
import static org.wearbench.testsupport.MonitoringStudies.GAMMA;
import static org.wearbench.testsupport.MonitoringStudies.LIMITS;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.gaussian;
import static org.wearbench.testsupport.MonitoringStudies.part;
import static org.wearbench.testsupport.MonitoringStudies.process;
import static org.wearbench.testsupport.MonitoringStudies.simulated;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.CrackCases;
import org.wearbench.testsupport.Studies;

/**
 * Adaptive policies on processes other than cracks, and every inspection policy behind a sensor.
 */
class AdaptivePolicyTest {
  /**
   * The expected rates come from Markov renewal equations on 600 cells of level, solved with scipy;
   * halving the cells moves them by less than 0.0005.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quantile-inspection | reliability=0.9,limit=7 | hidden | 8.5955",
        "dynamic-replacement | interval=2 | hidden | 8.5140",
        "dynamic-replacement | interval=2 | evident | 8.3118"
      })
  void aMeasuredGammaProcessMatchesItsRenewalEquations(
      String kind, String parameters, String failure, double expected) {
    Studies study =
        Studies.run(
            GAMMA
                + component(LIMITS.replace("hidden", failure))
                + COSTS
                + simulated("plan", kind, parameters, 0.0025));
    CrackCases.assertAgrees(expected, 0.0005, study.quantity("plan", "costRate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "periodic-inspection | interval=1,limit=8",
        "residual-life-inspection | interval=1,residualLife=2",
        "quantile-inspection | reliability=0.97,limit=8",
        "dynamic-replacement | interval=1"
      })
  void aSharpSensorCostsNothingAndFilteringBeatsARoughOne(String kind, String parameters) {
    Function<String, Quantity> cost =
        sensor ->
            Studies.run(
                    process("wiener", "drift=1,sigma=0.4")
                        + component(LIMITS, sensor)
                        + COSTS
                        + simulated("plan", kind, parameters, 0.004))
                .quantity("plan", "costRate");
    Quantity direct = cost.apply("");
    CrackCases.assertAgrees(
        direct.value(), CrackCases.error(direct), cost.apply(gaussian("sd=0.01")));
    Quantity filtered = cost.apply(gaussian("sd=2"));
    assertTrue(direct.value() < filtered.value());
    assertTrue(
        CrackCases.score(
                filtered.value(),
                CrackCases.error(filtered),
                cost.apply(gaussian("sd=2,basis=raw")))
            > 4);
  }

  @Test
  void theFilterFollowsARepair() {
    Function<String, Quantity> cost =
        sensor ->
            Studies.run(
                    GAMMA
                        + component(LIMITS, gaussian(sensor))
                        + COSTS
                        + simulated(
                            "plan",
                            "imperfect-maintenance",
                            "interval=2,limit=7,retained=0.5",
                            0.02))
                .quantity("plan", "costRate");
    Quantity truth = cost.apply("sd=0.1,basis=true");
    CrackCases.assertAgrees(truth.value(), CrackCases.error(truth), cost.apply("sd=0.1"));
  }

  @Test
  void shocksThatNeverComeLeaveTheLoadInSight() {
    Function<String, Quantity> cost =
        shocks ->
            Studies.run(
                    CRACK
                        + component(
                            LIMITS,
                            part(
                                "environment",
                                "markov",
                                "stresses=0 1.5,transitions=0.9 0.1;0.1 0.9"),
                            shocks,
                            gaussian("sd=3"))
                        + COSTS
                        + simulated("plan", "periodic-inspection", "interval=1,limit=5", 0.005))
                .quantity("plan", "cycleLength");
    Quantity calm = cost.apply("");
    CrackCases.assertAgrees(
        calm.value(),
        CrackCases.error(calm),
        cost.apply(part("shocks", "two-level", "level=5,low=1e-9,high=1e-9")));
  }
}
