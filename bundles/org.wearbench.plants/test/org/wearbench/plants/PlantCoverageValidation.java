package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.simulated;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Digits;
import org.wearbench.core.Monitor;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.testsupport.Studies;

/**
 * The 95 % interval of a simulated cost covers the exact one, as of a birth and death chain. Over
 * 1,000 seeds, a true 95 % falls outside 93 to 97 % about once in 250 times.
 */
class PlantCoverageValidation {
  private static final int SEEDS = 1000;
  private static final int UNITS = 20;
  private static final double RATE = 0.001;

  @ParameterizedTest
  @ValueSource(doubles = {56, 20})
  void theIntervalCovers(double repairTime) {
    double[] chances = new double[UNITS + 1];
    chances[0] = 1;
    for (int down = 1; down <= UNITS; down++) {
      chances[down] = chances[down - 1] * (UNITS - down + 1) * RATE * repairTime;
    }
    double sum = Arrays.stream(chances).sum();
    double down =
        IntStream.rangeClosed(0, UNITS).mapToDouble(count -> count * chances[count] / sum).sum();
    double exact = 100 * down / UNITS + 500 * RATE * (UNITS - down);
    StudySpec study =
        Studies.spec(
            component("a", "exponential", "rate=" + RATE, "")
                + component("repair", "exponential", "rate=" + 1 / repairTime, "")
                + system(
                    "line",
                    "parallel",
                    "",
                    "<part subject='a' count='" + UNITS + "' capacity='1'/>")
                + plant(
                    "downtime='100'",
                    "corrective='500'",
                    parameters("demand=" + UNITS)
                        + row("crew", "c", "", "size=1")
                        + task("a", "run-to-failure", "crew='c' correctiveTime='repair-law'", "")
                        + simulated(0.015)));
    assertCovers(exact, study, "Crew busy for " + Digits.percent(1 - 1 / sum));
  }

  /**
   * Units that share nothing are renewal processes, and both control variates are in play. The mean
   * service of a Rayleigh life up to its scale is √π erf(1) / 2 of that.
   */
  @Test
  void theIntervalCoversWithControlVariates() {
    double failures = -Math.expm1(-1);
    double work = failures * Math.exp(2 + 0.5) + (1 - failures);
    double exact = (UNITS * (5 + 15 * failures) + 100 * work) / (74.6824132812427 + work);
    assertCovers(
        exact,
        Studies.spec(
            component("a", "weibull", "shape=2 scale=100", "")
                + component("repair", "lognormal", "mu=2 sigma=1", "")
                + system(
                    "line",
                    "parallel",
                    "",
                    "<part subject='a' count='" + UNITS + "' capacity='1'/>")
                + plant(
                    "downtime='100'",
                    "preventive='5' corrective='20'",
                    parameters("demand=" + UNITS)
                        + task(
                            "a",
                            "age-replacement",
                            "preventiveTime='1' correctiveTime='repair-law'",
                            "age=100")
                        + simulated(0.015))),
        "Age replacement");
  }

  /**
   * About 16 failures are seen, and their repairs are so skewed that most samples miss the long
   * ones. No symmetric interval is exact then; a true 93 % falls below 90 % once in 5,000 times.
   */
  @Test
  void theIntervalAllowsForRareAndLongRepairs() {
    double failures = -Math.expm1(-1e-3);
    double work = failures * Math.exp(2);
    double service = 10 * (1 - 1e-3 / 4 + 1e-6 / 14);
    long covered =
        covered(
            2 * (10 + 90 * failures + 20 * work) / (service + work),
            Studies.spec(
                component("a", "weibull", "shape=3 scale=100", "")
                    + component("repair", "lognormal", "mu=0 sigma=2", "")
                    + system("line", "parallel", "", "<part subject='a' count='2'/>")
                    + plant(
                        "downtime='0'",
                        "preventive='10' corrective='100' downtime='20'",
                        task("a", "age-replacement", "correctiveTime='repair-law'", "age=10")
                            + simulated(0.02))),
            "Rare and long repairs");
    assertTrue(covered >= 0.9 * SEEDS && covered <= 0.97 * SEEDS, covered + " of " + SEEDS);
  }

  private static void assertCovers(double exact, StudySpec study, String name) {
    long covered = covered(exact, study, name);
    assertTrue(covered >= 0.93 * SEEDS && covered <= 0.97 * SEEDS, covered + " of " + SEEDS);
  }

  private static long covered(double exact, StudySpec study, String name) {
    long covered =
        IntStream.range(0, SEEDS)
            .mapToObj(
                seed ->
                    new Engine(Catalogues.installed())
                        .view(
                            new StudySpec(study.root().with("seed", "" + seed), study.file()),
                            Monitor.SILENT)
                        .model("plan", Solution.class)
                        .evaluation()
                        .costRate())
            .filter(cost -> Math.abs(cost.value() - exact) <= 1.96 * cost.error())
            .count();
    System.out.println(name + ": covered in " + covered + " of " + SEEDS);
    return covered;
  }
}
