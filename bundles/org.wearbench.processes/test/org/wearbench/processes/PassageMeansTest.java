package org.wearbench.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.ProcessStudies;

/**
 * Closed-form mean lives against the integral of the reliability, which is computed in another way.
 */
class PassageMeansTest {
  private static final int TRIALS = Integer.getInteger("trials", 6);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma",
        "inverse-gaussian",
        "ornstein-uhlenbeck",
        "log-ornstein-uhlenbeck",
        "cox-ingersoll-ross",
        "bessel"
      })
  void agreeOnRandomParameters(String name) {
    ProcessKind kind = Catalogues.installed().get(ExtensionPoint.PROCESSES, name).kind();
    RandomStream random = new RandomStream(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean falls = trial % 3 == 2 && !name.equals("bessel");
      double threshold = falls ? -10 : 10;
      double level = threshold - 9 * Math.pow(1e-3, random.uniform());
      double sigma =
          Math.exp(random.normal() - 0.5)
              / (name.startsWith("log") ? 10 : name.startsWith("cox") ? 3 : 1);
      double theta = Math.max(1, Math.abs(threshold + 3 * random.normal() + 1));
      Settings settings = kind.complete(Settings.defaults(kind.declaration()));
      Values values =
          settings
              .given()
              .with("sigma", sigma)
              .with("theta", name.startsWith("log") ? Math.log(theta) : theta);
      for (String other : List.of("shape", "rate", "mean", "k", "a")) {
        values = values.with(other, Math.exp(1.5 * random.normal() - 1));
      }
      LifeLaw life =
          kind.create(values)
              .as(Degradation.class)
              .orElseThrow()
              .facing(falls ? Direction.FALLING : Direction.RISING)
              .passage(0, level, threshold);
      String which = values + " from " + level;
      double mean = life.mean().value();
      if (mean < 1e100) {
        Approximation integral = life.meanUpTo(100 * Math.max(mean, life.quantile(1 - 1e-6)));

        assertEquals(
            mean, integral.value(), Math.min(integral.error(), 1e-4 * mean) + 1e-9 * mean, which);
      }
    }
  }

  /** Some fail at once, and the others only after the pull has taken them away. */
  @ParameterizedTest
  @CsvSource({"9.95, 7.4", "5, 6", "9.6, 8.5"})
  void aRareFailureComesInTheEnd(double start, double theta) {
    LifeLaw life =
        ProcessStudies.subject(
                "cox-ingersoll-ross",
                "k=0.4, sigma=0.12, theta=" + theta,
                "start='" + start + "' threshold='10'")
            .life();
    double late = life.quantile(0.99);
    assertTrue(Double.isFinite(late));
    assertEquals(0.01, life.reliability(late), 1e-9);
    assertEquals(life.hazard(late), life.hazard(2 * late), 1e-6 * life.hazard(late));
  }

  /** The reliability sinks into the error of the sums long before it has shown how it ends. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log-ornstein-uhlenbeck | k=0.15, theta=2.7, sigma=0.15 | 9.073532214867187",
        "log-ornstein-uhlenbeck | k=0.15, theta=2.7, sigma=0.15 | 9.431032971455313",
        "ornstein-uhlenbeck | k=0.1, theta=14, sigma=0.8 | 9.999",
        "ornstein-uhlenbeck | k=0.1, theta=14, sigma=0.8 | 9.9999999",
        "wiener | drift=1, sigma=0.8, exponent=0.8 | 9.9999999",
        "wiener | drift=1, sigma=0.8, exponent=1.3 | 9.999"
      })
  void stayFiniteNearTheThreshold(String kind, String parameters, double level) {
    LifeLaw life =
        ProcessStudies.subject(kind, parameters, "start='1' threshold='10'")
            .remainingLife(8, level);
    double mean = life.mean().value();
    assertTrue(mean > 0 && mean < 3 * (10 - level), () -> "mean " + mean);
  }
}
