package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.parameters;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.row;
import static org.wearbench.plants.PlantStudies.solve;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.testsupport.Studies;

/** Each mistake gets a message that names it. */
class BadPlantTest {
  private static final String LINE =
      component("a", "weibull", "shape=2 scale=100", "")
          + system("line", "parallel", "", "<part subject='a' count='4' capacity='50'/>");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<crew name='c'/> | The unit \"a 1\" has no task",
        "<crew name='fitters'/><task name='t' subject='a' kind='run-to-failure' crew='fiters'/> | There is no crew \"fiters\". Did you mean \"fitters\"?",
        "<task name='t' subject='a' kind='run-to-failure' stock='s'/> | There is no stock \"s\"",
        "<crew name='t'/><task name='t' subject='a' kind='run-to-failure'/> | is used twice",
        "<task subject='a' kind='run-to-failure'/> | has no name",
        "<task name='t' tag='x' kind='run-to-failure'/> | has the tag \"x\"",
        "<task name='t' subject='a' kind='run-to-failure'/><task name='u' subject='a' kind='run-to-failure'/> | covers \"a\" already",
        "<task name='t' subject='a' kind='plant'/> | cannot itself be the rule",
        "<task name='t' subject='a' kind='periodic-inspection'/> | In the task \"t\"",
        "<task name='t' subject='a' kind='run-to-failure' correctiveTime='-1'/> | must be at least 0",
        "<task name='t' subject='a' kind='run-to-failure'><parameter name='opportunityLimit'/></task> | no level of wear",
        "<crew name='c'><parameter name='size' value='0'/></crew> | In the crew \"c\""
      })
  void aMistakeIsRefused(String contents, String message) {
    String said = assertThrows(Problem.class, () -> solve(LINE + plant("", "", contents))).text();
    assertTrue(said.contains(message), said);
  }

  @Test
  void tooManyUnitsAreRefused() {
    String study =
        LINE.replace("id='line'", "id='four'")
            + system("line", "series", "", "<part subject='four' count='1000000'/>")
            + plant("", "", task("a", "run-to-failure", "", ""));
    assertTrue(assertThrows(Problem.class, () -> solve(study)).text().contains("limit of 200,000"));
  }

  @Test
  void aDemandAboveCapacityAndACrewTooSmallAreNamed() {
    Studies.run(
            LINE
                + plant(
                    "downtime='1'",
                    "",
                    parameters("demand=250")
                        + row("crew", "c", "", "size=1")
                        + task("a", "run-to-failure", "crew='c' correctiveTime='60'", "")))
        .assertSays(
            "plan", "demand of 250 is above the capacity of 200", "The crew \"c\" is too small");
  }

  private static String checked(String study) {
    return new Engine(Catalogues.installed())
            .check(Studies.spec(study), Monitor.SILENT)
            .element("plan")
            .orElseThrow()
            .result()
            .messages()
            .stream()
            .map(Message::text)
            .collect(Collectors.joining("\n"));
  }

  /**
   * Four units have a mean life of 88.62. Run to failure, they keep 4 × 60 / 148.62 busy. Replaced
   * at 50, they work for 46.13 and then stand for 0.7788 × 30 + 0.2212 × 60.
   */
  @ParameterizedTest
  @CsvSource({
    "run-to-failure, '', size=1, at least 1.61 members",
    "age-replacement, age=50, size=1, at least 1.77 members",
    "block-replacement, interval=30, size=1, at least 2 members",
    "age-replacement, '', size=1, at least 1.01 members",
    "run-to-failure, '', size=2, ''",
    "run-to-failure, '', '', ''"
  })
  void checkNamesACrewThatIsSurelyTooSmall(String kind, String settings, String crew, String load) {
    String said =
        checked(
            LINE
                + plant(
                    "",
                    "",
                    parameters("demand=200")
                        + row("crew", "c", "", crew)
                        + task(
                            "a",
                            kind,
                            "crew='c' preventiveTime='30' correctiveTime='60'",
                            settings)));
    assertTrue(load.isEmpty() ? said.isEmpty() : said.contains(load), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "capacity='50' | demand=250 | `` | demand of 250 is above the capacity of 200",
        "capacity='50' | `` | `` | has no demand",
        "`` | demand=250 | `` | no part has a capacity",
        "`` | `` | setUp='5' | only those of the site count",
        "`` | `` | horizon='5' | only those of the site count",
        "`` | `` | minAvailability='0.9' | only those of the site count"
      })
  void checkNamesWhatCannotCount(String capacity, String settings, String jobs, String message) {
    String said =
        checked(
            LINE.replace("capacity='50'", capacity)
                + plant("", jobs, parameters(settings) + task("a", "run-to-failure", "", "")));
    assertTrue(said.contains(message), said);
  }

  /** The watch forestalls every failure, so the long corrective job never loads the crew. */
  @Test
  void aWatchedUnitIsNotTakenToRunToFailure() {
    String said =
        checked(
            component("a", "wiener", "drift=1 sigma=1", "threshold='20'")
                + system("line", "series", "", "<part subject='a' count='4'/>")
                + plant(
                    "",
                    "",
                    row("crew", "c", "", "size=1")
                        + task(
                            "a",
                            "continuous-monitoring",
                            "crew='c' correctiveTime='60'",
                            "limit=15 delay=0")));
    assertTrue(said.isEmpty(), said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"correctiveTime='2'", "inspectionTime='2'"})
  void proofTestsThatDriftApartAreNamed(String duration) {
    String said =
        checked(
            component("a", "exponential", "rate=1e-5", "failure='hidden'")
                + system("line", "parallel", "", "<part subject='a' count='2'/>")
                + plant("", "", task("a", "failure-finding", duration, "interval=1000")));
    assertTrue(said.contains("drifted apart"), said);
  }

  @Test
  void aPlainPolicyTakesNoTasks() {
    Studies.run(
            LINE
                + plant("", "", task("a", "run-to-failure", "", ""))
                    .replace("kind='plant'", "kind='run-to-failure'"))
        .assertFails("plan", "has no place in it");
  }
}
