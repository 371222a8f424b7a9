package org.wearbench.lifetimes.destructive;

import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.numerics.Normal;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

class DestructiveDegradationTest {
  private static Studies fit(String rows, String parameters, double threshold) {
    return new StudyDraft()
        .data("d", "table", rows)
        .element(
            "process",
            "law",
            "kind=destructive-degradation dataset=d",
            StudyDraft.parameters(parameters))
        .element("component", "c", "process=law threshold=" + threshold, "")
        .run();
  }

  /** The pairs lie 1 on each side of 10 + 2·√(time·k) at load 1, and three times as fast at 3. */
  @ParameterizedTest
  @CsvSource({"1", "1e6", "1e-4"})
  void aRisingValueWithItsExponentFoundInAnyUnit(double unit) {
    StringBuilder rows = new StringBuilder("time,value,Load 0,9, 0,11,");
    for (int root = 1; root <= 3; root++) {
      for (int load : new int[] {1, 3}) {
        for (int side : new int[] {-1, 1}) {
          rows.append(" " + root * root * unit + "," + (10 + 2 * load * root + side) + "," + load);
        }
      }
    }
    Studies run = fit(rows.toString(), "covariates=Load relations=power conditions=0.5", 20);
    assertClose(0.5, run.value("law", "exponent"), 1e-5);
    assertClose(-1, run.value("law", "effects[1]"), 1e-5);
    assertClose(14 * Normal.logDensity(1), run.value("law", "logLikelihood"), 1e-9);
    assertClose(100 * unit, run.value("c", "medianLife"), 1e-4);
    assertClose(Math.pow(10 + Normal.quantile(0.1), 2) * unit, run.value("c", "b10"), 1e-4);
  }

  @Test
  void aCensoredValueCountsByItsTailAndALogarithmByItsJacobian() {
    double found =
        new StudyDraft()
            .data("d", "table", "time,value,event 1,2,Exact 2,1,Right 3,1,Left")
            .element(
                "process",
                "law",
                "kind=destructive-degradation dataset=d",
                StudyDraft.parameters("start=1 slope=-0.25 exponent=1 sd=0.5 logValue=true"))
            .logLikelihood("law");
    assertClose(
        Normal.logDensity((Math.log(2) - 0.75) / 0.5) + Normal.logCdf(1) + Normal.logCdf(-0.5),
        found,
        1e-12);
  }

  @Test
  void badInputIsNamed() {
    fit("time,value 0,5 1,4 2,0", "logValue=true", 1)
        .assertFails("law", "\"value\"", "no logarithm");
    fit("time,value 1,5 1,4 2,3 2,2", "", 1).assertFails("law", "only 2 combinations");
    fit("time,value 0,5 1,4 2,3", "exponent=1", 1).assertFails("law", "scatter");
    fit("Weeks,value 0,5 1,4", "", 1).assertFails("law", "no column \"time\"");
    fit("time,value 0,5 1,4.2 2,3", "exponent=1", 9)
        .assertSays("c", "move away from the threshold");
  }
}
