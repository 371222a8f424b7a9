package org.wearbench.analyses.smallsamples.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Layer;
import org.wearbench.testsupport.ParoissinCases;
import org.wearbench.testsupport.Studies;

class ControlChartTest {
  private static final String SIZES = "referenceSize=50 batchSize=5 ";
  private static final String REFERENCE =
      "<dataset id=\"r\" kind=\"table\">lifetime\n12\n45\n7\n88\n30\n61\n19\n102\n54\n73</dataset>";
  private static final String BATCH = "batch,lifetime\nA,5\nA,15\nA,40\nA,9";

  private static Studies design(String kind, String parameters) {
    return Studies.run(
        "<analysis id=\"a\" kind=\"%s-chart\">%s</analysis>",
        kind, ParoissinCases.parameters(parameters));
  }

  private static Studies apply(String kind, String rows, String parameters) {
    return Studies.run(
        REFERENCE
            + "<dataset id=\"b\" kind=\"table\">%s</dataset><analysis id=\"a\" kind=\"%s-chart\""
            + " dataset=\"b\">%s</analysis>",
        rows,
        kind,
        ParoissinCases.parameters("reference=r " + parameters));
  }

  private static double[] column(Studies run, String name) {
    return IntStream.range(0, 3)
        .mapToDouble(row -> run.cell("a", "performance", row, name))
        .toArray();
  }

  private static double[] law(Studies run, int shift) {
    return ((Layer.Series) run.ok("a").chart("law").orElseThrow().layers().get(shift)).y();
  }

  @Test
  void precedenceChartByFalseAlarmRate() {
    Studies run = design("precedence", SIZES + "rank=8 falseAlarmRate=0.01");
    ParoissinCases.check("us-prec-null", law(run, 0));
    ParoissinCases.check("us-prec-lehmann1", law(run, 1));
    ParoissinCases.check("us-prec-lehmann2", law(run, 2));
    int largestRank =
        IntStream.rangeClosed(17, 22)
            .filter(rank -> !design("precedence", SIZES + "rank=" + rank).all().failed())
            .max()
            .orElseThrow();
    ParoissinCases.check(
        "us-prec-design", run.value("a", "limit"), run.value("a", "falseAlarmRate"), largestRank);
    ParoissinCases.check("us-prec-rho", run.value("a", "randomisation"));
    ParoissinCases.check("us-prec-alarm", run.cell("a", "randomised", 2, "alarmRate"));
    ParoissinCases.check("us-prec-arl", column(run, "runLength"));
    ParoissinCases.check(
        "us-prec-tail", column(design("precedence", SIZES + "rank=8 limit=3"), "alarmRate")[1]);
  }

  @Test
  void precedenceChartByRunLength() {
    Studies run = design("precedence", SIZES + "rank=8 runLength=370");
    ParoissinCases.check(
        "us-prec-arl-design",
        run.value("a", "limit"),
        run.value("a", "randomisation"),
        run.cell("a", "randomised", 2, "runLength"));
  }

  /** With rank 2 and batches of one, P(N &gt; k) = m(m − 1)/((m + k)(m + k − 1)). */
  @Test
  void anInfiniteMeanRunLengthLeavesTheMedian() {
    Studies run = design("precedence", "referenceSize=2 batchSize=1 rank=1 limit=1");
    assertEquals(Double.POSITIVE_INFINITY, run.value("a", "runLength"));
    run.assertSays("a", "Go by the median");
    assertEquals(
        4,
        design("precedence", "referenceSize=10 batchSize=1 rank=2 limit=1")
            .value("a", "medianRunLength"));
  }

  @Test
  void weightedChartMatchesTheReference() {
    double[] rates =
        column(
            design("weighted-precedence", "referenceSize=10 batchSize=4 rank=3 limit=27"),
            "alarmRate");
    ParoissinCases.check("us-wprec-null", rates[0]);
    ParoissinCases.check("us-wprec-lehmann1", rates[1]);
    ParoissinCases.check("us-wprec-lehmann2", rates[2]);
    Studies run = design("weighted-precedence", SIZES + "rank=8");
    rates = column(run, "alarmRate");
    ParoissinCases.check(
        "us-wprec-design",
        run.value("a", "limit"),
        rates[0],
        run.value("a", "randomisation"),
        rates[1],
        rates[2]);
    ParoissinCases.check("us-wprec-arl", column(run, "runLength"));
  }

  @Test
  void chartsAreAppliedToBatches() {
    Studies savage = apply("savage", BATCH, "falseAlarmRate=0.05");
    ParoissinCases.check(
        "us-chart-statistics",
        apply("precedence", BATCH, "rank=3 falseAlarmRate=0.05")
            .cell("a", "batches", 0, "statistic"),
        apply("weighted-precedence", BATCH, "rank=3 falseAlarmRate=0.05")
            .cell("a", "batches", 0, "statistic"),
        savage.cell("a", "batches", 0, "statistic"),
        savage.cell("a", "batches", 0, "pValue"));
    savage.assertSays("a", "1 of 1 batches signal");
  }

  @Test
  void withBatchesOfOneSavagesChartIsAPrecedenceChart() {
    Studies savage = design("savage", "referenceSize=39 batchSize=1 falseAlarmRate=0.25");
    assertClose(10.0 / 40, savage.value("a", "falseAlarmRate"), 1e-14);
    assertWithinNoise(39.0 / 9, savage.quantity("a", "runLength"));
    assertEquals(
        column(design("precedence", "referenceSize=39 batchSize=1 rank=10 limit=1"), "alarmRate")[
            2],
        column(savage, "alarmRate")[2],
        4 * column(savage, "alarmRateError")[2]);
  }

  @Test
  void savagesChartIsDesignedForARunLength() {
    Studies run = design("savage", "referenceSize=30 batchSize=3 runLength=20");
    assertTrue(
        run.value("a", "runLength") >= 20 && run.value("a", "runLength") < 23,
        () -> run.quantity("a", "runLength").toString());
  }

  @Test
  void aTestMayStopAtTheReferenceLife() {
    String stopped = "batch,lifetime,event\nA,5,1\nA,15,1\nA,%d,0\nA,9,1";
    assertEquals(
        3,
        apply("precedence", stopped.formatted(19), "rank=3 limit=3")
            .cell("a", "batches", 0, "statistic"));
    apply("precedence", stopped.formatted(18), "rank=3 limit=3")
        .assertFails("a", "line 4", "too early");
    apply("savage", stopped.formatted(200), "").assertFails("a", "complete lives");
  }

  @Test
  void badInputIsNamed() {
    apply("precedence", BATCH + "\nB,3", "rank=3").assertFails("a", "Batch \"B\" has 1 lives");
    apply("precedence", BATCH.replace("15", "12"), "rank=3 limit=3")
        .assertSays("a", "equal a reference life: 1");
    design("precedence", SIZES + "rank=51").assertFails("a", "only 50");
    design("precedence", SIZES + "rank=20")
        .assertFails("a", "No limit has a false-alarm rate of 0.01");
    design("savage", SIZES + "limit=1 runLength=100").assertFails("a", "Keep one");
    design("savage", "batchSize=5").assertFails("a", "referenceSize needs a value");
  }
}
