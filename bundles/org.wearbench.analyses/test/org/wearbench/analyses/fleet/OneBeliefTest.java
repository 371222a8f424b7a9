package org.wearbench.analyses.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The analyses of units in service give one account of a unit. */
class OneBeliefTest {
  private static final String RANDOM_RATE = "shape=2 rateShape=4 rateRate=1";
  private static final String LATE = "unit,time,value A,4,5.5 A,5,6.1 A,6,6.4";
  private static final String SENSOR = part("sensor", "gaussian", "sd=1");

  /** Remaining life and advice on the readings "d", each with the same further parameters. */
  private static Studies both(StudyDraft draft, String parameters) {
    return draft
        .costs("inspection=2 preventive=50 corrective=200")
        .policy("plan", "periodic-inspection", "c", "interval=2 limit=8")
        .analysis("life", "remaining-life", "subject=c dataset=d", parameters)
        .analysis("advice", "advice", "subject=plan dataset=d", parameters)
        .run();
  }

  private static StudyDraft unit(String kind, String parameters, String parts, String rows) {
    return new StudyDraft()
        .data("d", "degradation", rows)
        .process("p", kind, parameters)
        .element(
            "component",
            "c",
            "process=p start=0" + (parts.contains("strength") ? "" : " threshold=10"),
            parts);
  }

  private static String part(String tag, String kind, String parameters) {
    return "<%s kind='%s'>%s</%1$s>".formatted(tag, kind, StudyDraft.parameters(parameters));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma-random-rate, shape=2 rateShape=4 rateRate=1, , ,",
    "wiener, drift=1 sigma=0.5 gaugeSd=1, , ,",
    "gamma, shape=2 rate=2, sensor, gaussian, sd=1",
    "wiener, drift=1 sigma=0.5, strength, weibull, shape=5 scale=10",
    "gamma, shape=2 rate=2 gaugeSd=1, shocks, two-level, level=7 low=0.01 high=0.1"
  })
  void remainingLifeAndAdviceAgree(ArgumentsAccessor row) {
    String parts =
        row.getString(2) == null ? "" : part(row.getString(2), row.getString(3), row.getString(4));
    Studies study = both(unit(row.getString(0), row.getString(1), parts, LATE), "");
    for (String name : List.of("level", "medianLife", "b10")) {
      Studies.assertClose(study.value("life", name), study.value("advice", name), 1e-6);
    }
  }

  /**
   * The references sum over fine grids of level and speed, in numpy, with the bridge of each step.
   */
  @ParameterizedTest
  @CsvSource({
    "wiener, drift=1 sigma=0.8 gaugeSd=1, false, 9.14469, 0.092715, 0.57921",
    "wiener-random-drift, driftMean=1 driftSd=0.3 sigma=0.8 gaugeSd=1, false, 9.16855, 0.082451, 0.52492",
    "wiener-random-drift, driftMean=1 driftSd=0.3 sigma=0.8, true, 9.16855, 0.082451, 0.52492"
  })
  void survivalNearTheThresholdCounts(
      String kind, String parameters, boolean sensor, double level, double b10, double median) {
    assertBelief(
        unit(kind, parameters, sensor ? SENSOR : "", "unit,time,value A,4,5.5 A,7,9.2 A,8,9.6"),
        new double[] {level, b10, median});
  }

  /** The references are found in the same way. */
  @ParameterizedTest
  @CsvSource({
    "gamma-random-rate, shape=2 rateShape=4 rateRate=1, 6.60285, 1.62320, 3.64366",
    "inverse-gaussian-random-drift, inverseMeanMean=1 inverseMeanSd=0.15 precision=2, 6.65100, 1.69932, 3.46252"
  })
  void aUnitsOwnSpeedIsFoundThroughASensor(
      String kind, String parameters, double level, double b10, double median) {
    assertBelief(unit(kind, parameters, SENSOR, LATE), new double[] {level, b10, median});
  }

  @ParameterizedTest
  @CsvSource({
    "gamma-random-rate, shape=2 rateShape=4 rateRate=1",
    "wiener-random-drift, driftMean=1 driftSd=0.1 sigma=0.3"
  })
  void aWildReadingOfAUnitWithItsOwnSpeedIsNamed(String kind, String parameters) {
    String sensor = part("sensor", "gaussian", "sd=0.2");
    unit(kind, parameters, sensor, "unit,time,value A,4,4.1 A,5,5.2 A,5.5,1")
        .analysis("life", "remaining-life", "subject=c dataset=d", "charts=0")
        .run()
        .assertSays("life", "lost the track");
  }

  private static void assertBelief(StudyDraft unit, double[] expected) {
    Studies study =
        unit.analysis("life", "remaining-life", "subject=c dataset=d", "charts=0").run();
    List<String> names = List.of("level", "b10", "medianLife");
    for (int i = 0; i < expected.length; i++) {
      Quantity found = study.quantity("life", names.get(i));
      assertTrue(found.standardError().isEmpty(), "no particles");
      assertEquals(expected[i], found.value(), 0.001 * expected[i] + found.error().orElse(0));
    }
  }

  @Test
  void aGaugeErrorActsAsAGaussianSensor() {
    Studies implied = both(unit("gamma", "shape=2 rate=2 gaugeSd=1", "", LATE), "");
    Studies fitted =
        both(unit("gamma", "shape=2 rate=2", part("sensor", "gaussian", "sd=1"), LATE), "");
    assertEquals(fitted.value("plan", "costRate"), implied.value("plan", "costRate"));
    // One comes from the lattice of the likelihood, the other from the sensor's grid.
    Studies.assertClose(
        fitted.value("life", "medianLife"), implied.value("life", "medianLife"), 0.005);
  }

  @Test
  void aMethodThatNeedsTheTrueLevelWarnsThatItIgnoresTheGauge() {
    Studies study =
        unit("gamma", "shape=1 rate=1.5 gaugeSd=2", "", LATE)
            .component("exact", "gamma", "shape=1 rate=1.5", "start=0 threshold=10")
            .costs("inspection=2 preventive=50 corrective=200")
            .policy("seen", "periodic-inspection", "exact", "interval=2 limit=7")
            .element(
                "policy",
                "plan",
                "kind=periodic-inspection subject=c costs=costs",
                StudyDraft.parameters("interval=2 limit=7") + "<simulator kind='deterministic'/>")
            .analysis("typed", "remaining-life", "subject=c", "age=14 level=9.5")
            .analysis("truth", "remaining-life", "subject=exact", "age=14 level=9.5")
            .analysis("read", "remaining-life", "subject=c", "age=14 reading=10.3")
            .run();
    assertEquals(study.value("seen", "costRate"), study.value("plan", "costRate"));
    study.assertSays("plan", "ignores the gauge");
    assertEquals(study.value("truth", "medianLife"), study.value("typed", "medianLife"));
    study.assertSays("typed", "give it as reading");
    study.assertSays("read", "within the error of the gauge");
    assertTrue(study.value("read", "medianLife") > study.value("truth", "medianLife"));
  }

  /** It rose by 7 + 1.5 in 5 hours and stands at 5, as a unit would that had begun at −3.5. */
  @Test
  void maintenanceLowersTheLevelButNotTheSpeed() {
    Studies study =
        both(
            unit("gamma-random-rate", RANDOM_RATE, "", "unit,time,value A,4,7 A,5,5")
                .data("work", "table", "unit,time,retained A,4,0.5")
                .component("same", "gamma-random-rate", RANDOM_RATE, "start=-3.5 threshold=10")
                .analysis("expected", "remaining-life", "subject=same", "age=5 level=5"),
            "maintenance=work");
    Studies.assertClose(
        study.value("expected", "medianLife"), study.value("life", "medianLife"), 1e-9);
    Studies.assertClose(
        study.value("expected", "medianLife"), study.value("advice", "medianLife"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,4,1.5|from 0 to 1",
        "B,4,0.5|has no readings",
        "A,9,0.5|after its last reading",
        "A,4.5,0.5|Add the reading taken just before"
      })
  void anImpossibleRecordOfMaintenanceIsRefused(String row, String message) {
    Studies study =
        both(
            unit("gamma", "shape=2 rate=2", "", LATE)
                .data("work", "table", "unit,time,retained " + row),
            "maintenance=work");
    study.assertFails("life", message);
    study.assertFails("advice", message);
  }

  @Test
  void onlyTheUnitThatRunsHotIsWarnedOf() {
    Studies study =
        both(
            unit(
                "gamma",
                "shape=2 rate=2 covariates=load conditions=1 effects=-1",
                "",
                "unit,time,value,load A,4,5,1 B,4,5,2.5"),
            "");
    List<String> warnings = study.ok("advice").messages(Message.Severity.WARNING);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("too late for unit B"));
  }

  /** The references are from a separate simulation and a separate quadrature. */
  @Test
  void theValueOfAGaugeIsThatOfASensor() {
    Studies study =
        unit("gamma", "shape=1 rate=1.5 gaugeSd=2", "", LATE)
            .element("component", "hidden", "process=p threshold=10 failure=hidden", "")
            .costs("inspection=2 preventive=50 corrective=200 downtime=25")
            .policy("plan", "periodic-inspection", "hidden", "interval=2.73116 limit=6.48439")
            .policy("best", "best-possible", "hidden", "precision=0.02")
            .analysis("value", "sensor-value", "subject=plan", "")
            .run();
    Studies.assertWithinNoise(6.578, study.quantity("value", "rawCostRate"));
    Studies.assertWithinNoise(6.35, study.quantity("value", "filteredCostRate"));
    Studies.assertClose(5.586, study.value("value", "trueCostRate"), 1e-3);
    assertTrue(
        study
            .all()
            .comparisons()
            .get(0)
            .result()
            .messages(Message.Severity.FINDING)
            .get(0)
            .contains("The cheapest policy that allows for it is \"plan\""));
  }
}
