package org.wearbench.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.estimator;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.powerLaw;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;

/**
 * Intervals for parameters and lives. Profile limits are from SciPy, by Brent's method on the
 * constrained maximum.
 */
class IntervalsTest {
  private static final String SMALL = readings("data", "A,0,0\nA,1,0.5\nA,2,1.1\nA,3,1.0\nA,4,1.7");

  private static Studies lasers(String kind, String inside) {
    return Studies.run(shared("laser.csv", "degradation") + fitted(kind, inside, 10));
  }

  @Test
  void profileLimitsOfParametersLivesAndTheCurve() {
    Studies study = lasers("gamma", "");
    assertEquals("95 % profile likelihood", interval(study, "unit", "b10").method());
    assertClose(4175.315978, interval(study, "unit", "b10").lower(), 1e-6);
    assertClose(4622.933641, interval(study, "unit", "b10").upper(), 1e-6);
    assertClose(0.02404391833, interval(study, "wear", "shape").lower(), 1e-6);
    assertClose(0.03412306178, interval(study, "wear", "shape").upper(), 1e-6);
    Layer.Band band =
        (Layer.Band) study.ok("unit").chart("reliability").orElseThrow().layers().get(0);
    assertEquals(
        0.763868, new SplineInterpolator().interpolate(band.x(), band.lower()).value(4400), 0.005);
    assertEquals(
        0.967135, new SplineInterpolator().interpolate(band.x(), band.upper()).value(4400), 0.005);
    assertTrue(study.ok("wear").chart("paths").orElseThrow().layers().get(0) instanceof Layer.Band);
  }

  /** The mean life is 10/drift, and the drift has the standard error of the reference fit. */
  @Test
  void waldLimitsAtAnotherLevel() {
    Quantity.Interval mean =
        interval(
            lasers(
                "wiener", estimator("maximum-likelihood", "intervals", "wald", "confidence", 0.9)),
            "unit",
            "meanLife");
    assertEquals("90 % Wald", mean.method());
    assertClose(
        4906.99607 * Math.exp(1.644853627 * 5.16828945e-05 / 0.00203790667), mean.upper(), 1e-6);
  }

  @Test
  void aBootstrapOfUnitsSeesWhatTheModelIgnores() {
    Quantity.Interval parametric =
        interval(
            lasers("wiener", estimator("maximum-likelihood", "intervals", "bootstrap")),
            "wear",
            "drift");
    Quantity.Interval units =
        interval(
            lasers(
                "wiener",
                estimator("maximum-likelihood", "intervals", "bootstrap", "resampling", "units")),
            "wear",
            "drift");
    assertTrue(
        parametric.method().contains("parametric bootstrap")
            && units.method().contains("bootstrap of units"));
    // The reference standard errors of the drift, without and with differences between units. A
    // width has a noise of 3 %.
    assertClose(2 * 1.96 * 5.16828945e-05, parametric.upper() - parametric.lower(), 0.12);
    assertClose(2 * 1.96 * 1.16524311e-04, units.upper() - units.lower(), 0.12);
  }

  @Test
  void tooFewUnitsForABootstrapAreCounted() {
    Studies study =
        Studies.run(
            SMALL
                + fitted(
                    "wiener",
                    estimator(
                        "maximum-likelihood", "intervals", "bootstrap", "resampling", "units"),
                    5));
    study.assertSays("wear", "at least 5 units, and there is 1", "The data are thin");
    assertTrue(study.quantity("unit", "b10").interval().isEmpty());
  }

  @Test
  void aBoundOverridesTheFamilysOwnMaximum() {
    Studies study = Studies.run(SMALL + fitted("wiener", "<parameter name='drift' min='0.6'/>", 5));
    assertEquals(0.6, study.value("wear", "drift"));
    assertClose(Math.sqrt(0.096875 + 0.175 * 0.175), study.value("wear", "sigma"), 1e-8);
    study.assertSays("wear", "drift lies on a bound");
    // By bisection on the closed form of the profile. The mean life is 5/drift.
    assertClose(0.9110429674, interval(study, "wear", "drift").upper(), 1e-4);
    assertClose(5 / 0.9110429674, interval(study, "unit", "meanLife").lower(), 1e-4);
    assertClose(5 / 0.6, interval(study, "unit", "meanLife").upper(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void intervalsAreFreeOfUnits(double factor) {
    DoubleFunction<Quantity.Interval> b10 =
        unit -> interval(Studies.run(powerLaw(unit, "")), "unit", "b10");
    assertClose(factor * b10.apply(1).lower(), b10.apply(factor).lower(), 1e-5);
    assertClose(factor * b10.apply(1).upper(), b10.apply(factor).upper(), 1e-5);
  }

  @Test
  void anInfiniteMeanComesWithQuantiles() {
    Studies study = lasers("wiener-random-drift", "");
    assertEquals(Double.POSITIVE_INFINITY, study.value("unit", "meanLife"));
    assertClose(3810.68478, study.value("unit", "b10"), 1e-6);
    study.assertSays("unit", "The mean life is infinite");
  }

  @Test
  void momentsTakeTheirErrorsFromABootstrap() {
    Quantity drift = lasers("wiener", estimator("moments")).quantity("wear", "drift");
    assertClose(0.00203790667, drift.value(), 1e-8);
    assertClose(5.16828945e-05, drift.standardError().orElseThrow(), 0.09);
  }
}
