package org.wearbench.analyses.fleet.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.MonitoringStudies.CRACK;
import static org.wearbench.testsupport.MonitoringStudies.GAMMA;
import static org.wearbench.testsupport.MonitoringStudies.LIMITS;
import static org.wearbench.testsupport.MonitoringStudies.analysis;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.filter;
import static org.wearbench.testsupport.MonitoringStudies.gaussian;
import static org.wearbench.testsupport.MonitoringStudies.part;
import static org.wearbench.testsupport.MonitoringStudies.process;
import static org.wearbench.testsupport.MonitoringStudies.readings;

import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.CrackCases;
import org.wearbench.testsupport.Studies;

/** The filters against closed forms, quadrature and each other. */
class LevelEstimationTest {
  private static final String WIENER = process("wiener", "drift=1,sigma=0.3");
  private static final String FAR = "threshold='100'";
  private static final String ROWS = "A,2,2.4 A,4,4.9 A,5,5.2 A,8,8.9";
  private static final String STRAIGHT =
      IntStream.rangeClosed(1, 20)
          .mapToObj(time -> "A," + time + "," + time)
          .collect(Collectors.joining(" "));

  /** The Kalman filter of a Wiener process from 0, whose drift has a normal law of mean 1. */
  private static final class Kalman {
    private double age;
    private double level;
    private double drift = 1;
    private double variance;
    private double covariance;
    private double driftVariance;

    Kalman(double driftSd) {
      driftVariance = driftSd * driftSd;
    }

    void read(double time, double reading, double sigma, double noise) {
      double gap = time - age;
      age = time;
      level += drift * gap;
      variance += gap * (2 * covariance + gap * driftVariance + sigma * sigma);
      covariance += gap * driftVariance;
      double total = variance + noise * noise;
      double surprise = (reading - level) / total;
      level += variance * surprise;
      drift += covariance * surprise;
      driftVariance -= covariance * covariance / total;
      covariance *= noise * noise / total;
      variance *= noise * noise / total;
    }

    /** Simulates a unit of some drift at irregular times, reads it, and returns its rows. */
    String follow(double ownDrift, double sigma, double noise, RandomStream random) {
      StringJoiner rows = new StringJoiner(" ");
      double truth = 0;
      for (int i = 0; i < 12; i++) {
        double gap = 0.2 + 2 * random.uniform();
        truth += ownDrift * gap + sigma * Math.sqrt(gap) * random.normal();
        double reading = truth + noise * random.normal();
        read(age + gap, reading, sigma, noise);
        rows.add("A," + age + "," + reading);
      }
      return rows.toString();
    }
  }

  @ParameterizedTest
  @CsvSource({"grid, 0.0001", "particle, 0.05"})
  void resamplingKeepsTheKalmanSpread(String filter, double tolerance) {
    Studies study =
        filter(WIENER + component(FAR, gaussian("sd=0.5,filter=" + filter)), STRAIGHT, "");
    Quantity level = study.quantity("filter", "level");
    Studies.assertClose(0.33407, study.value("filter", "levelSd"), tolerance);
    assertEquals(20, level.value(), tolerance * 0.33407 * 2);
    assertEquals(20 + 1.96 * 0.33407, study.cell("filter", "units", 0, "upper"), 0.01 + tolerance);
    assertEquals(80, study.value("filter", "meanLife"), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"grid, 0.005", "particle, 0.1"})
  void bothMatchKalmanOnNoisyIrregularReadings(String filter, double shareOfSpread) {
    RandomStream random = new RandomStream(7);
    for (double noise : new double[] {0.05, 0.5, 3}) {
      Kalman kalman = new Kalman(0);
      Studies study =
          filter(
              WIENER + component(FAR, gaussian("sd=" + noise + ",filter=" + filter)),
              kalman.follow(1, 0.3, noise, random),
              "");
      assertMatches(kalman, study, shareOfSpread);
    }
  }

  @Test
  void particlesLearnAUnitsOwnDrift() {
    Kalman kalman = new Kalman(0.25);
    String rows = kalman.follow(1.4, 0.1, 0.5, new RandomStream(3));
    Studies study =
        filter(
            process("wiener-random-drift", "driftMean=1,driftSd=0.25,sigma=0.1")
                + component("threshold='40'", gaussian("sd=0.5")),
            rows,
            "");
    assertMatches(kalman, study, 0.1);
    Studies.assertClose(
        (40 - kalman.level) / kalman.drift, study.value("filter", "medianLife"), 0.01);
    study.assertSays("filter", "particle filter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8-QIR-cost", "9-TkM-cost"})
  void gridAndParticlesAgreeOnCracks(String id) {
    boolean loaded = id.startsWith("9");
    String rest =
        readings("A,10,0.1 A,20,0.45 A,26,2.2 A,30,3.4")
            + (loaded
                ? "<dataset id='weather' kind='table'>\ntime,state\n0,1\n23,2\n</dataset>"
                : "")
            + analysis(
                "filter",
                "filtered-level",
                "crack",
                loaded ? "horizon=6,loads=weather" : "horizon=20");
    Studies grid =
        Studies.run(CrackCases.crack(CrackCases.model(id), "carry", "filter=grid") + rest);
    Studies particles =
        Studies.run(
            CrackCases.crack(CrackCases.model(id), "carry", "filter=particle,particles=50000")
                + rest);
    assertAgree(grid, particles, "level", "meanLife", "reliability");
    Studies.assertClose(
        grid.value("filter", "levelSd"), particles.value("filter", "levelSd"), 0.03);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gamma | shape=0.2,rate=0.2",
        "gamma | shape=0.3,rate=1,exponent=1.5",
        "inverse-gaussian | mean=1,shape=2",
        "wiener | drift=0.3,sigma=0.6,exponent=1.5",
        "geometric-brownian | mu=0.2,sigma=0.15",
        "cox-ingersoll-ross | k=0.1,theta=14,sigma=0.3"
      })
  void gridAndParticlesAgreeNearTheThreshold(String kind, String parameters) {
    String process = process(kind, parameters);
    assertAgree(
        filter(process + component(LIMITS, gaussian("sd=0.7,filter=grid")), ROWS, ""),
        filter(process + component(LIMITS, gaussian("sd=0.7,filter=particle")), ROWS, ""),
        "level",
        "medianLife");
  }

  /** Bayes' rule for one reading of a gamma process, by quadrature. */
  @ParameterizedTest
  @ValueSource(strings = {"grid", "particle"})
  void survivalUnderARandomStrengthLowersTheLevel(String filter) {
    DoubleUnaryOperator law =
        x -> Math.pow(x, 7) * Math.exp(-x - Math.pow(x / 9, 8) - Math.pow((9 - x) / 0.7, 2) / 2);
    double mean =
        Quadrature.integrate(x -> x * law.applyAsDouble(x), 1e-9, 0, 9, 20).value()
            / Quadrature.integrate(law, 1e-9, 0, 9, 20).value();
    Studies study =
        filter(
            GAMMA
                + component(
                    "",
                    part("strength", "weibull", "shape=8,scale=9"),
                    gaussian("sd=0.7,filter=" + filter)),
            "A,8,9",
            "");
    CrackCases.assertAgrees(mean, 0, study.quantity("filter", "level"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "particle"})
  void aLostTrackIsFoundAgain(String filter) {
    Studies study =
        filter(
            WIENER + component(FAR, gaussian("sd=0.5,filter=" + filter)),
            "A,1,1 A,2,2 A,3,30 A,4,31 A,5,32",
            "");
    assertEquals(32, study.value("filter", "level"), 0.1);
    study.assertSays("filter", "lost the track", "unit A");
  }

  @Test
  void aSensorWithoutNoiseIsInverted() {
    Studies study =
        filter(
            CRACK + component(LIMITS, part("sensor", "logit", "offset=0.06,slope=1.25,sd=0")),
            "A,4,7",
            "");
    Studies.assertClose(
        10 / (1 + Math.exp((0.06 - Math.log(7.0 / 3)) / 1.25)),
        study.value("filter", "level"),
        1e-12);
  }

  @Test
  void unitsAndDirectionChangeNothing() {
    Studies plain = filter(GAMMA + component(LIMITS, gaussian("sd=0.7")), ROWS, "");
    Studies other =
        filter(
            process("gamma", "shape=1e-6,rate=1e9")
                + component("start='20e-9' threshold='11e-9'", gaussian("sd=0.7e-9")),
            "A,8e6,12.1e-9 A,2e6,18.6e-9 A,4e6,16.1e-9 A,5e6,15.8e-9",
            "");
    Studies.assertClose(
        plain.value("filter", "level"), 21 - 1e9 * other.value("filter", "level"), 1e-6);
    Studies.assertClose(
        plain.value("filter", "medianLife"), 1e-6 * other.value("filter", "medianLife"), 1e-6);
  }

  private static void assertMatches(Kalman kalman, Studies study, double shareOfSpread) {
    double spread = Math.sqrt(kalman.variance);
    assertEquals(kalman.level, study.value("filter", "level"), shareOfSpread * spread);
    Studies.assertClose(spread, study.value("filter", "levelSd"), shareOfSpread);
  }

  private static void assertAgree(Studies grid, Studies particles, String... names) {
    for (String name : names) {
      Quantity exact = grid.quantity("filter", name);
      CrackCases.assertAgrees(
          exact.value(), CrackCases.error(exact), particles.quantity("filter", name));
    }
  }
}
