package org.wearbench.processes;

import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.testsupport.Studies;

/** Profile limits where the likelihood region is far from an ellipse. */
class CurvedRegionTest {
  private static final double[][] WEAR = {
    {0.09, 0.11, 0.31, 0.52},
    {-0.04, 0.2, 0.26, 0.29},
    {0.15, 0.13, 0.22, 0.5},
    {0.02, 0.24, 0.45, 0.47}
  };

  private static String lives(String rows) {
    return "<dataset id='data' kind='lifetimes'>time,event,count\n"
        + rows
        + "</dataset><process id='law' kind='weibull' dataset='data'/><component id='unit' process='law'/>";
  }

  /** The limits are from SciPy, by Brent's method on the likelihood profiled in closed form. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 500, 1.8e6})
  void theLimitsOfAnExponentDoNotDependOnTheUnitOfTime(double step) {
    StringBuilder rows = new StringBuilder();
    for (int unit = 0; unit < WEAR.length; unit++) {
      rows.append("U" + unit + ",0,0\n");
      for (int i = 0; i < WEAR[unit].length; i++) {
        rows.append("U" + unit + "," + (i + 1) * step + "," + WEAR[unit][i] + "\n");
      }
    }
    Studies study =
        Studies.run(
            readings("data", rows.toString()) + fitted("wiener", parameters("exponent", ""), 1));
    assertClose(0.832023, interval(study, "wear", "exponent").lower(), 1e-3);
    assertClose(2.639851, interval(study, "wear", "exponent").upper(), 1e-3);
  }

  /** The limits are from SciPy, by Brent's method on the constrained maximum. */
  @ParameterizedTest
  @CsvSource({
    "320,1,50,531.501,1.7276e+09",
    "100,1,30,217.419,1.0375e+21",
    "450,1,400,541.782,631986",
    "200,2,1000,1511.12,2.74091e+12"
  })
  void b10WithAlmostNoFailures(double time, int failed, int running, double lower, double upper) {
    Studies study = Studies.run(lives(time + ",1," + failed + "\n500,0," + running));
    assertClose(lower, interval(study, "unit", "b10").lower(), 1e-3);
    assertClose(upper, interval(study, "unit", "b10").upper(), 1e-2);
  }
}
