package org.wearbench.processes.perturbed;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.wiener.WienerStatistics;

/**
 * The moment estimators of a perturbed gamma process (Bordes, Paroissin and Salami 2016; Paroissin
 * 2015, section 3.2).
 */
final class PerturbedMoments {
  private PerturbedMoments() {}

  /**
   * Inverts mean = shape/rate, variance = shape/rate² + sigma² and third cumulant = 2·shape/rate³.
   */
  static Values plain(Increments steps) {
    SampleCumulants cumulants = SampleCumulants.of(steps).requireRise();
    if (!(cumulants.third() > 0)) {
      throw noJumps("the steps are not skewed upwards");
    }
    double rate = Math.sqrt(2 * cumulants.first() / cumulants.third());
    return admissible(cumulants.first(), rate, cumulants.second() - cumulants.first() / rate);
  }

  /**
   * The speed by least squares; then x² − mean², per unit of time, is a line in the unit's speed,
   * of slope 1/rate and intercept sigma².
   */
  static Values twoStage(Increments steps) {
    double speed =
        SampleCumulants.about(steps, new WienerStatistics(steps).best(Values.NONE).number("drift"))
            .requireRise()
            .first();
    SimpleRegression line = new SimpleRegression();
    for (int j = 0; j < steps.size(); j++) {
      double mean = speed * steps.spans()[j];
      line.addData(
          mean / steps.durations()[j],
          (steps.rises()[j] * steps.rises()[j] - mean * mean) / steps.durations()[j]);
    }
    if (!(line.getSlope() > 0)) {
      throw noJumps("the scatter does not grow with the speed of a unit");
    }
    return admissible(speed, 1 / line.getSlope(), line.getIntercept());
  }

  /**
   * Adds the large-sample standard errors of the plain moment estimates, by the delta method, for
   * steps like these.
   */
  static void describeErrors(Values values, Increments steps, ResultBuilder result) {
    double shape = values.number("shape");
    double rate = values.number("rate");
    double noise = Math.pow(values.number("sigma"), 2);
    double speed = shape / rate;
    double third = 2 * speed / (rate * rate);
    double[] ofRate = {rate / (2 * speed), 0, -rate / (2 * third)};
    double[] ofShape = {rate + speed * ofRate[0], 0, speed * ofRate[2]};
    double[] ofNoise = {
      (speed * ofRate[0] / rate - 1) / rate, 1, speed * ofRate[2] / (rate * rate)
    };
    double meanVariance =
        (speed / rate + noise) * Increments.total(steps.durations()) / steps.size();
    ToDoubleFunction<double[]> error =
        slopes ->
            Math.sqrt(
                    steps.sum(
                        j -> {
                          double h = steps.durations()[j];
                          return varianceOf(
                                  new double[] {
                                    slopes[0] - 3 * meanVariance * slopes[2], slopes[1], slopes[2]
                                  },
                                  shape * h,
                                  rate,
                                  noise * h)
                              / (h * h);
                        }))
                / steps.size();
    result.add(
        Table.builder(
                "momentErrors", "Large-sample standard errors of moment estimates from these dates")
            .column("parameter", "Parameter", "")
            .column("standardError", "Standard error", "")
            .row("rate", error.applyAsDouble(ofRate))
            .row("shape", error.applyAsDouble(ofShape))
            .row("sigma²", error.applyAsDouble(ofNoise))
            .build());
  }

  /** The variance of a weighted sum of the first three powers of a centred step. */
  private static double varianceOf(double[] weights, double shape, double rate, double noise) {
    double k2 = shape / Math.pow(rate, 2) + noise;
    double k3 = 2 * shape / Math.pow(rate, 3);
    double k4 = 3 * k3 / rate;
    double k5 = 4 * k4 / rate;
    double[] central = {
      1,
      0,
      k2,
      k3,
      k4 + 3 * k2 * k2,
      k5 + 10 * k3 * k2,
      5 * k5 / rate + 15 * k4 * k2 + 10 * k3 * k3 + 15 * k2 * k2 * k2
    };
    double sum = 0;
    for (int a = 1; a <= weights.length; a++) {
      for (int b = 1; b <= weights.length; b++) {
        sum += weights[a - 1] * weights[b - 1] * (central[a + b] - central[a] * central[b]);
      }
    }
    return sum;
  }

  private static Values admissible(double speed, double rate, double noise) {
    if (noise < 0) {
      throw new Problem(
          "sigma",
          "The moments give sigma² = "
              + Digits.of(noise)
              + ", below its bound of 0: the jumps alone explain the scatter. Use the kind gamma,"
              + " or maximum-likelihood.");
    }
    return Values.of("shape", speed * rate).with("rate", rate).with("sigma", Math.sqrt(noise));
  }

  private static Problem noJumps(String reason) {
    return new Problem(
        "rate",
        "The moments give no estimate: "
            + reason
            + ", so nothing shows jumps. Use the kind wiener, or maximum-likelihood.");
  }
}
