package org.wearbench.acceptance.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Result;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The figures of a Bayesian fit, on a gamma process whose rate has a conjugate prior. */
class PosteriorChartsTest {
  @Test
  void priorPosteriorTracesAndPredictions() {
    Result fit =
        Studies.run(
                ProcessStudies.fitted(
                    ProcessStudies.path(0, 1, 3, 4, 6, 8),
                    "gamma",
                    "shape=4",
                    "<estimator kind='bayesian'><parameter name='priors' value='rate ~ gamma 2 0.5'/></estimator>"))
            .ok("p");
    // The prior is Gamma(4, 2), so the posterior is Gamma(24, 10).
    List<Layer> densities = fit.chart("posterior-rate").orElseThrow().layers();
    assertGamma(4, 2, (Layer.Series) densities.get(0), 1e-9);
    assertGamma(24, 10, (Layer.Series) densities.get(1), 0.03);
    List<Layer> traces = fit.chart("trace-rate").orElseThrow().layers();
    assertEquals(4, traces.size());
    assertEquals(
        2.4, Arrays.stream(((Layer.Series) traces.get(0)).y()).average().orElseThrow(), 0.2);
    // The level over 10 has a beta prime law (20, 24), whose quartiles are 0.676 and 1.020. Those
    // of
    // 400 draws miss by 0.8 for fewer than one seed in 1,000.
    List<Layer> boxes = fit.chart("predictedLevels").orElseThrow().layers();
    assertEquals(6.76, ((Layer.Box) boxes.get(0)).bottom(), 0.8);
    assertEquals(10.20, ((Layer.Box) boxes.get(0)).top(), 0.8);
    assertEquals(8, ((Layer.Series) boxes.get(3)).y()[0]);
  }

  private static void assertGamma(int shape, double rate, Layer.Series curve, double tolerance) {
    double logFactorial = IntStream.range(1, shape).mapToDouble(Math::log).sum();
    for (int i = 0; i < curve.x().length; i++) {
      double x = rate * curve.x()[i];
      assertEquals(
          rate * Math.exp((shape - 1) * Math.log(x) - x - logFactorial), curve.y()[i], tolerance);
    }
  }
}
