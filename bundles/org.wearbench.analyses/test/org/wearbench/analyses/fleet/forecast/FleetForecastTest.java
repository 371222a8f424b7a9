package org.wearbench.analyses.fleet.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Each comparison with a simulation allows four standard errors: a false alarm in 16,000. */
class FleetForecastTest {
  static final String PRICES = "preventive=10 corrective=100 inspection=1 downtime=7 repair=5";

  private static StudyDraft register(String rows) {
    return new StudyDraft().data("fleet", "lifetimes", "Age,Status,Count " + rows);
  }

  static Studies forecast(StudyDraft study, String subject, String parameters) {
    return study
        .analysis("f", "fleet-forecast", "subject=" + subject + " dataset=fleet", parameters)
        .run();
  }

  private static void assertLimits(double lower, double upper, double slack, Quantity total) {
    assertEquals(lower, total.interval().orElseThrow().lower(), slack);
    assertEquals(upper, total.interval().orElseThrow().upper(), slack);
  }

  @Test
  void withoutRenewalEachUnitFailsOnce() {
    Studies run =
        forecast(
            register("5,running,60 20,running,40 7,failed,9")
                .component("c", "weibull", "shape=2 scale=20"),
            "c",
            "horizon=10 period=4");
    assertClose(
        60 * -Math.expm1(-0.5) + 40 * -Math.expm1(-1.25), run.value("f", "failures"), 1e-12);
    assertEquals(0, run.value("f", "replacements"));
    assertEquals(100, run.value("f", "units"));
    assertEquals(10, run.cell("f", "periods", 2, "to"));
    // The sum of the two binomial laws, by convolution.
    assertLimits(44, 60, 1, run.quantity("f", "failures"));
  }

  /** The limits are the quantiles of Poisson laws of mean 8, 8,000 and, among many units, 4. */
  @ParameterizedTest
  @CsvSource({"20, 0.1, 4, 13, 1", "20000, 0.1, 7853, 8147, 8", "1000000, 1e-6, 1, 8, 0"})
  void randomFailuresArePoisson(int units, double rate, double lower, double upper, double slack) {
    // A discount far above the rate makes the policy's own cost a rare event, slow to simulate.
    double discount = 2 * rate;
    Studies run =
        forecast(
            register("3,running," + units)
                .component("c", "exponential", "rate=" + rate)
                .costs(PRICES + " discountRate=" + discount)
                .policy("p", "run-to-failure", "c", ""),
            "p",
            "horizon=4 period=1");
    assertClose(4 * units * rate, run.value("f", "failures"), 1e-5);
    assertClose(
        100 * units * rate * -Math.expm1(-4 * discount) / discount, run.value("f", "cost"), 1e-5);
    assertLimits(lower, upper, slack, run.quantity("f", "failures"));
  }

  @Test
  void plannedDatesFallInTheirOwnPeriods() {
    Studies run =
        forecast(
            register("0.1,running,1 0.3,running,10 0.5,running,100")
                .component("c", "weibull", "shape=8 scale=100")
                .costs(PRICES)
                .policy("p", "age-replacement", "c", "age=0.3"),
            "p",
            "horizon=0.6 period=0.1");
    assertArrayEquals(
        new double[] {110, 0, 1, 110, 0, 1},
        IntStream.range(0, 6)
            .mapToDouble(i -> run.cell("f", "periods", i, "replacements"))
            .toArray(),
        1e-9);
    assertEquals(110, run.value("f", "overdue"));
    assertLimits(222, 222, 0, run.quantity("f", "replacements"));
  }

  @Test
  void readingsSetEachUnitsChanceAndWhatIsOverdue() {
    StudyDraft study =
        new StudyDraft()
            .data("fleet", "degradation", "Unit,Time,Wear a,0,0 a,4,3 b,0,0 b,6,8 c,0,0 c,9,11")
            .component("c", "gamma", "shape=1.5 rate=1.5", "threshold=10")
            .costs(PRICES)
            .policy("p", "periodic-inspection", "c", "interval=5 limit=7")
            .analysis(
                "kept", "fleet-forecast", "subject=p dataset=fleet", "horizon=1.5 period=0.5");
    Studies run = forecast(study, "c", "horizon=3");
    assertClose(
        IncompleteGamma.upper(4.5, 10.5) + IncompleteGamma.upper(4.5, 3),
        run.value("f", "failures"),
        1e-9);
    run.assertSays("f", "1 unit to have failed");
    // b is past the limit, and a is next inspected at age 5.
    assertEquals(10, run.cell("kept", "periods", 0, "cost"), 0.05);
    assertEquals(0, run.cell("kept", "periods", 1, "costUpper"));
    assertEquals(1, run.cell("kept", "periods", 2, "costLower"));
  }

  @Test
  void aRepairedUnitGoesOnFailing() {
    Studies run =
        forecast(
            new StudyDraft()
                .data("fleet", "events", "Unit,Time,Event a,5,failure a,20,end b,10,end")
                .component("c", "virtual-age", "shape=2 scale=10 repair=minimal"),
            "c",
            "horizon=10");
    assertWithinNoise((9 - 4) + (4 - 1), run.quantity("f", "failures"));
  }

  @Test
  void successorsRunUnderTheSameConditions() {
    Studies run =
        forecast(
            new StudyDraft()
                .data(
                    "fleet",
                    "lifetimes",
                    "Age,Status,Site 1,running,dry 2,running,wet 3,running,wet")
                .fit(
                    "law",
                    "exponential",
                    "fleet",
                    "rate=0.1 covariates=Site conditions=dry effects=-1")
                .costs(PRICES)
                .policy("p", "run-to-failure", "law-unit", ""),
            "p",
            "horizon=30");
    assertClose(3 * (1 + 2 * Math.E), run.value("f", "failures"), 1e-4);
  }

  @Test
  void pooledAgesKeepWithinTheStatedError() {
    double[] ages = DoubleStream.generate(new RandomStream(3)::exponential).limit(6000).toArray();
    Quantity found =
        forecast(
                register(
                        Arrays.stream(ages)
                            .mapToObj(age -> age + ",running,1")
                            .collect(Collectors.joining(" ")))
                    .component("c", "weibull", "shape=0.6 scale=20"),
                "c",
                "horizon=1")
            .quantity("f", "failures");
    double exact =
        Arrays.stream(ages)
            .map(age -> -Math.expm1(Math.pow(age / 20, 0.6) - Math.pow((age + 1) / 20, 0.6)))
            .sum();
    assertEquals(exact, found.value(), found.error().orElseThrow());
    assertTrue(found.error().orElseThrow() < 1e-4 * exact);
  }

  /**
   * From 10 failures in 100,000 h the rate has a gamma law, so the count in 10^6 h is negative
   * binomial, with the quantiles 51 and 160. The slack is four standard errors of 500 draws.
   */
  @Test
  void theLimitsAllowForTheErrorOfTheFit() {
    Studies run =
        forecast(
            register("50,failed,10 10,running,9950")
                .fit("law", "exponential", "fleet", "")
                .costs(PRICES)
                .policy("p", "run-to-failure", "law-unit", ""),
            "p",
            "horizon=100.5");
    assertClose(100, run.value("f", "failures"), 1e-4);
    assertLimits(51, 160, 16, run.quantity("f", "failures"));
  }

  /** Its posterior is improper, and most resamples of it have no estimate. */
  @Test
  void aPoorlyKnownMixtureStillWidensTheLimits() {
    Studies run =
        forecast(
            register(
                    "1,failed,1 2,failed,1 2.5,failed,1 4,failed,1 12,failed,1 15,failed,1"
                        + " 17,failed,1 20,failed,1 22,failed,1 26,failed,1 10,running,8")
                .fit("law", "weibull-mixture", "fleet", ""),
            "law-unit",
            "horizon=8");
    run.assertSays("f", "error of the fit, through");
    assertFalse(run.ok("f").messages().toString().contains("bootstrap"));
  }

  @Test
  void badInputIsNamed() {
    Studies run =
        register("5,running,2")
            .data("dead", "lifetimes", "Age,Status 4,failed")
            .component("c", "gamma", "shape=1 rate=1", "threshold=10")
            .costs(PRICES)
            .policy("p", "periodic-inspection", "c", "interval=2 limit=7")
            .analysis("ages", "fleet-forecast", "subject=p dataset=fleet", "horizon=5")
            .analysis("none", "fleet-forecast", "subject=c dataset=dead", "horizon=5")
            .analysis("many", "fleet-forecast", "subject=c dataset=fleet", "horizon=5 period=1e-9")
            .analysis("law", "fleet-forecast", "subject=c-law dataset=fleet", "horizon=5")
            .run();
    run.assertFails("ages", "readings");
    run.assertFails("none", "still running");
    run.assertFails("many", "longer period");
    run.assertFails("law", "Name a component");
  }
}
