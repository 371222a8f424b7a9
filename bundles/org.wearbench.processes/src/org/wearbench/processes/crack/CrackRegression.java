package org.wearbench.processes.crack;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;

/**
 * Least squares on ln(rise per step) = ln(C·Δt) + n·(ln β + ½ ln x). When readings are one step
 * apart this is the maximum of the likelihood; otherwise it is a start.
 */
final class CrackRegression {
  /** The exponent from which a search starts when the slope suggests none. */
  private static final double WEAK = 0.1;

  /** Scatter of logarithms below this is the rounding of the readings. */
  private static final double ROUNDING = 1e-12;

  private final Values given;
  private final double[] logLengths;
  private final double[] logRises;
  private final double meanSteps;

  CrackRegression(List<CrackLikelihood.Rise> rises, Values given) {
    this.given = given;
    // The steps of a longer gap start, on average, part of the way along it.
    logLengths =
        rises.stream()
            .mapToDouble(
                rise ->
                    Math.log(rise.from())
                        + Math.log(rise.to() / rise.from())
                            * (rise.steps() - 1)
                            / (2.0 * rise.steps()))
            .map(log -> log / 2)
            .toArray();
    logRises =
        rises.stream()
            .mapToDouble(
                rise -> Math.log((rise.to() - rise.from()) / (rise.steps() * given.number("step"))))
            .toArray();
    meanSteps = rises.stream().mapToLong(CrackLikelihood.Rise::steps).average().orElseThrow();
    if (!given.has("exponent")
        && speedIsFree()
        && rises.stream().mapToDouble(CrackLikelihood.Rise::from).distinct().count() == 1) {
      throw new Problem(
          "exponent",
          "Every rise starts from the same length, so the data cannot tell exponent from "
              + (given.has("stress") ? "coefficient" : "stress")
              + ". Give a value for one of them, or add readings of longer cracks.");
    }
  }

  /**
   * All parameters.
   *
   * @param strict whether to refuse data that have no estimate, rather than return a start
   */
  Values estimate(boolean strict) {
    double slope = given.has("exponent") ? given.number("exponent") : slope();
    if (strict && !(slope > 0)) {
      throw new Problem(
          "exponent",
          "No estimate exists: longer cracks do not grow faster in these data, so the best exponent is not above 0. Give the exponent a value, or use a model such as gamma.");
    }
    double exponent = slope > 0 ? slope : WEAK;
    double level =
        speedIsFree()
            ? mean(i -> logRises[i] - exponent * logLengths[i])
            : Math.log(given.number("coefficient")) + exponent * Math.log(given.number("stress"));
    double scatter = mean(i -> Math.pow(logRises[i] - exponent * logLengths[i] - level, 2));
    if (!given.has("noiseVariance") && Math.sqrt(scatter) <= ROUNDING) {
      throw new Problem(
          "noiseVariance",
          "No estimate exists: the law passes through every reading, so nothing shows how much growth varies. Add readings, or give noiseVariance a value.");
    }
    double variance =
        given.optionalNumber("noiseVariance").orElse(Math.log1p(meanSteps * Math.expm1(scatter)));
    double logSpeed = level - (variance - Math.log1p(Math.expm1(variance) / meanSteps)) / 2;
    Values found = Values.of("exponent", exponent).with("noiseVariance", variance);
    if (!given.has("coefficient")) {
      found =
          found.with(
              "coefficient", Math.exp(logSpeed - exponent * Math.log(given.number("stress"))));
    } else if (!given.has("stress")) {
      found =
          found.with(
              "stress", Math.exp((logSpeed - Math.log(given.number("coefficient"))) / exponent));
    }
    return found.with(given);
  }

  private boolean speedIsFree() {
    return !given.has("coefficient") || !given.has("stress");
  }

  private double slope() {
    double x = speedIsFree() ? mean(i -> logLengths[i]) : -Math.log(given.number("stress"));
    double y = speedIsFree() ? mean(i -> logRises[i]) : Math.log(given.number("coefficient"));
    return mean(i -> (logLengths[i] - x) * (logRises[i] - y))
        / mean(i -> Math.pow(logLengths[i] - x, 2));
  }

  private double mean(IntToDoubleFunction term) {
    return IntStream.range(0, logRises.length).mapToDouble(term).average().orElseThrow();
  }
}
