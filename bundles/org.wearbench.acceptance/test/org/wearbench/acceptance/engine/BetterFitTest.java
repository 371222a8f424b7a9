package org.wearbench.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.report.TextReport;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;

/** The warning that another process fits better than the one in use. */
class BetterFitTest {
  private static final String LIVES =
      """
      <dataset id="lives" kind="lifetimes">%s
      unit,time
      a,3
      b,820
      c,1010
      d,1190
      e,1300
      f,1420
      </dataset>
      <process id="constant" kind="exponential" dataset="lives"/>
      <process id="ageing" kind="weibull" dataset="lives"/>
      <component id="seal" process="constant"/>
      """;

  /** Wear that follows the square of time, which a straight trend cannot. */
  private static final String WEAR =
      """
      <dataset id="readings" kind="degradation">
      time,value
      0,0
      1,1.1
      2,3.9
      3,9.2
      4,15.9
      5,25.1
      6,35.8
      </dataset>
      <process id="straight" kind="wiener" dataset="readings"/>
      <component id="liner" process="straight" threshold="50"/>
      <process id="rival" kind="wiener" dataset="readings"><parameter name="exponent"/>%s</process>
      """;

  @Test
  void anExclusionThatFavoursAnotherLawIsWarnedOf() {
    assertEquals(List.of(), warnings(run(LIVES.formatted(""))));
    StudyResult after = run(LIVES.formatted("<exclude unit=\"a\" reason=\"Misfitted\"/>"));
    // By scipy.stats: the AICs are 82.458 and 71.494.
    assertEquals(1, warnings(after).size());
    assertTrue(
        warnings(after)
            .get(0)
            .contains(
                "\"ageing\" fits the data better than \"constant\", which is in use: its AIC is lower by 11."),
        warnings(after)::toString);
    assertTrue(TextReport.of(after).contains("Warning: The process \"ageing\""));
  }

  @Test
  void wearIsRankedOnlyOnTheSameSteps() {
    assertEquals(1, warnings(run(WEAR.formatted(""))).size());
    StudyResult fewer = run(WEAR.formatted("<parameter name=\"logValue\" value=\"true\"/>"));
    assertTrue(aic(fewer, "rival") < aic(fewer, "straight") - 4);
    assertEquals(List.of(), warnings(fewer));
    assertTrue(TextReport.of(fewer).contains("only fits to the same 5 observations."));
  }

  @Test
  void aRivalWithAComponentOfItsOwnIsNoNews() {
    assertEquals(
        List.of(),
        warnings(
            run(
                WEAR.formatted("")
                    + "<component id=\"other\" process=\"rival\" threshold=\"50\"/>")));
  }

  private static double aic(StudyResult study, String id) {
    return study.element(id).orElseThrow().result().value("aic").orElseThrow().value();
  }

  private static StudyResult run(String elements) {
    return new Engine(Catalogues.installed()).run(Studies.spec(elements));
  }

  private static List<String> warnings(StudyResult study) {
    return Result.of(study.messages()).messages(Message.Severity.WARNING);
  }
}
