package org.wearbench.processes.gauge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The likelihood of noisy readings of a process that only rises, against nested quadrature. */
class GaugeErrorTest {
  private static final double SD = 0.3;
  private static final double[] READINGS = {0, 1.3, 1.1};

  /** From rises that are nearly all spike at 0 to rises far more regular than the gauge. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 0.002",
    "0.3, 0.002",
    "1, 0.002",
    "3, 0.002",
    "10, 0.002",
    "100, 0.002",
    "400, 0.005",
    "1000, 0.005",
    "100000, 0.002"
  })
  void matchesQuadrature(double shape, double tolerance) {
    Map.of(
            "gamma",
            "shape=" + shape + ", rate=" + shape / 0.7,
            "inverse-gaussian",
            "mean=0.7, shape=" + shape / 0.7)
        .forEach(
            (kind, parameters) -> {
              Fit fit =
                  Studies.view(
                          ProcessStudies.fitted(
                              ProcessStudies.path(READINGS),
                              kind,
                              parameters + ", gaugeSd=" + SD,
                              ""))
                      .model("p", Fit.class);
              Law rise = fit.model().as(MarkovDegradation.class).orElseThrow().transition(0, 0, 1);
              double[] scores = Grids.linear(-6, 6, 401);
              double[] rises = Grids.map(scores, z -> rise.quantile(Normal.cdf(z)));
              double[] weights =
                  Grids.map(scores, z -> Normal.density(z) * (scores[1] - scores[0]));
              double sum = 0;
              for (int i = 0; i < rises.length; i++) {
                for (int j = 0; j < rises.length; j++) {
                  sum +=
                      weights[i]
                          * weights[j]
                          * Normal.density((READINGS[1] - rises[i]) / SD)
                          * Normal.density((READINGS[2] - rises[i] - rises[j]) / SD);
                }
              }
              assertEquals(
                  Math.log(sum / (SD * SD)),
                  fit.kind()
                      .likelihood(fit.data().orElseThrow(), fit.settings())
                      .logAt(fit.values()),
                  tolerance,
                  kind);
            });
  }
}
