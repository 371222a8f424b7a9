package org.wearbench.analyses.fit.backtest;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.estimator;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.simulated;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;

/**
 * The backtest on sets the size of the laser set: its coverage under the right model, and how often
 * it flags right and wrong ones.
 */
class BacktestValidation {
  private static final int SETS = 200;

  private static IntToDoubleFunction unit(String truth, RandomStream random) {
    double rate = truth.equals("differing") ? random.gamma(28.9) / 1.456 : 14.12;
    return step ->
        switch (truth) {
          case "walk" -> 0.51 + 0.2 * random.normal();
          case "differing" -> random.gamma(9.76) / rate;
          case "bending" ->
              random.gamma(115 * (Math.pow(step / 16.0, 1.6) - Math.pow((step - 1) / 16.0, 1.6)))
                  / rate;
          default -> random.gamma(7.2) / rate;
        };
  }

  @ParameterizedTest
  @CsvSource({
    "walk, wiener, true",
    "alike, gamma, true",
    "differing, gamma-random-rate, true",
    "differing, gamma, false",
    "bending, wiener, false"
  })
  void flagsWrongModelsAndSparesRightOnes(String truth, String kind, boolean right) {
    double coverage = 0;
    int flagged = 0;
    for (int set = 0; set < SETS; set++) {
      Result result =
          Studies.run(
                  readings(
                          "data",
                          simulated(15, new RandomStream(set), random -> unit(truth, random)))
                      + "<process id='wear' kind='"
                      + kind
                      + "' dataset='data'>"
                      + estimator("maximum-likelihood", "intervals", "none")
                      + "</process>"
                      + analysis("test", "backtest", "subject='wear'"))
              .ok("test");
      coverage += result.value("coverage").orElseThrow().value() / SETS;
      flagged +=
          result.messages(Message.Severity.WARNING).toString().contains("fails the backtest")
              ? 1
              : 0;
    }
    System.out.println(
        kind
            + " on "
            + truth
            + " units: the 90 % intervals held "
            + Digits.percent(coverage)
            + "; flagged in "
            + flagged
            + " of "
            + SETS);
    assertTrue(
        right ? Math.abs(coverage - 0.9) < 0.03 && flagged <= 0.06 * SETS : flagged >= 0.8 * SETS);
  }
}
