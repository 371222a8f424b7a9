package org.wearbench.processes.trend;

import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.gauge.Gauge;

/**
 * A start for the search when readings are imperfect: the exact fit to steps from which the gauge's
 * share is roughly taken out.
 */
final class StartingValues {
  /** The least and the greatest share of the scatter that a start puts down to the gauge. */
  private static final double LEAST_SHARE = 0.1;

  private static final double MOST_SHARE = 0.8;

  /** A step that does not rise is given this share of its mean rise. */
  private static final double SMALL_RISE = 0.1;

  /** The start must make the deepest fall likely enough to be computed. */
  private static final double FALL_IN_SDS = 4;

  private StartingValues() {}

  static Values of(TrendKind kind, UnitClocks trend, Settings settings) {
    Values given = settings.given();
    Values clocks = trend.leastSquares(given);
    Increments steps = trend.steps(clocks);
    double speed = steps.speed();
    if (kind.monotone() && !(speed > 0)) {
      throw new Problem(
          "dataset",
          "No estimate exists: this process only moves towards failure, and on the whole the readings do not. Check the dataset's direction, or use wiener.");
    }
    double[] d = steps.spans();
    double[] misses =
        IntStream.range(0, d.length).mapToDouble(j -> steps.rises()[j] - speed * d[j]).toArray();
    double squares = steps.squares(speed);
    // An error enters two consecutive steps with opposite signs.
    double share =
        Gauge.errs(settings) && squares > 0
            ? Math.max(
                LEAST_SHARE,
                Math.min(
                    MOST_SHARE,
                    -2 * steps.sum(j -> j == 0 ? 0 : misses[j] * misses[j - 1]) / squares))
            : 0;
    double[] rises =
        IntStream.range(0, d.length)
            .mapToDouble(
                j -> {
                  double rise = speed * d[j] + Math.sqrt(1 - share) * misses[j];
                  return kind.monotone() ? Math.max(rise, SMALL_RISE * speed * d[j]) : rise;
                })
            .toArray();
    Values rough = kind.summarise(steps.withRises(rises)).best(given);
    if (settings.unknown("gaugeSd").isPresent()) {
      steps.requireScatter(speed);
      rough =
          rough.with(
              "gaugeSd",
              Math.max(
                  Math.sqrt(share * squares / (2 * d.length)),
                  kind.monotone() ? deepestFall(steps) / FALL_IN_SDS : 0));
    }
    return rough.with(clocks);
  }

  private static double deepestFall(Increments steps) {
    double deepest = 0;
    for (int u = 0; u < steps.ends().length; u++) {
      double fall = 0;
      for (int j = steps.start(u); j < steps.ends()[u]; j++) {
        fall = Math.max(0, fall - steps.rises()[j]);
        deepest = Math.max(deepest, fall);
      }
    }
    return deepest;
  }
}
