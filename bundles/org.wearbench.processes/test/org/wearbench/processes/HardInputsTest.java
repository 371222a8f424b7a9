package org.wearbench.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.MixtureTrajectory;
import org.wearbench.support.fit.LevelForecast;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Small inputs that are easy to get wrong, and data that rule a model out. */
class HardInputsTest {
  private static final String A_FALL = ProcessStudies.path(0, 0.5, 1.1, 1.0, 1.7);
  private static final String NO_CHANGE = ProcessStudies.path(0, 0.4, 0.9, 0.9, 1.5, 1.8, 2.6);

  @Test
  void aFarTailKeepsItsDigits() {
    assertClose(
        4.617199456e-24,
        ProcessStudies.subject("gamma", "shape=2, rate=2", "threshold='10'").life().reliability(40),
        1e-9);
  }

  @Test
  void lowNoiseDoesNotOverflow() {
    LifeLaw life = ProcessStudies.subject("wiener", "drift=1, sigma=0.1", "threshold='10'").life();
    assertClose(0.0540699205665, life.failure(9.5), 1e-11);
    assertClose(0.506306255528, life.failure(10), 1e-11);
  }

  @Test
  void aWienerProcessMayFall() {
    Studies run = fit(A_FALL, "wiener", "");
    assertClose(0.425, run.value("p", "drift"), 1e-12);
    assertClose(Math.sqrt(0.096875), run.value("p", "sigma"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma",
        "inverse-gaussian",
        "gamma-random-rate",
        "inverse-gaussian-random-drift",
        "modulated-gamma",
        "free-form-gamma"
      })
  void aFallIsNamedWithTheModelsThatAllowIt(String kind) {
    fit(A_FALL, kind, "")
        .assertFails("p", "unit A at time 2", "unit A at time 3", "wiener", "perturbed-gamma");
  }

  @Test
  void noChangeAsksForTheResolution() {
    fit(NO_CHANGE, "gamma", "").assertFails("p", "unit A at time 3", "resolution");
    Studies run = fit(NO_CHANGE, "gamma", "resolution=0.1");
    assertClose(2.155333562, run.value("p", "shape"), 1e-6);
    assertClose(4.851266308, run.value("p", "rate"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wiener", "gamma", "inverse-gaussian"})
  void aRepeatedReadingIsAReplicateOnlyWithGaugeError(String kind) {
    String rows = ProcessStudies.path(0, 0.2, 1.0, 3.2, 4.9, 5.1, 5.6) + "\nA,2,1.2";
    fit(rows, kind, "").assertFails("p", "(line 4)", "(line 9)", "gaugeSd");
    assertEquals(0.14, fit(rows, kind, "gaugeSd").value("p", "gaugeSd"), 0.07);
  }

  /** The standard error of a standard deviation from 4,000 paths is 0.0034. */
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void noiseDoesNotDependOnTheStep(int steps) {
    Degradation process =
        ProcessStudies.subject("wiener", "drift=0.1, sigma=0.3", "threshold='10'")
            .wear()
            .orElseThrow()
            .process();
    double[] times = LevelForecast.times(process, 0, 1, steps);
    Supplier<LevelForecast> paths =
        () ->
            LevelForecast.simulated(
                List.of(
                    new LevelForecast.State(
                        process, random -> MixtureTrajectory.started(process, 0, 0, random))),
                times,
                4000,
                new RandomStream(1));
    LevelForecast forecast = paths.get();
    assertEquals(
        0.3,
        Math.sqrt(
            StatUtils.variance(
                IntStream.range(0, 4000)
                    .mapToDouble(i -> forecast.quantile(steps - 1, (i + 0.5) / 4000))
                    .toArray())),
        0.015);
    assertArrayEquals(forecast.quantiles(0.3), paths.get().quantiles(0.3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wiener",
        "gamma",
        "inverse-gaussian",
        "gamma-random-rate",
        "perturbed-gamma",
        "perturbed-compound-poisson",
        "modulated-gamma",
        "ornstein-uhlenbeck",
        "delayed-wiener"
      })
  void aStraightLineHasNoEstimate(String kind) {
    fit(ProcessStudies.path(0, 1, 2, 3, 4, 5), kind, "").assertFails("p", "No estimate exists");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"geometric-brownian", "log-ornstein-uhlenbeck", "cox-ingersoll-ross", "bessel"})
  void aPositiveProcessNamesANegativeReading(String kind) {
    fit(ProcessStudies.path(1, 2, -0.5, 3, 4), kind, "")
        .assertFails("p", "unit A at time 2", "wiener");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wiener | drift=0, sigma=1",
        "wiener | drift=1, sigma=1, exponent=0.4",
        "wiener-random-drift | driftMean=1, driftSd=0.3, sigma=1",
        "delayed-wiener | drift=0, sigma=1, initiationRate=1"
      })
  void anInfiniteMeanComesWithQuantiles(String kind, String parameters) {
    Studies run = Studies.run(ProcessStudies.component(kind, parameters, "threshold='3'"));
    assertEquals(Double.POSITIVE_INFINITY, run.value("c", "meanLife"));
    assertEquals(
        0.1,
        ProcessStudies.subject(kind, parameters, "threshold='3'")
            .life()
            .failure(run.value("c", "b10")),
        1e-9);
  }

  private static Studies fit(String rows, String kind, String parameters) {
    return Studies.run(ProcessStudies.fitted(rows, kind, parameters, ""));
  }
}
