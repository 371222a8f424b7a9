package org.wearbench.analyses.decision.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Sweeps of values other than the least cost. */
class SweepOutputsTest {
  private static final String STUDY =
      ProcessStudies.component("weibull", "shape=2, scale=10", "")
          + """
          <costs id='k' preventive='1' corrective='10'/>
          <policy id='wait' kind='run-to-failure' subject='c' costs='k'/>
          <policy id='age' kind='age-replacement' subject='c' costs='k'><parameter name='age' value='4'/></policy>

          """;

  private static String sweep(String id, String parameters) {
    return "<analysis id='"
        + id
        + "' kind='sweep'>"
        + ProcessStudies.parameters("input=p.scale, values=10 12, " + parameters)
        + "</analysis>";
  }

  private static double gain(double scale, double corrective) {
    WeibullLife law = new WeibullLife(2, scale);
    double planned = (law.reliability(4) + corrective * law.failure(4)) / law.meanUpTo(4).value();
    return 1 - planned * law.mean().value() / corrective;
  }

  @Test
  void anyValueAndAGainArePlotted() {
    Studies run =
        Studies.run(
            STUDY
                + sweep("s", "outputs=c.b10 age.preventiveShare , gain=age wait")
                + sweep("typo", "outputs=c.b1O"));
    WeibullLife law = new WeibullLife(2, 12);
    Studies.assertClose(law.quantile(0.1), run.cell("s", "outputs", 1, "c.b10"), 1e-9);

    Studies.assertClose(
        law.reliability(4), run.cell("s", "outputs", 1, "age.preventiveShare"), 1e-9);
    Studies.assertClose(gain(12, 10), run.cell("s", "outputs", 1, "gain"), 1e-9);
    assertEquals(3, run.ok("s").charts().size());
    run.assertFails("typo", "b10");
  }

  @Test
  void aValueOfAnotherAnalysisIsPlotted() {
    Studies run =
        Studies.run(
            STUDY
                + analysis("survival", "reliability", "ages=3 5")
                + analysis("left", "remaining-life", "age=4")
                + sweep("s", "outputs=survival.reliability[2] left.medianLife")
                + analysis(
                    "byAge", "sweep", "input=left.age, values=2 6, outputs=left.medianLife"));
    Studies.assertClose(
        Math.exp(-25.0 / 144), run.cell("s", "outputs", 1, "survival.reliability[2]"), 1e-9);
    Studies.assertClose(medianLeft(12, 4), run.cell("s", "outputs", 1, "left.medianLife"), 1e-8);
    Studies.assertClose(
        medianLeft(10, 6), run.cell("byAge", "outputs", 1, "left.medianLife"), 1e-8);
  }

  @Test
  void sweepsThatPlotEachOtherOrThemselvesAreRefused() {
    Studies run =
        Studies.run(
            STUDY
                + sweep("one", "outputs=other.breakEven")
                + sweep("other", "outputs=one.breakEven")
                + sweep("own", "outputs=own.breakEven"));
    for (String id : List.of("one", "other", "own")) {
      run.assertFails(id, "cannot use one itself");
    }
  }

  private static String analysis(String id, String kind, String parameters) {
    return "<analysis id='%s' kind='%s' subject='c'>%s</analysis>"
        .formatted(id, kind, ProcessStudies.parameters(parameters));
  }

  private static double medianLeft(double scale, double age) {
    return Math.sqrt(age * age + scale * scale * Math.log(2)) - age;
  }

  @Test
  void theMapShowsTheGainWhereOnePolicyAlwaysWins() {
    Chart map =
        Studies.run(STUDY + sweep("s", "secondInput=k.corrective, secondValues=10 20 30"))
            .ok("s")
            .chart("winner")
            .orElseThrow();
    Studies.assertClose(gain(10, 30), ((Layer.Surface) map.layers().get(0)).z()[0][2], 1e-9);
  }
}
