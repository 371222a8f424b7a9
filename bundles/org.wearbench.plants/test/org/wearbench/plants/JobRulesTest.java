package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.plants.PlantStudies.clockwork;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.cost;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of jobs and stops, on histories without chance, which are worked out by hand. */
class JobRulesTest {
  private static final String LASTING =
      component("a", "normal-life", "mean=1e6 sd=1", "")
          + component("b", "normal-life", "mean=1e6 sd=1", "");
  private static final String PAIR =
      system("line", "series", "", "<part subject='a'/><part subject='b'/>");

  private static double total(String study) {
    return cost(study).total().orElseThrow().cost().value();
  }

  private static String horizon(int time, String site, String jobs, String contents) {
    return plant(
        "horizon='" + time + "' " + site,
        jobs,
        contents
            + "<simulator kind='monte-carlo'>"
            + parameters("precision=0.5 maxEvents=1e5")
            + "</simulator>");
  }

  @Test
  void datesThatDifferByRoundingShareAStop() {
    // Stops at 0.1 … 2.9; the third of each three is shared, though 3 × 0.1 is not 0.3.
    assertEquals(
        29,
        total(
            LASTING
                + PAIR
                + horizon(
                    3,
                    "setUp='1'",
                    "",
                    task("a", "block-replacement", "", "interval=0.1")
                        + task("b", "age-replacement", "", "age=0.3"))),
        1e-9);
  }

  @Test
  void aStopStaysOpenWhileOneFitterWorksThroughItsJobs() {
    String tasks =
        row("crew", "c", "", "size=1")
            + task("a", "age-replacement", "crew='c' preventiveTime='5'", "age=50")
            + task("b", "age-replacement", "crew='c' preventiveTime='5'", "age=50");
    assertEquals(
        1000 + 10,
        total(LASTING + PAIR + horizon(100, "setUp='1000' downtime='1'", "", tasks)),
        1e-6);
  }

  @Test
  void aBlockCalendarStandsAndAnAgeStartsAgain() {
    String line = LASTING + system("line", "series", "", "<part subject='a'/>");
    assertEquals(
        9,
        total(
            line
                + horizon(
                    100,
                    "",
                    "preventive='1'",
                    task("a", "block-replacement", "preventiveTime='4'", "interval=10"))),
        1e-9);
    assertEquals(
        7,
        total(
            line
                + horizon(
                    100,
                    "",
                    "preventive='1'",
                    task("a", "age-replacement", "preventiveTime='4'", "age=10"))),
        1e-9);
  }

  @Test
  void aPreventiveJobThatWaitsIntoAFailureBecomesCorrective() {
    // Raised at 90, failed at 100, and replaced when the spare comes at 120.
    String line = clockwork("a", "") + system("line", "series", "", "<part subject='a'/>");
    assertEquals(
        500 + 20,
        total(
            line
                + horizon(
                    150,
                    "downtime='1'",
                    "preventive='100' corrective='500'",
                    row("stock", "s", "", "level=0 leadTime=30")
                        + task("a", "age-replacement", "stock='s'", "age=90"))),
        1e-4);
  }

  @Test
  void theHigherPriorityGoesFirst() {
    // Both are due at 50. Only b is priced for its downtime, and the horizon ends the first job.
    for (int priority : new int[] {1, -1}) {
      String tasks =
          row("crew", "c", "", "size=1")
              + row(
                  "task",
                  "a",
                  "subject='a' kind='age-replacement' crew='c' preventiveTime='20'",
                  "age=50")
              + task(
                  "b",
                  "age-replacement",
                  "crew='c' preventiveTime='20'",
                  "age=50 priority=" + priority);
      assertEquals(
          priority > 0 ? 10 : 0,
          total(LASTING + PAIR + horizon(60, "", "downtime='1'", tasks)),
          1e-9);
    }
  }

  @Test
  void anOpportunityStaysWithinItsOwnSubsystem() {
    String line =
        LASTING
            + system("skid", "series", "", "<part subject='b'/>")
            + system("line", "series", "", "<part subject='a'/><part subject='skid'/>");
    for (String within : List.of("", "within='skid'")) {
      assertEquals(
          within.isEmpty() ? 2 : 1,
          total(
              line
                  + horizon(
                      60,
                      "",
                      "preventive='1'",
                      task("a", "age-replacement", "", "age=50")
                          + task("b", "run-to-failure", within, "opportunityAge=50"))),
          1e-9);
    }
  }

  @Test
  void aTagOverridesAWiderTaskAndIsOneUnitEverywhere() {
    String line =
        LASTING
            + system("train", "series", "", "<part subject='a' tag='north'/><part subject='a'/>")
            + system("line", "parallel", "", "<part subject='train' count='2'/>");
    String tasks =
        task("a", "age-replacement", "", "age=60")
            + row(
                "task",
                "north",
                "tag='north' kind='age-replacement' costs='jobs' preventiveTime='1'",
                "age=20");
    assertEquals(
        2 + 4 + 4 * 100,
        total(line + horizon(100, "downtime='100'", "preventive='1'", tasks)),
        1e-6);
  }

  @Test
  void testsThatTakeTimeQueueForTheCrewAndKeepTheirCalendar() {
    // At 30, 60 and 90 the two are down in turn for 2 each.
    String line =
        component("a", "normal-life", "mean=1e6 sd=1", "failure='hidden'")
            + system("line", "series", "", "<part subject='a' count='2'/>");
    assertEquals(
        3 * 4 + 6 * 100,
        total(
            line
                + horizon(
                    100,
                    "downtime='1'",
                    "inspection='100'",
                    row("crew", "c", "", "size=1")
                        + task(
                            "a", "failure-finding", "crew='c' inspectionTime='2'", "interval=30"))),
        1e-6);
  }

  @Test
  void anUnseenFailureWaitsForItsVisitEvenIfNothingAges() {
    for (String failure : List.of("hidden", "deferred")) {
      String line =
          clockwork("a", "failure='" + failure + "'")
              + system("line", "series", "", "<part subject='a'/>");
      assertEquals(
          20 + (failure.equals("hidden") ? 300 : 200),
          total(
              line
                  + horizon(
                      150,
                      "downtime='1'",
                      "inspection='100'",
                      parameters("ageing=running")
                          + task("a", "failure-finding", "", "interval=40"))),
          1e-4);
    }
  }

  @Test
  void aWarmSpareAgesAtItsPaceAndAFailedSwitchWaitsForAJob() {
    // The spare starts at 100 with an age of 50, and fails at 150 while the first is still in
    // repair.
    String pumps = "<part subject='a' count='2'/>";
    String plan =
        horizon(200, "downtime='1'", "", task("a", "run-to-failure", "correctiveTime='80'", ""));
    assertEquals(
        30,
        total(clockwork("a", "") + system("line", "standby", "dormancy=0.5", pumps) + plan),
        1e-4);
    assertEquals(
        80,
        total(clockwork("a", "") + system("line", "standby", "switchSuccess=0", pumps) + plan),
        1e-4);
  }

  @Test
  void aNetworkCarriesItsMaximumFlow() {
    // Without a, the flow of 100 falls to the 40 + 30 that leave by the other two links.
    String links =
        "<part subject='a' from='in' to='x' capacity='60'/><part subject='b' from='in' to='y' capacity='90'/><part subject='b' from='x' to='y' capacity='30'/><part subject='b' from='x' to='out' capacity='70'/><part subject='b' from='y' to='out' capacity='40'/>";
    assertEquals(
        10 * 0.3,
        total(
            LASTING
                + system("line", "network", "", links)
                + horizon(
                    70,
                    "downtime='1'",
                    "",
                    parameters("demand=100")
                        + task("a", "age-replacement", "preventiveTime='10'", "age=50")
                        + task("b", "run-to-failure", "", ""))),
        1e-9);
  }

  @Test
  void pricesAndRatesAreDiscounted() {
    double expected =
        100 * Math.exp(-0.5)
            + 2 * (1 - Math.exp(-0.8)) / 0.01
            + 3 * (1 - Math.exp(-0.5) + Math.exp(-0.6) - Math.exp(-0.8)) / 0.01;
    assertEquals(
        expected,
        total(
            LASTING
                + system("line", "series", "", "<part subject='a'/>")
                + horizon(
                    80,
                    "discountRate='0.01'",
                    "preventive='100'",
                    row("crew", "c", "", "size=1 wage=2")
                        + row("stock", "s", "", "level=1 leadTime=10 holding=3")
                        + task("a", "age-replacement", "stock='s'", "age=50"))),
        1e-8);
  }
}
