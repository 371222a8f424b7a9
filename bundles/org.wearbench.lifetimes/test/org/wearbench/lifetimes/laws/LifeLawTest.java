package org.wearbench.lifetimes.laws;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/**
 * Life laws on awkward data. Other figures are from R's survival package, or from scipy where it
 * has no such model.
 */
class LifeLawTest {
  private static final String BEARINGS = "data/simulated-bearing-lives.csv";

  private static StudyDraft lives(String rows) {
    return new StudyDraft().data("data", "lifetimes", rows);
  }

  private static Studies weibull(String rows, String parameters) {
    return lives(rows).fit("fit", "weibull", "data", parameters).run();
  }

  private static void assertWeibull(double shape, double scale, Studies run) {
    assertClose(shape, run.value("fit", "shape"), 1e-6);
    assertClose(scale, run.value("fit", "scale"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"e-9", "e0", "e9"})
  void theFitDoesNotDependOnTheUnit(String power) {
    Studies run =
        weibull(
            "time,event " + "12#,1 19#,1 27#,1 34#,1 48#,1 50#,0 50#,0 50#,0".replace("#", power),
            "");
    double unit = Double.parseDouble("1" + power);
    assertWeibull(1.826681263, 49.95346257 * unit, run);
    Quantity.Interval scale = run.quantity("fit", "scale").interval().orElseThrow();
    assertTrue(scale.lower() > 30 * unit && scale.upper() < 120 * unit);
    assertEquals("95 % profile likelihood", scale.method());
  }

  @Test
  void oneFailureIsFittedWithAWarning() {
    Studies run = weibull("time,event 900,1 400,0 700,0 1200,0", "");
    assertWeibull(4.936999701, 1268.621903, run);
    run.assertSays("fit", "data are thin");
  }

  @Test
  void wideIntervalsAreFitted() {
    assertWeibull(
        0.5511172517,
        283.6099462,
        weibull("lower,upper,count 2,20,3 20,200,5 200,2000,4 2000,20000,1", ""));
  }

  @Test
  void aLeftCensoredLifeStartsAtItsEntry() {
    Studies run = weibull("lower,upper,entry 0,12,5 14,14,5 18,18,5 23,23,5 31,31,5", "");
    assertWeibull(2.568199444, 21.01685445, run);
    assertEquals(-15.09038609, run.value("fit", "logLikelihood"), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weibull    | time,event 100,0 200,0 300,0 400,0                             |             "
            + "    | no unit has failed",
        "weibull    | time,event 100,0 200,0 300,0 400,0                             | shape=2     "
            + "    | 360.954768",
        "weibull    | time,event 7,1 7,1 7,1 7,1                                     |             "
            + "    | identical",
        "lognormal  | time,event 7,1 7,1 5,0                                         |             "
            + "    | identical",
        "gamma-life | lower,upper 0,5 0,9                                            |             "
            + "    | first seen",
        "lognormal  | time,event,entry 10,1,9 11,1,10.5 21,1,20 100,0,20 300,0,100   |             "
            + "    | thin out",
        "weibull    | time,event,make 10,1,a 20,1,b 8,0,b                            |"
            + " covariates=make | explain every life",
        "weibull    | time,event,make 10,1,a 14,1,a 20,1,a 30,0,b                    |"
            + " covariates=make | effect of make",
        "lognormal  | time,event,make 30,0,a 10,1,b 14,1,b 20,1,c 9,1,c              |"
            + " covariates=make | effect of make = a"
      })
  void whereNoEstimateExistsTheReasonIsGiven(
      String kind, String rows, @Nullable String parameters, String reason) {
    lives(rows)
        .fit("fit", kind, "data", parameters == null ? "" : parameters)
        .run()
        .assertFails("fit", "No estimate exists", reason);
  }

  @Test
  void agesThatDifferByRoundingAreTied() {
    Studies run =
        lives("time,event 0.3,1 " + (0.1 + 0.2) + ",1 0.3,0 0.5,1 0.7,0")
            .analysis("steps", "kaplan-meier", "dataset=data", "")
            .run();
    assertClose(0.6, run.cell("steps", "survival", 0, "reliability"), 1e-14);
    assertClose(0.3, run.cell("steps", "survival", 1, "reliability"), 1e-14);
  }

  /** The likelihood p₁·(p₁ + p₂)·p₂²·p₃ is highest at (4/15, 8/15, 1/5). */
  @Test
  void undatedFailuresAreSharedOut() {
    Studies run =
        lives("lower,upper,count 0,1,1 0,2,1 1,2,2 2,,1")
            .analysis("steps", "kaplan-meier", "dataset=data", "")
            .run();
    assertClose(11.0 / 15, run.cell("steps", "survival", 0, "reliability"), 1e-8);
    assertClose(0.2, run.cell("steps", "survival", 1, "reliability"), 1e-8);
  }

  @Test
  void lateEntryAndModesMatch() {
    Studies run =
        new StudyDraft()
            .file("data", "lifetimes", BEARINGS)
            .fit("fit", "weibull", "data", "mode=fatigue")
            .fit("pooled", "weibull", "data", "")
            .fit("gamma", "gamma-life", "data", "")
            .analysis("steps", "kaplan-meier", "dataset=data", "")
            .run();
    assertWeibull(3.05140003, 9017.33385, run);
    assertClose(4.2959174, run.value("gamma", "shape"), 1e-5);
    assertEquals(-325.48683025, run.value("gamma", "logLikelihood"), 1e-7);
    Quantity.Interval shape = run.quantity("pooled", "shape").interval().orElseThrow();
    assertClose(1.87569016, shape.lower(), 1e-4);
    assertClose(3.37279448, shape.upper(), 1e-4);
    Map.of(
            "atRisk",
            8.0,
            "reliability",
            0.32356244216,
            "standardError",
            0.085818330373,
            "lower",
            0.16718272092,
            "upper",
            0.49075191338)
        .forEach(
            (column, value) -> assertClose(value, run.cell("steps", "survival", 29, column), 1e-9));
    assertTrue(run.ok("pooled").chart("weibullPlot").isPresent());
  }

  @Test
  void anAcceleratedTestAndInspectedTubesMatch() {
    Studies run =
        new StudyDraft()
            .file("oven", "lifetimes", "data/simulated-insulation-test.csv")
            .fit("fit", "weibull", "oven", "covariates=celsius relations=arrhenius conditions=70")
            .file("tubes", "lifetimes", "data/simulated-tube-inspections.csv")
            .fit("tube", "lognormal", "tubes", "")
            .run();
    assertEquals(-323.01698406, run.value("fit", "logLikelihood"), 1e-7);
    assertClose(Math.exp(11.665183494), run.value("fit", "scale"), 1e-5);
    assertClose(0.833178952, run.value("fit", "effects[1]"), 1e-5);
    assertClose(0.067274492, run.quantity("fit", "effects[1]").standardError().orElseThrow(), 1e-3);
    assertClose(7.542058994, run.value("tube", "mu"), 1e-6);
    assertClose(0.634538546, run.value("tube", "sigma"), 1e-5);
  }

  /** Many lives are summed in bins, which must not move the root of the exact score. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 2.5, 40})
  void manyLivesSolveTheLikelihoodEquations(double truth) {
    double[] ages =
        new Random(1).doubles(8000).map(chance -> Math.pow(-Math.log(chance), 1 / truth)).toArray();
    Values fit =
        lives(
                "time,event "
                    + IntStream.range(0, ages.length)
                        .mapToObj(i -> ages[i] + "," + i % 2)
                        .collect(joining(" ")))
            .fit("fit", "weibull", "data", "")
            .view()
            .model("fit", Fit.class)
            .values();
    double shape = fit.number("shape");
    double exposure = 0;
    double score = 0;
    for (int i = 0; i < ages.length; i++) {
      double log = Math.log(ages[i] / fit.number("scale"));
      exposure += Math.exp(shape * log);
      score += i % 2 * (1 + shape * log) - shape * log * Math.exp(shape * log);
    }
    assertClose(ages.length / 2.0, exposure, 1e-11);
    assertEquals(0, score / ages.length, 1e-11);
  }
}
