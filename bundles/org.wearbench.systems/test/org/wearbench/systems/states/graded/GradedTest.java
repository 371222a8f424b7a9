package org.wearbench.systems.states.graded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.testsupport.ParoissinCases;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The graded chain against {@code paroissin.json}. */
class GradedTest {
  private static final String FIT = "ms-chain-fit";
  private static final String PROBE = "intercepts=-3.5 -3 -2 effects=0.5; 0.5; 0.5";

  private static StudyDraft histories() {
    StringBuilder grades = new StringBuilder("unit,month,state");
    StringBuilder conditions = new StringBuilder("unit,month,load");
    JsonArray units = ParoissinCases.of(FIT).getAsJsonObject("parameters").getAsJsonArray("units");
    for (int unit = 0; unit < units.size(); unit++) {
      JsonArray history = units.get(unit).getAsJsonArray();
      for (JsonElement reading : history.get(1).getAsJsonArray()) {
        grades.append(" " + unit + "," + reading.toString().replaceAll("[\\[\\]\"]", ""));
      }
      for (int month = 0; month < 60; month++) {
        conditions.append(" " + unit + "," + month + "," + history.get(0).getAsDouble() * month);
      }
    }
    return new StudyDraft()
        .data("grades", "table", grades.toString())
        .data("conditions", "table", conditions.toString());
  }

  @Test
  void theFitsAndTheirSelectionMatch() {
    StudyDraft draft = histories();
    Map.of("plain", "", "first", "covariates=load acting=1; 0; 0", "full", "covariates=load")
        .forEach(
            (id, parameters) ->
                draft.element(
                    "process",
                    id,
                    "kind=graded dataset=grades covariateData=conditions",
                    StudyDraft.parameters(parameters)));
    Studies run =
        draft
            .analysis("all", "covariate-selection", "subject=full", "")
            .analysis("steps", "covariate-selection", "subject=full", "search=stepwise")
            .run();
    JsonObject expected = ParoissinCases.of(FIT).getAsJsonObject("recomputed");
    for (int stage = 0; stage < 3; stage++) {
      ParoissinCases.check(
          FIT,
          expected.getAsJsonArray("p").get(stage),
          run.cell("plain", "stages", stage, "chance"));
      ParoissinCases.check(
          FIT,
          expected.getAsJsonArray("alpha").get(stage),
          run.value("first", "intercepts[" + (stage + 1) + "]"));
    }
    ParoissinCases.check(FIT, expected.get("beta0"), run.value("first", "effects[1,1]"));
    ParoissinCases.check(FIT, expected.get("aic0"), run.value("plain", "aic"));
    ParoissinCases.check(FIT, expected.get("aic1"), run.value("first", "aic"));
    assertEquals(8, run.value("all", "models"));
    assertClose(run.value("all", "aic"), run.value("steps", "aic"), 1e-9);
    assertTrue(
        run.value("all", "aic")
            <= Math.min(run.value("first", "aic"), run.value("full", "aic")) + 1e-6);
  }

  @Test
  void theLikelihoodOfGivenParametersMatches() {
    StudyDraft draft =
        histories()
            .element(
                "process",
                "probe",
                "kind=graded dataset=grades covariateData=conditions",
                StudyDraft.parameters("covariates=load " + PROBE));
    ParoissinCases.check(
        FIT,
        ParoissinCases.of(FIT).getAsJsonObject("recomputed").get("probe"),
        draft.logLikelihood("probe"));
  }

  @Test
  void theLawWithoutCovariatesMatches() {
    String first = "intercepts=" + Math.log(1 / 19.0) + " " + Math.log(1 / 9.0);
    Studies run =
        new StudyDraft()
            .component("two", "graded", "grades=2 " + first)
            .component("three", "graded", first + " " + Math.log(0.25))
            .analysis("second", "scenario-life", "subject=two", "times=19 20")
            .analysis("third", "scenario-life", "subject=three", "times=19 20")
            .run();
    ToDoubleFunction<String> step =
        id -> run.cell(id, "failure", 1, "failure") - run.cell(id, "failure", 0, "failure");
    ParoissinCases.check(
        "ms-chain-law",
        step.applyAsDouble("second"),
        step.applyAsDouble("third"),
        run.value("three", "meanLife"));
  }

  @Test
  void theLifeUnderAScenarioMatches() {
    Studies run =
        new StudyDraft()
            .process("chain", "graded", PROBE)
            .analysis("life", "scenario-life", "subject=chain", "scenario=0 0; 400 20 times=24 48")
            .analysis("short", "scenario-life", "subject=chain", "scenario=0 0; 20 1")
            .run();
    ParoissinCases.check(
        "ms-chain-covariate",
        run.cell("life", "failure", 0, "failure"),
        run.cell("life", "failure", 1, "failure"),
        run.value("life", "meanLife"));
    run.assertSays("short", "does not cover the whole life");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'A,6,2,1 A,12,1,1'   | ''              | falls from grade 2 to 1",
        "'A,6,0,1 ,12,1,1'    | ''              | unit has no name",
        "'A,1,2,1'             | ''              | at most one a month",
        "'A,6,3,1 A,9,0,1'    | ''              | starts a new unit",
        "'A,6,1,1 B,9,cens,1' | ''              | stage from grade 1 to 2",
        "'A,0,0,1 A,3,3,1'    | covariates=load | no number for load at month 1"
      })
  void impossibleHistoriesAreNamed(String rows, String parameters, String fault) {
    new StudyDraft()
        .data("grades", "table", "unit,month,state,load " + rows)
        .fit("fit", "graded", "grades", parameters)
        .run()
        .assertFails("fit", fault);
  }
}
