package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.policy.Solution;

/** Plants of some hundreds of units, whose timers are kept in buckets, against exact answers. */
class LargePlantValidation {
  private static final int UNITS = 300;
  private static final double RATE = 0.001;
  private static final String FAN = component("a", "exponential", "rate=" + RATE, "");
  private static final String PARTS = "<part subject='a' count='" + UNITS + "' capacity='1'/>";

  /** The mean of a figure over the states of a birth and death chain. */
  private static double mean(
      int last, IntToDoubleFunction birth, IntToDoubleFunction death, IntToDoubleFunction figure) {
    double weight = 1;
    double total = 0;
    double sum = 0;
    for (int state = 0; state <= last; state++) {
      total += weight;
      sum += weight * figure.applyAsDouble(state);
      weight *= birth.applyAsDouble(state) / death.applyAsDouble(state + 1);
    }
    return sum / total;
  }

  @Test
  void aBusyCrewLosesOutput() {
    double lost =
        mean(
            UNITS,
            down -> RATE * (UNITS - down),
            down -> Math.min(down, 4) / 11.0,
            down -> down > 10 ? 1 : Math.max(0, down - 5) / 295.0);
    assertAgrees(
        lost,
        cost(FAN
                + component("job", "exponential", "rate=" + 1 / 11.0, "")
                + system("line", "k-out-of-n", "required=290", PARTS)
                + plant(
                    "downtime='1'",
                    "",
                    parameters("demand=295")
                        + task("a", "run-to-failure", "crew='f' correctiveTime='job-law'", "")
                        + row("crew", "f", "", "size=4")
                        + simulated(0.02)))
            .costRate());
  }

  /** The odds of being down are the sum of each unit's repair time over its mean life. */
  @Test
  void aSeriesAgesOnlyWhileItRuns() {
    double odds = UNITS * 2 / (500 * Math.sqrt(Math.PI));
    assertAgrees(
        1 / (1 + odds),
        cost(component("a", "weibull", "shape=2 scale=1000", "")
                + system("line", "series", "", PARTS)
                + plant(
                    "downtime='1'",
                    "",
                    parameters("ageing=running")
                        + task("a", "run-to-failure", "correctiveTime='2'", "")))
            .availability());
  }

  /** A cold pair whose repairs never wait is Erlang's loss system, whatever their law. */
  @Test
  void coldPairsEachCarryTheirShare() {
    assertAgrees(
        mean(2, down -> RATE, down -> down / 400.0, down -> down / 2),
        cost(FAN
                + system("pair", "standby", "", "<part subject='a' count='2'/>")
                + system("line", "parallel", "", "<part subject='pair' count='150' capacity='1'/>")
                + plant(
                    "downtime='1'",
                    "",
                    parameters("demand=150")
                        + task("a", "run-to-failure", "correctiveTime='400'", "")
                        + simulated(0.01)))
            .costRate());
  }

  @Test
  void allProofTestsFallOnOneDate() {
    double interval = 5;
    double down = 1 + Math.expm1(-RATE * interval) / (RATE * interval);
    assertAgrees(
        40 * down - Math.expm1(-UNITS * RATE * interval) / interval,
        cost(component("a", "exponential", "rate=" + RATE, "failure='hidden'")
                + system("line", "parallel", "", PARTS)
                + plant(
                    "downtime='40' setUp='1'",
                    "",
                    parameters("demand=" + UNITS)
                        + task("a", "failure-finding", "", "interval=" + interval)))
            .costRate());
  }

  /** The law of the spares on order depends only on the mean lead time (Palm's theorem). */
  @Test
  void theBestStockIsFoundUnderARandomLeadTime() {
    double lead = Math.exp(3 + 0.32);
    IntToDoubleFunction rate =
        level ->
            mean(
                UNITS,
                ordered -> RATE * (UNITS - Math.max(0, ordered - level)),
                ordered -> ordered / lead,
                ordered -> 9 * Math.max(0, ordered - level) + Math.max(0, level - ordered));
    Solution found =
        solve(
            FAN
                + component("lead", "lognormal", "mu=3 sigma=0.8", "")
                + system("line", "parallel", "", PARTS)
                + plant(
                    "",
                    "downtime='9'",
                    task("a", "run-to-failure", "stock='s'", "")
                        + row("stock", "s", "", "leadTime=lead-law holding=1")));
    int best =
        IntStream.range(0, 30)
            .boxed()
            .min(Comparator.comparingDouble(rate::applyAsDouble))
            .orElseThrow();
    assertEquals(best, found.decision().integer("s.level"));
    assertAgrees(rate.applyAsDouble(best), found.evaluation().costRate());
  }
}
