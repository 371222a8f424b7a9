package org.wearbench.systems.states.damage;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.ParoissinCases;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Competing damage and periodic maintenance against {@code paroissin.json}. */
class DamageTest {
  private static final List<String> NAMES =
      List.of("wearOnset", "wearGrowth", "wearFailure", "crackOnset", "crackFailure", "coupling");
  private static final String KIND = "competing-damage";
  private static final String ONSET = "wearOnset=0.0004 wearGrowth=0.0007 ";
  private static final String WEAR = ONSET + "wearFailure=0.0003 crackOnset=0";
  private static final String BOTH =
      ONSET + "wearFailure=0.0003 crackOnset=0.0001 crackFailure=0.0009";
  private static final String HEADER = "hours,wear_state,crack_state";

  private static String rows(String id) {
    return ParoissinCases.of(id)
        .getAsJsonObject("parameters")
        .getAsJsonArray("rows")
        .asList()
        .stream()
        .map(row -> " " + row.toString().replaceAll("[\\[\\]]", ""))
        .collect(joining());
  }

  private static double logLikelihood(String rows, String parameters) {
    return new StudyDraft()
        .data("parts", "table", HEADER + rows)
        .fit("given", KIND, "parts", parameters)
        .logLikelihood("given");
  }

  /** The likelihood of a single part is the chance, or the density, of its states. */
  private static double chance(String states, String parameters) {
    return Math.exp(logLikelihood(" 2500," + states, parameters));
  }

  @Test
  void theChancesOfTheStatesMatch() {
    ParoissinCases.check(
        "ms-damage-laws",
        chance("3,0", WEAR),
        chance("2,0", WEAR),
        chance(
            "0,3", "wearOnset=0 wearGrowth=0 wearFailure=0 crackOnset=0.0001 crackFailure=0.0009"));
    ParoissinCases.check("ms-p02", chance("2,0", WEAR));
    ParoissinCases.check("ms-damage-dependent", chance("2,0", BOTH + " coupling=3"));
    String table = rows("ms-damage-table");
    ParoissinCases.check(
        "ms-damage-table", logLikelihood(table, BOTH), logLikelihood(table, BOTH + " coupling=3"));
  }

  @Test
  void theFitsAndTheTestOfIndependenceMatch() {
    String id = "ms-damage-fit";
    Studies run =
        new StudyDraft()
            .data("parts", "table", HEADER + ",count" + rows(id))
            .element("process", "independent", "kind=" + KIND + " dataset=parts", "")
            .analysis("test", "independence-test", "subject=independent", "time=2000")
            .run();
    JsonObject expected = ParoissinCases.of(id).getAsJsonObject("recomputed");
    for (int i = 0; i < NAMES.size(); i++) {
      ParoissinCases.check(
          id,
          expected.getAsJsonArray("dependent").get(i),
          run.cell("test", "fits", i, "dependent"));
    }
    for (int i = 0; i < NAMES.indexOf("coupling"); i++) {
      Quantity rate = run.quantity("independent", NAMES.get(i));
      ParoissinCases.check(id, expected.getAsJsonArray("independent").get(i), rate.value());
      ParoissinCases.check(
          id,
          expected.getAsJsonArray("se_log_rates").get(i),
          rate.standardError().orElseThrow() / rate.value());
    }
    assertClose(
        2 * (expected.get("loglik1").getAsDouble() - expected.get("loglik0").getAsDouble()),
        run.value("test", "statistic"),
        1e-6);
    ParoissinCases.check(id, expected.get("loglik0"), run.value("independent", "logLikelihood"));
    ParoissinCases.check(id, expected.get("R"), run.value("test", "reliabilityIndependent"));
    ParoissinCases.check(
        id,
        expected.get("se_R"),
        run.quantity("test", "reliabilityIndependent").standardError().orElseThrow());
    run.assertSays("test", "not independent");
  }

  @Test
  void maintainedLivesMatch() {
    StudyDraft draft = new StudyDraft();
    List.of("500", "1000", "2000")
        .forEach(period -> draft.component("every" + period, KIND, WEAR + " period=" + period));
    Studies run = draft.analysis("at", "availability", "subject=every1000", "times=3500").run();
    ParoissinCases.check("ms-maintenance-recursion", run.value("at", "reliability"));
    ParoissinCases.check(
        "ms-maintenance-mttf",
        run.value("every500", "meanLife"),
        run.value("every1000", "meanLife"),
        run.value("every2000", "meanLife"));
  }

  /** With all three rates open, the specification reaches a distance of 1.8e-5. */
  @Test
  void intrinsicRatesMatch() {
    Studies run =
        new StudyDraft()
            .process("field", KIND, ONSET + "wearFailure=5e-5 crackOnset=0")
            .analysis("held", "intrinsic-rates", "subject=field", ONSET + "period=1000")
            .analysis("open", "intrinsic-rates", "subject=field", "period=1000")
            .run();
    ParoissinCases.check(
        "ms-intrinsic", run.value("held", "wearFailure"), run.value("held", "distance"));
    assertEquals(1.8e-5, run.value("open", "distance"), 0.05e-5);
    run.assertSays("open", "says little about 3 rates");
  }

  /** The bound is from a profile computed with scipy. */
  @Test
  void aMechanismWithoutFailuresHasOnlyABound() {
    Studies run =
        new StudyDraft()
            .data("parts", "table", HEADER + " 100,1,0 200,2,0 300,0,0 400,1,0 500,1,0 700,2,0")
            .element(
                "process",
                "fit",
                "kind=" + KIND + " dataset=parts",
                StudyDraft.parameters("crackOnset=0"))
            .run();
    run.assertSays("fit", "only an upper bound");
    assertClose(0.00793606, run.value("fit", "wearFailureBound"), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "'100,0,1', never within tolerance",
    "'100,3,3', one mechanism only",
    "'100,4,0', from 0 to 3"
  })
  void impossiblePairsAreNamed(String row, String fault) {
    new StudyDraft()
        .data("parts", "table", HEADER + " " + row)
        .fit("fit", KIND, "parts", "")
        .run()
        .assertFails("fit", "Line", fault);
  }
}
