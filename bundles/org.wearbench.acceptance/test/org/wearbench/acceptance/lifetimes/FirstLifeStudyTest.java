package org.wearbench.acceptance.lifetimes;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.cli.Main;
import org.wearbench.testsupport.CommandCall;

/** The laws, estimators and analyses of life data, reached from {@code new}. */
class FirstLifeStudyTest {
  @TempDir Path folder;

  private CommandCall start(String rows, String... options) throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), rows.replace(' ', '\n'));
    return CommandCall.of(
        Main::execute,
        Stream.concat(
                Stream.of("new", folder.resolve("a.study"), "--data", data), Stream.of(options))
            .toArray());
  }

  private void assertWritten(String... fragments) throws IOException {
    String study = Files.readString(folder.resolve("a.study"));
    for (String fragment : fragments) {
      assertTrue(study.contains(fragment), () -> fragment + " is not in " + study);
    }
  }

  @Test
  void suppliersAreComparedAndUnitsInServiceAreForecast() throws IOException {
    start("Hours,Status,Supplier 31,F,a 42,F,a 47,F,a 20,S,a 55,F,b 68,F,b 90,F,b 70,S,b").ends(0);
    assertWritten("kind=\"compare-groups\"", "value=\"Supplier\"", "kind=\"fleet-forecast\"");
  }

  @Test
  void whereMostUnitsNeverFailTheHorizonIsFiveTimesTheGreatestAge() throws IOException {
    start("Hours,Status,Count 2,F,4 4,F,7 6,F,8 9,F,6 14,F,3 1234,S,300").ends(0);
    assertWritten("process=\"weibull-defective\"", "horizon=\"6170\"");
  }

  @Test
  void aModelAnEstimatorAndAQuestionCanBeNamed() throws IOException {
    String shown =
        start(
                "Hours,Status 300,S 400,S",
                "--model",
                "weibull shape=2",
                "--estimator",
                "weibayes confidence=0.8",
                "--analysis",
                "demonstration-test reliability=0.9 age=100 duration=100")
            .ends(0)
            .out();
    assertTrue(shown.contains("80 % lower bound") && shown.contains("Test 22 units"), shown);
  }

  @Test
  void aReturnBeforeShippingIsNamed() throws IOException {
    String said =
        start(
                "Shipped,Quantity,2025-02,2025-03,2025-04,2025-05 2025-01,700,1,4,3,3 2025-02,800,,1,6,4 2025-03,500,5,,0,2 2025-04,600,,,,1")
            .ends(1)
            .err();
    assertTrue(
        said.contains("Line 4, column 3") && said.contains("before they were shipped"), said);
  }

  @Test
  void aWrongChoiceWritesNothing() throws IOException {
    start("Hours,Status 3,F 4,F 6,F", "--model", "gomperts").ends(1);
    assertFalse(Files.exists(folder.resolve("a.study")));
  }
}
