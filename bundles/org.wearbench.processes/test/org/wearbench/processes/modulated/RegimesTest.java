package org.wearbench.processes.modulated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The likelihood of hidden regimes, where it comes down to that of a plain gamma process. */
class RegimesTest {
  /** The tiny rise calls for many nodes. */
  private static final double[] RISES = {1e-3, 0.7, 1.4, 0.9};

  @ParameterizedTest
  @CsvSource({
    "6 1 25, 0 0 0; 0 0 0; 0 0 0, 6",
    "1.3 1 25, 0 0 0; 0 0 0; 0 0 0, 1.3",
    "24 1 25, 0 0 0; 1 0 1; 1 1 0, 24",
    "6 6 1 25, 0 2 0 0; 3 0 0 0; 0 0 0 0; 0 0 0 0, 6"
  })
  void regimesThatAreNeverReachedChangeNothing(String shapes, String switching, double shape) {
    StringBuilder rows = new StringBuilder("unit,time,value\nA,0,0\n");
    double level = 0;
    for (int i = 0; i < RISES.length; i++) {
      level += RISES[i];
      rows.append("A," + (i + 1) + "," + level + "\n");
    }
    GammaDistribution rise = new GammaDistribution(shape, 0.2);
    StudyView study =
        Studies.view(
            "<dataset id='data' kind='degradation'>"
                + rows
                + "</dataset><process id='p' kind='modulated-gamma'>"
                + ProcessStudies.parameters("shapes=" + shapes + ", rate=5, switching=" + switching)
                + "</process>");
    Fit given = study.model("p", Fit.class);
    assertEquals(
        Arrays.stream(RISES).map(rise::logDensity).sum(),
        given
            .kind()
            .likelihood(study.model("data", Dataset.class), given.settings())
            .logAt(given.values()),
        1e-5);
  }
}
