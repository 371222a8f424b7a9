package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.fit.FlatLikelihood;
import org.wearbench.testsupport.Studies;

/** A figure has the same interval wherever it is shown, and none is read into a flat likelihood. */
class OneIntervalMethodTest {
  private static final Run RUN = new Run(1, 1, Catalogues.installed(), Monitor.SILENT);
  private static final String THREE_FAILURES = lives("100,1,1 250,1,1 400,1,1 500,0,3");
  private static final String ONE_FAILURE = lives("320,1,1 500,0,50");
  private static final String READINGS =
      readings(
          "data",
          "A,0,0 A,1,0.5 A,2,1.1 A,3,1.3 A,4,2.2 B,0,0 B,1,0.9 B,2,1.2 B,3,2.4 B,4,2.9"
              .replace(' ', '\n'));

  private static String lives(String rows) {
    return "<dataset id='data' kind='lifetimes'>time,event,count\n"
        + rows.replace(' ', '\n')
        + "</dataset>";
  }

  @Test
  void aSystemHasTheIntervalsOfItsOnlyPart() {
    Studies study =
        Studies.run(
            THREE_FAILURES
                +
"""
<process id='law' kind='weibull' dataset='data'/>
            <component id='unit' process='law'/>
            <system id='one' kind='series'><part subject='unit'/></system>
            <system id='two' kind='series'><part subject='unit' count='2'/></system>
            <analysis id='new' kind='remaining-life' subject='unit'><parameter name='age' value='0'/></analysis>
            """);
    assertClose(3.99, interval(study, "unit", "b10").lower(), 1e-3);
    for (String figure : List.of("b10", "medianLife", "meanLife")) {
      Quantity.Interval part = interval(study, "unit", figure);
      for (String id : List.of("one", "new")) {
        assertClose(part.lower(), interval(study, id, figure).lower(), 1e-3);
        assertClose(part.upper(), interval(study, id, figure).upper(), 1e-3);
      }
      assertTrue(interval(study, "two", figure).lower() < part.lower());
    }
  }

  @Test
  void anEfficiencyThatTheDataCannotTellIsNotAnnounced() {
    Studies study =
        Studies.run(
            shared("amc-ambassador.csv", "events")
                + "<process id='law' kind='virtual-age' dataset='data'>"
                + parameters("repair", "brown-proschan", "efficiency", "")
                + "</process>");
    study.assertSays("law", "cannot tell efficiency: any value from 0 to 1");
    assertTrue(
        study.ok("law").messages().stream().noneMatch(each -> each.text().contains("a chance of")));
  }

  /** The limits are from SciPy, on the convolution of two Weibull lives. */
  @Test
  void aComputedLifeHasProfileLimits() {
    Uncertainty known = uncertainty(THREE_FAILURES, "weibull", "").economical();
    StudyView study =
        Studies.view(
            THREE_FAILURES
                + "<process id='law' kind='weibull' dataset='data'/><component id='unit' process='law'/>"
                + "<system id='pair' kind='standby'><part subject='unit' count='2'/></system>");
    FittedInput fit = FittedInput.of(study, "pair").get(0);
    Quantity.Interval b10 =
        known
            .interval(
                values -> fit.in(study, values).model("pair", Subject.class).life().quantile(0.1),
                Domain.POSITIVE,
                RUN)
            .orElseThrow();
    assertClose(84.281, b10.lower(), 1e-3);
    assertClose(1516.57, b10.upper(), 1e-3);
  }

  static Stream<Arguments> figures() {
    ToDoubleFunction<Values> b10 =
        values -> values.number("scale") * Math.pow(-Math.log(0.9), 1 / values.number("shape"));
    ToDoubleFunction<Values> time =
        values ->
            Math.pow(
                10 * values.number("rate") / values.number("shape"), 1 / values.number("exponent"));
    ToDoubleFunction<Values> level =
        values -> Math.exp(-values.number("theta") * Math.expm1(-4 * values.number("k")));
    return Stream.of(
        Arguments.of(THREE_FAILURES, "weibull", "", b10, 1e-3),
        Arguments.of(ONE_FAILURE, "weibull", "", b10, 1e-3),
        Arguments.of(READINGS, "gamma", parameters("exponent", ""), time, 1e-3),
        // These data cannot tell k from theta, and the limits lie far along that ridge.
        Arguments.of(READINGS, "ornstein-uhlenbeck", "", level, 0.1),
        Arguments.of(READINGS, "gamma", "<estimator kind='bayesian'/>", time, 1e-2),
        Arguments.of(
            READINGS,
            "gamma",
            parameters("exponent", "") + "<estimator kind='bayesian'/>",
            time,
            1e-2),
        Arguments.of(READINGS, "gamma", "<estimator kind='moments'/>", time, 1e-2));
  }

  /** The tolerance is a share of the width of the interval, in logarithms. */
  @ParameterizedTest
  @MethodSource("figures")
  void aCostlyFigureHasTheLimitsOfACheapOne(
      String data, String kind, String inside, ToDoubleFunction<Values> figure, double tolerance) {
    Uncertainty known = uncertainty(data, kind, inside);
    AtomicInteger calls = new AtomicInteger();
    Quantity.Interval exact = known.interval(figure, Domain.POSITIVE, RUN).orElseThrow();
    Quantity.Interval quick =
        known
            .economical()
            .interval(
                values -> {
                  calls.incrementAndGet();
                  return figure.applyAsDouble(values);
                },
                Domain.POSITIVE,
                RUN)
            .orElseThrow();
    double width = Math.log(exact.upper() / exact.lower());
    assertEquals(0, Math.log(quick.lower() / exact.lower()), tolerance * width);
    assertEquals(0, Math.log(quick.upper() / exact.upper()), tolerance * width);
    assertEquals(exact.method().split(",")[0], quick.method().split(",")[0]);
    assertTrue(calls.get() < 200, () -> calls + " values");
  }

  @Test
  void aSystemAllowsForTheFittedShocksOfItsPart() {
    Studies study =
        Studies.run(
            """
            <dataset id='readings' kind='degradation' source='data/simulated-pump-wear.csv'/>
            <dataset id='failures' kind='events' source='data/simulated-pump-failures.csv'/>
            <process id='wear' kind='gamma' dataset='readings'>
              <parameter name='shape' value='1'/><parameter name='rate' value='1'/>
            </process>
            <component id='unit' process='wear' threshold='40'>
              <shocks kind='two-level' dataset='failures'><parameter name='level' value='15'/></shocks>
            </component>
            <system id='one' kind='series'><part subject='unit'/></system>
            """);
    Quantity.Interval part = interval(study, "unit", "b10");
    assertTrue(part.method().endsWith("joined over 2 fits"), part.method());
    assertClose(part.lower(), interval(study, "one", "b10").lower(), 1e-4);
    assertClose(part.upper(), interval(study, "one", "b10").upper(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e-12})
  void theEndOfASearchIsNotShownAsALimit(double lower) {
    Parameter share = Parameter.number("share", "Share", "").in(Domain.open(0, 1));
    String text =
        FlatLikelihood.warning(
                Quantity.of(share, "share", 0.3).withInterval(lower, 1, "profile"), share)
            .orElseThrow()
            .text();
    assertTrue(text.contains("from 0 to 1"), text);
  }

  private static Uncertainty uncertainty(String data, String kind, String inside) {
    return Studies.view(
            data + "<process id='law' kind='" + kind + "' dataset='data'>" + inside + "</process>")
        .model("law", Fit.class)
        .estimate()
        .uncertainty()
        .orElseThrow();
  }
}
