package org.wearbench.estimators.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;

/** The general search, on likelihoods whose answers are known in closed form. */
class SearchTest {
  private static final double[] SAMPLE = {3.1, 4.7, 2.2, 5.9, 4.1, 3.3, 6.4, 2.9};
  private static final double MEAN = StatUtils.mean(SAMPLE);
  private static final double SD = Math.sqrt(StatUtils.populationVariance(SAMPLE));
  private static final Parameter LOCATION = ToyFamily.parameter("mu", Domain.REAL);
  private static final Parameter SPREAD = ToyFamily.parameter("sigma", Domain.POSITIVE);
  private static final Parameter A = ToyFamily.parameter("a", Domain.POSITIVE);
  private static final Parameter B = ToyFamily.parameter("b", Domain.POSITIVE);

  private static double normal(double[] sample, double mean, double sd) {
    return Arrays.stream(sample).map(x -> Normal.logDensity((x - mean) / sd) - Math.log(sd)).sum();
  }

  private static ToyFamily normal(double[] sample, double mean, double sd, Parameter spread) {
    return ToyFamily.of(
        values -> normal(sample, values.number("mu"), values.number("sigma")),
        Values.of("mu", mean).with("sigma", sd),
        LOCATION,
        spread);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void estimatesErrorsAndIntervalsAreFreeOfUnits(double unit) {
    Result result = normal(MathArrays.scale(unit, SAMPLE), 0, 50 * unit, SPREAD).shown();
    Quantity mean = result.value("mu").orElseThrow();
    assertClose(MEAN * unit, mean.value(), 1e-8);
    assertClose(SD * unit, result.value("sigma").orElseThrow().value(), 1e-8);
    assertClose(SD * unit / Math.sqrt(8), mean.standardError().orElseThrow(), 1e-4);
    // The profile of a normal mean: n·ln(1 + d²/sd²) = χ².
    double half = SD * Math.sqrt(Math.expm1(3.841458820694124 / 8));
    assertClose((MEAN + half) * unit, mean.interval().orElseThrow().upper(), 1e-5);
    assertClose((MEAN - half) * unit, mean.interval().orElseThrow().lower(), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e4, 1e9})
  void followsTheCurvedRidgeOfAPowerLaw(double unit) {
    double[] times = Grids.linear(unit, 10 * unit, 10);
    ToyFamily toy =
        ToyFamily.of(
            values ->
                Arrays.stream(times)
                    .map(
                        t ->
                            -0.5
                                * Math.pow(
                                    (values.number("a") * Math.pow(t, values.number("b"))
                                            - 2 * Math.sqrt(t / unit))
                                        / 0.3,
                                    2))
                    .sum(),
            Values.of("a", 0.6 / unit).with("b", 1),
            A,
            B);
    Result result = toy.shown();
    assertClose(2 / Math.sqrt(unit), result.value("a").orElseThrow().value(), 1e-6);
    assertClose(0.5, result.value("b").orElseThrow().value(), 1e-7);
    // By SciPy: the inverse of JᵀJ, and Brent's method on the profile.
    assertClose(0.04229196, result.value("b").orElseThrow().standardError().orElseThrow(), 1e-3);
    assertClose(0.58576806, result.value("b").orElseThrow().interval().orElseThrow().upper(), 1e-4);
  }

  @Test
  void keepsToBoundsAndSaysSo() {
    Result result =
        normal(SAMPLE, 0, 1, SPREAD).shown(new Unknown(LOCATION, Double.NEGATIVE_INFINITY, 3));
    assertEquals(3, result.value("mu").orElseThrow().value());
    // The profile falls by n/2 times the logarithm of the ratio of the variances.
    double variance = (SD * SD + Math.pow(MEAN - 3, 2)) * Math.exp(3.841458821 / SAMPLE.length);
    Quantity.Interval mu = result.value("mu").orElseThrow().interval().orElseThrow();
    assertClose(MEAN - Math.sqrt(variance - SD * SD), mu.lower(), 1e-4);
    assertEquals(3, mu.upper());
    assertClose(Math.hypot(SD, MEAN - 3), result.value("sigma").orElseThrow().value(), 1e-8);
    assertTrue(result.messages(Message.Severity.WARNING).toString().contains("mu lies on a bound"));
  }

  @Test
  void leavesABoundOnWhichItStarts() {
    assertClose(
        MEAN,
        normal(SAMPLE, 0, 9, SPREAD)
            .estimate(new Unknown(LOCATION, 3, 20), new Unknown(SPREAD, 0.1, 2))
            .values()
            .number("mu"),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.5, 3", "2, 0", "2, 3"})
  void findsAnExtraSpreadOrThatThereIsNone(double known, double start) {
    ToyFamily toy =
        ToyFamily.of(
            values ->
                normal(SAMPLE, values.number("mu"), Math.hypot(known, values.number("sigma"))),
            Values.of("mu", 1).with("sigma", start),
            LOCATION,
            ToyFamily.parameter("sigma", Domain.NON_NEGATIVE));
    assertClose(
        Math.sqrt(Math.max(0, SD * SD - known * known)),
        toy.estimate().values().number("sigma"),
        1e-7);
  }

  @Test
  void takesTheHighestOfSeveralPeaks() {
    ToyFamily toy =
        new ToyFamily(
            Declaration.of("Toy", "", LOCATION),
            values ->
                Logs.add(
                    Normal.logDensity(values.number("mu")),
                    1 + Normal.logDensity(values.number("mu") - 20)),
            List.of(Values.of("mu", 1), Values.of("mu", 18)));
    assertClose(20, toy.estimate().values().number("mu"), 1e-8);
  }

  @Test
  void estimatesTheFreeEntriesOfAMatrix() {
    double[][] counts = {{0, 7, 0}, {3, 0, 12}, {1, 40, 0}};
    ToyFamily toy =
        ToyFamily.of(
            values ->
                IntStream.range(0, 9)
                    .filter(i -> i % 4 != 0)
                    .mapToDouble(
                        i -> {
                          double rate = values.matrix("rates")[i / 3][i % 3];
                          return (counts[i / 3][i % 3] > 0
                                  ? counts[i / 3][i % 3] * Math.log(rate)
                                  : 0)
                              - 1e4 * rate;
                        })
                    .sum(),
            Values.NONE.with(
                "rates", Value.Numbers.of(new double[][] {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}})),
            Parameter.of(Parameter.Type.MATRIX, "rates", "Rates", "")
                .in(Domain.NON_NEGATIVE)
                .findable());
    Result result = toy.shown();
    assertClose(12e-4, result.value("rates[2,3]").orElseThrow().value(), 1e-7);
    assertClose(
        Math.sqrt(12) * 1e-4,
        result.value("rates[2,3]").orElseThrow().standardError().orElseThrow(),
        1e-4);
    assertEquals(0, result.value("rates[1,3]").orElseThrow().value());
    assertClose(
        12,
        result.value("aic").orElseThrow().value()
            + 2 * result.value("logLikelihood").orElseThrow().value(),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e3})
  void copesWithNumericalNoise(double steps) {
    ToyFamily toy =
        ToyFamily.of(
            values ->
                Math.rint(steps * normal(SAMPLE, values.number("mu"), values.number("sigma")))
                    / steps,
            Values.of("mu", 1).with("sigma", 9),
            LOCATION,
            SPREAD);
    Quantity mean = toy.shown().value("mu").orElseThrow();
    // Rounding hides a move of √(2/steps) standard errors.
    assertEquals(MEAN, mean.value(), Math.sqrt(2 / steps) * SD / Math.sqrt(8));
    assertClose(SD / Math.sqrt(8), mean.standardError().orElseThrow(), 0.05);
  }

  @Test
  void saysWhenTheDataHaveNoScatter() {
    assertTrue(
        normal(new double[] {7, 7, 7, 7}, 1, 1, SPREAD).refusal().contains("No estimate exists"));
    ToyFamily gamma =
        ToyFamily.of(
            values ->
                6
                    * (values.number("a") * Math.log(values.number("b"))
                        - org.apache.commons.math3.special.Gamma.logGamma(values.number("a"))
                        + (values.number("a") - 1) * Math.log(0.3)
                        - 0.3 * values.number("b")),
            Values.of("a", 1).with("b", 1),
            A,
            B);
    assertTrue(gamma.refusal().contains("No estimate exists"), gamma::refusal);
  }

  @Test
  void saysWhenTheLikelihoodRisesForEver() {
    ToyFamily running =
        ToyFamily.of(values -> -3e5 / Math.pow(values.number("a"), 2), Values.of("a", 400), A);
    assertTrue(running.refusal().contains("a grows without limit"), running::refusal);
  }

  @Test
  void aParameterThatTendsToAnOpenEndIsOnABoundIfTheOthersPeak() {
    ToyFamily nested = normal(SAMPLE, 1, 1, SPREAD);
    Result limit =
        ToyFamily.of(
                values -> nested.logAt(values.with("sigma", 2 + values.number("sigma"))),
                nested.start(),
                LOCATION,
                SPREAD)
            .shown();
    assertTrue(
        limit
            .messages(Message.Severity.WARNING)
            .toString()
            .contains("sigma lies on a bound, at 0"));
    assertEquals(normal(SAMPLE, MEAN, 2), limit.value("logLikelihood").orElseThrow().value(), 1e-3);
    assertClose(
        2 / Math.sqrt(8), limit.value("mu").orElseThrow().standardError().orElseThrow(), 1e-3);
    ToyFamily alone = ToyFamily.of(values -> -values.number("a"), Values.of("a", 1), A);
    assertTrue(alone.refusal().contains("a tends to 0"), alone::refusal);
  }

  @Test
  void saysWhichParametersCannotBeToldApart() {
    for (DoubleBinaryOperator joined :
        List.<DoubleBinaryOperator>of((a, b) -> a * b, (a, b) -> a / b)) {
      ToyFamily toy =
          ToyFamily.of(
              values ->
                  normal(
                      SAMPLE,
                      joined.applyAsDouble(values.number("a"), values.number("b")),
                      values.number("sigma")),
              Values.of("a", 1).with("b", 2).with("sigma", 1),
              A,
              B,
              SPREAD);
      assertTrue(toy.refusal().contains("cannot tell a and b apart"), toy::refusal);
    }
    ToyFamily sum =
        ToyFamily.of(
            values -> normal(SAMPLE, values.number("a") + values.number("b"), 1),
            Values.of("a", 1).with("b", 2),
            A,
            B);
    assertTrue(sum.refusal().contains("cannot tell a and b apart"), sum::refusal);
    ToyFamily idle =
        ToyFamily.of(
            values -> normal(SAMPLE, 4, values.number("sigma")),
            Values.of("mu", 1).with("sigma", 1),
            LOCATION,
            SPREAD);
    assertTrue(idle.refusal().contains("for mu: it has no effect"), idle::refusal);
  }

  @Test
  void anIntervalThatTheDataDoNotCloseIsOpen() {
    Quantity.Interval interval =
        ToyFamily.of(values -> -0.5 * Math.pow(1 / values.number("a") - 1, 2), Values.of("a", 2), A)
            .shown()
            .value("a")
            .orElseThrow()
            .interval()
            .orElseThrow();
    assertClose(1 / 2.959963985, interval.lower(), 1e-6);
    assertEquals(Double.POSITIVE_INFINITY, interval.upper());
  }

  /**
   * With 8 normal observations the mean's 90 % limits are Student's, 22 % wider than the normal
   * approximation.
   */
  @Test
  void drawsAreCalibratedInASmallSample() {
    double[] means =
        normal(SAMPLE, 1, 1, SPREAD)
            .estimate()
            .uncertainty()
            .orElseThrow()
            .draws(4000, ToyFamily.RUN)
            .stream()
            .mapToDouble(values -> values.number("mu"))
            .toArray();
    assertClose(
        1.894578605 * SD / Math.sqrt(7),
        (StatUtils.percentile(means, 95) - StatUtils.percentile(means, 5)) / 2,
        0.03);
  }
}
