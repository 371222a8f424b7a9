package org.wearbench.lifetimes.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Reference values are from SciPy's gamma, beta and binomial laws. */
class TestPlansTest {
  private static Studies growth(String rows) {
    return new StudyDraft()
        .data("d", "events", "Unit,Hours,Event " + rows)
        .analysis("g", "reliability-growth", "dataset=d", "")
        .run();
  }

  private static Studies plan(String parameters) {
    return new StudyDraft().analysis("p", "demonstration-test", "", parameters).run();
  }

  @Test
  void aTestWithoutAnEndStopsAtItsLastFailure() {
    Studies run = growth("a,1,failure a,10,failure a,100,failure");
    double shape = 3 / Math.log(1000);
    assertClose(shape, run.value("g", "shape"), 1e-12);
    assertClose(100 / (3 * shape), run.value("g", "mtbf"), 1e-12);
    assertClose(2 * (1 + Math.log(1000)) / 1000, run.value("g", "pValue"), 1e-12);
    assertClose(
        shape * 5.571643391 / 3, run.quantity("g", "shape").interval().orElseThrow().upper(), 1e-8);
    run.assertSays("g", "growing");
  }

  @Test
  void unitsOnTestTogetherShareTheModel() {
    Studies run = growth("a,1,failure a,100,end b,10,failure b,100,end c,100,end");
    assertClose(2 / Math.log(1000), run.value("g", "shape"), 1e-12);
    assertClose(300 / (2 * run.value("g", "shape")), run.value("g", "mtbf"), 1e-12);
  }

  /** The limits are from SciPy, by Brent's method on the constrained maximum. */
  @Test
  void growthHasProfileLimitsLikeAnyFit() {
    Studies run = growth("a,1,failure a,10,failure a,100,failure b,30,failure b,50,end");
    Quantity.Interval shape = run.quantity("g", "shape").interval().orElseThrow();
    Quantity.Interval mtbf = run.quantity("g", "mtbf").interval().orElseThrow();
    assertClose(0.17982616, shape.lower(), 1e-6);
    assertClose(1.29850565, shape.upper(), 1e-6);
    assertClose(18.92735461, mtbf.lower(), 1e-6);
    assertClose(380.4361656, mtbf.upper(), 1e-6);
  }

  @Test
  void growthNeedsAFailureBeforeTheEnd() {
    growth("a,5,failure").assertFails("g", "No estimate exists");
    growth("a,5,end").assertFails("g", "No estimate exists");
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.9, 0, 22", "0.95, 0.95, 1, 93", "0.9, 0.9, 3, 65", "0.5, 0.75, 0, 2"})
  void theFewestUnits(double reliability, double confidence, int failures, double units) {
    assertEquals(
        units,
        plan("age=5 duration=5 reliability="
                + reliability
                + " confidence="
                + confidence
                + " failures="
                + failures)
            .value("p", "units"));
  }

  @Test
  void theDurationFoundNeedsJustThoseUnits() {
    String claim = "reliability=0.99 age=100 confidence=0.8 shape=2.5 ";
    assertClose(
        100 * Math.pow(Math.log(0.2) / (12 * Math.log(0.99)), 0.4),
        plan(claim + "units=12").value("p", "duration"),
        1e-10);
    double duration = plan(claim + "failures=2 units=12").value("p", "duration");
    assertEquals(12, plan(claim + "failures=2 duration=" + duration * 1.0001).value("p", "units"));
    assertEquals(13, plan(claim + "failures=2 duration=" + duration * 0.9999).value("p", "units"));
  }

  @Test
  void aPlanThatMakesNoSenseIsRefused() {
    plan("reliability=0.9 age=1 shape=2").assertFails("p", "duration");
    plan("reliability=0.9 age=1 duration=2").assertFails("p", "shape");
    plan("reliability=0.9 age=1 shape=2 units=2 failures=2").assertFails("p", "more units");
    plan("reliability=0.9 age=1 shape=9 duration=1e-9").assertFails("p", "No number of units");
  }
}
