package org.wearbench.processes.modulated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.testsupport.Studies;

/** The likelihood of hidden regimes. */
class RegimesTest {
  /** The tiny rise calls for many nodes. */
  private static final double[] RISES = {1e-3, 0.7, 1.4, 0.9};

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** At a rate of 5. */
  private static double logLikelihood(
      String shapes, String switching, double[] durations, double[] rises) {
    RegimeParameters regimes =
        new RegimeParameters(
            numbers(shapes),
            5,
            Arrays.stream(switching.split(";")).map(RegimesTest::numbers).toArray(double[][]::new));
    // Each step starts from 0, so that a tiny rise is not lost in the level.
    List<Readings> steps =
        IntStream.range(0, rises.length)
            .mapToObj(
                i -> Readings.of("", new double[] {0, durations[i]}, new double[] {0, rises[i]}))
            .toList();
    RegimeFilter filter = new RegimeFilter(regimes, steps);
    double[] chances = regimes.fresh();
    return steps.stream().mapToDouble(step -> filter.follow(step, chances)).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "6 1 25, 0 0 0; 0 0 0; 0 0 0, 6",
    "1.3 1 25, 0 0 0; 0 0 0; 0 0 0, 1.3",
    "24 1 25, 0 0 0; 1 0 1; 1 1 0, 24",
    "400 1 25, 0 0 0; 1 0 1; 1 1 0, 400",
    "6 6 1 25, 0 2 0 0; 3 0 0 0; 0 0 0 0; 0 0 0 0, 6",
    "6 6 1 25, 0 200 0 0; 300 0 0 0; 0 0 0 0; 0 0 0 0, 6"
  })
  void regimesThatAreNeverReachedChangeNothing(String shapes, String switching, double shape) {
    assertEquals(
        Arrays.stream(RISES).map(new GammaDistribution(shape, 0.2)::logDensity).sum(),
        logLikelihood(shapes, switching, numbers("1 1 1 1"), RISES),
        1e-5);
  }

  /** The references invert exp(t(Q − A·ln z)) on Talbot's contour, with 110 digits in mpmath. */
  @ParameterizedTest
  @CsvSource({
    "1 6 25, 0 0.3 0.1; 0.3 0 0.3; 0.5 0.5 0, 0.7 0.7 2, 0.5 3 0.001, -11.0357982903864",
    "1 6 25, 0 0.3 0.1; 0.3 0 0.3; 0.5 0.5 0, 0.7 0.7, 25 1e-30, -65.8825165054929",
    "25 6 1, 0 1e-9 0; 0 0 2e-9; 0 0 0, 1 1, 1e-4 2, -56.2963766138127",
    "6 6 0.2, 0 30 1; 20 0 5; 9 2 0, 1.5 1, 0.01 9, -41.0957097070611"
  })
  void theTailsKeepTheirDigits(
      String shapes, String switching, String durations, String rises, double expected) {
    assertEquals(
        expected, logLikelihood(shapes, switching, numbers(durations), numbers(rises)), 1e-9);
  }

  /** Each unit rises by 1 in all but its first step. */
  @ParameterizedTest
  @CsvSource({"30, 0.1, true", "30, 5, false", "2, 0.1, true false", "30, 1, true false"})
  void theFirstStepsTellWhetherTheFirstRegimeIsSlow(int units, double first, String slowFirst) {
    StringBuilder rows = new StringBuilder("unit,time,value\n");
    for (int unit = 0; unit < units; unit++) {
      for (int time = 0; time < 5; time++) {
        rows.append(unit + "," + time + "," + (time == 0 ? 0 : first + time - 1) + "\n");
      }
    }
    DegradationData data =
        Studies.view("<dataset id='d' kind='degradation'>" + rows + "</dataset>")
            .model("d", DegradationData.class);
    assertEquals(
        slowFirst,
        RegimeStarts.of(data, Values.of("rate", 5), 2).stream()
            .map(start -> String.valueOf(start.list("shapes")[0] < start.list("shapes")[1]))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 4})
  void theRulesForSlowAndFastSwitchingMeet(double rise) {
    double[] logs =
        DoubleStream.of(1 - 1e-10, 1 + 1e-10)
            .map(share -> share * OccupationRules.MOST_MEAN_STEPS / 40)
            .map(
                time ->
                    logLikelihood(
                        "1 6 9", "0 30 10; 3 0 3; 5 5 0", new double[] {time}, new double[] {rise}))
            .toArray();
    assertEquals(logs[0], logs[1], 1e-6);
  }
}
