package org.wearbench.analyses.decision.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/**
 * The 90 % interval for a cost rate, on data sets of the size of the laser set: 15 units read every
 * 250 h up to 4,000 h.
 */
class CostCoverageValidation {
  private static final int DATA_SETS = 1000;

  /** With so many draws, the ends of a 90 % interval are exactly the third from either side. */
  private static final int DRAWS = 59;

  private static final String POLICIES =
      DecisionStudies.laserCosts(2) + DecisionStudies.policy("block", "block-replacement");

  @Test
  void theIntervalCoversTheTruthAsOftenAsItClaims() {
    Studies truth = Studies.run(DecisionStudies.LASER + POLICIES);
    Map<String, Integer> covered = new TreeMap<>();
    for (int seed = 0; seed < DATA_SETS; seed++) {
      String text =
          Studies.document(
              readings(seed)
                  + "<process id=\"wear\" kind=\"gamma\" dataset=\"readings\"/><component"
                  + " id=\"unit\" process=\"wear\" threshold=\"10\" failure=\"hidden\"/>"
                  + POLICIES
                  + DecisionStudies.analysis(
                      "sure", "decision-uncertainty", "robust", false, "draws", DRAWS));
      Result result = sure(text.replace("seed=\"1\"", "seed=\"" + seed + "\""));
      for (String name : List.of("costRate", "interval")) {
        for (String method : List.of("", ".closedForm")) {
          Quantity.Interval interval =
              result.value("block." + name + method).orElseThrow().interval().orElseThrow();
          double value = truth.value("block", name);
          covered.merge(
              name + method,
              interval.lower() <= value && value <= interval.upper() ? 1 : 0,
              Integer::sum);
        }
      }
    }
    System.out.println("Covered, of " + DATA_SETS + ": " + covered);
    covered.forEach((name, count) -> assertEquals(0.9 * DATA_SETS, count, 0.03 * DATA_SETS, name));
  }

  private static Result sure(String text) {
    try {
      return new Engine(Catalogues.installed())
          .run(
              StudySpec.of(StudyResource.parse(text, Studies.ROOT.resolve("coverage.study"))),
              List.of("sure"),
              2,
              Monitor.SILENT)
          .element("sure")
          .orElseThrow()
          .result();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String readings(int seed) {
    ContinuousDistribution.Sampler rise =
        GammaDistribution.of(0.0287835786 * 250, 1 / 14.1240907)
            .createSampler(new RandomStream(seed));
    StringBuilder rows =
        new StringBuilder("<dataset id=\"readings\" kind=\"degradation\">\nunit,time,value\n");
    for (int unit = 0; unit < 15; unit++) {
      double level = 0;
      for (int time = 0; time <= 4000; time += 250) {
        rows.append(unit).append(',').append(time).append(',').append(level).append('\n');
        level += rise.sample();
      }
    }
    return rows + "</dataset>";
  }
}
