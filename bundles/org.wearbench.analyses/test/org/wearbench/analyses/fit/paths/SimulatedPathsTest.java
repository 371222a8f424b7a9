package org.wearbench.analyses.fit.paths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Table;
import org.wearbench.report.Csv;
import org.wearbench.testsupport.Studies;

/** Simulated paths, and their way back into a study. */
class SimulatedPathsTest {
  private static final String WIENER =
      "<process id='truth' kind='wiener'>" + parameters("drift", 2, "sigma", 0.3) + "</process>";

  private static Table paths(Object... pairs) {
    return Studies.run(WIENER + analysis("paths", "simulated-paths", "subject='truth'", pairs))
        .ok("paths")
        .table("readings")
        .orElseThrow();
  }

  /**
   * The standard deviation of 1,000 ends has a standard error of 0.0067; four of them fail 6 times
   * in 100,000 seeds.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void theLawDoesNotDependOnTheStep(int steps) {
    Table table = paths("paths", 1000, "until", 1, "steps", steps);
    double[] ends =
        IntStream.range(0, 1000)
            .mapToDouble(
                unit -> ((Cell.Figure) table.cell(unit * (steps + 1) + steps, "value")).value())
            .toArray();
    assertEquals(0.3, Math.sqrt(StatUtils.variance(ends)), 4 * 0.0067);
  }

  @Test
  void theExportIsADatasetThatGivesTheParametersBack() {
    Table table = paths("paths", 50, "times", "1 2 4 8");
    assertEquals(table, paths("paths", 50, "times", "1 2 4 8"));
    Studies study =
        Studies.run(
            "<dataset id='data' kind='degradation'>"
                + Csv.of(table)
                + "</dataset>"
                + fitted("wiener", "", 30));
    Studies.assertWithinNoise(2, study.quantity("wear", "drift"));
    Studies.assertWithinNoise(0.3, study.quantity("wear", "sigma"));
  }

  @Test
  void fallingPathsAreDrawnOverTheirData() {
    Studies study =
        Studies.run(
            readings("data", "A,0,9\nA,1,8.5\nA,2,7.7\nA,3,7.3")
                + fitted("gamma", "", 2)
                + analysis("paths", "simulated-paths", "subject='unit'"));
    assertEquals(9, study.cell("paths", "readings", 0, "value"));
    assertTrue(study.cell("paths", "readings", 3, "value") < 9);
    assertEquals(
        List.of("Simulated", "Readings", "Threshold"),
        study.ok("paths").chart("paths").orElseThrow().layers().stream()
            .map(Layer::name)
            .distinct()
            .toList());
  }

  @Test
  void badInputIsExplained() {
    Studies.run(WIENER + analysis("paths", "simulated-paths", "subject='truth'"))
        .assertFails("paths", "Give the last age as until");
    Studies.run(
            WIENER
                + analysis(
                    "paths", "simulated-paths", "subject='truth'", "until", 1, "paths", 100_000))
        .assertFails("paths", "fewer paths or steps");
  }
}
