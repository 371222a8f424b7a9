package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.plants.PlantStudies.assertAgrees;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.cost;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.simulated;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.numerics.Approximation;

/** Evident, deferred and hidden failures in a plant, against values that owe nothing to it. */
class FailureDetectionTest {
  /** Both are down at t with the chance (1 − exp(−t/100))², whose mean over 50 is integrated. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void deferredFailuresWaitForACommonCalendar(boolean simulated) {
    double failed = -Math.expm1(-0.5);
    double down = 1 - 4 * failed - Math.expm1(-1);
    Evaluation cost =
        cost(
            component("a", "exponential", "rate=0.01", "failure='deferred'")
                + system("line", "parallel", "", "<part subject='a' count='2'/>")
                + plant(
                    "downtime='30'",
                    "inspection='99' preventive='10' corrective='40'",
                    task("a", "block-replacement", "", "interval=50")
                        + (simulated ? simulated(0.01) : "")));
    assertAgrees(2 * (10 + 30 * failed) / 50 + 30 * down, cost.costRate());
    assertAgrees(1 - down, cost.availability());
  }

  /**
   * Two of three pumps and a liner, with one fitter, one spare, opportunities and every price. The
   * values and their standard errors are those of a SimPy model, over a million units of time. Four
   * standard errors wrongly fail a figure for 6 seeds in 100,000.
   */
  @ParameterizedTest
  @CsvSource({
    "deferred, age-replacement, age=90 opportunityAge=70, 0, '', 24.553, 0.095, 0.09296, 0.00103",
    "deferred, block-replacement, interval=90, 0, '', 24.689, 0.137, 0.10583, 0.00162",
    "hidden, age-replacement, age=90 opportunityAge=70, 1, demand=100, 29.030, 0.111, 0.09282, 0.00116",
    "evident, age-replacement, age=90 opportunityAge=70, 1, demand=110, 24.834, 0.062, 0.03996, 0.00042"
  })
  void aPlantWithEverythingSharedAgreesWithAnotherSimulator(
      String failure,
      String kind,
      String settings,
      int priority,
      String demand,
      double rate,
      double rateError,
      double down,
      double downError) {
    String work = "crew='fitter' preventiveTime='2' correctiveTime='repair-law'";
    Evaluation cost =
        cost(
            component("pump", "weibull", "shape=2.2 scale=120", "failure='" + failure + "'")
                + component(
                    "liner",
                    "gamma",
                    "shape=0.1 rate=1",
                    "threshold='11' failure='" + failure + "'")
                + component("repair", "lognormal", "mu=1.5 sigma=0.5", "")
                + system(
                    "pumps",
                    "k-out-of-n",
                    "required=2",
                    "<part subject='pump' count='3' capacity='40'/>")
                + system("line", "series", "", "<part subject='pumps'/><part subject='liner'/>")
                + "<costs id='liner-prices' inspection='15' preventive='200' corrective='800'/>"
                + plant(
                    "downtime='60' setUp='150'",
                    "preventive='100' corrective='400' downtime='3'",
                    parameters(demand)
                        + task("pump", kind, work + " stock='shelf'", settings)
                        + row(
                            "task",
                            "liner",
                            "subject='liner' kind='periodic-inspection' costs='liner-prices' "
                                + work,
                            "interval=20 limit=8 opportunityLimit=6 priority=" + priority)
                        + row("crew", "fitter", "", "size=1 wage=1.5")
                        + row("stock", "shelf", "", "level=1 leadTime=25 holding=0.7")));
    assertWithinNoise(rate, rateError, cost.costRate());
    assertWithinNoise(1 - down, downError, cost.availability());
  }

  private static void assertWithinNoise(double expected, double error, Approximation actual) {
    assertEquals(expected, actual.value(), 4 * Math.hypot(error, actual.error()));
  }
}
