package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.MultiStartSearch;
import org.wearbench.estimators.search.Vectors;

/**
 * Follows the profile of a function out to the edge of the likelihood region, however the region
 * bends. The maximum of the log-likelihood less a quadratic pull of the function towards an aim has
 * parallel gradients, so it lies on the profile; the aim is moved until the likelihood there has
 * fallen as far as allowed.
 *
 * @param logLikelihood guarded
 * @param goal scaled to rise by 1 for each standard error at the peak
 */
record ProfilePath(
    LocalMaximum peak,
    ToDoubleFunction<Values> logLikelihood,
    ConfidenceLevel confidence,
    ToDoubleFunction<Values> goal) {
  /** The width of the pull, in standard errors: it must bend more than the profile does. */
  private static final double PULL = 0.5;

  private static final double DIFFERENCE = 1e-3;
  private static final int MOST_STEPS = 40;

  /**
   * A point of the profile.
   *
   * @param excess the root of the deviance, less that at the edge
   */
  record Point(double aim, Values values, double goal, double excess) {}

  /**
   * The cosine of the angle between the rise of the function and the fall of the likelihood. It is
   * 1 where the function is at its highest on the edge.
   */
  double alignment(Values values) {
    double[] place = peak.space().point(values);
    return -Vectors.dot(
        Vectors.unit(gradient(goal, place)), Vectors.unit(gradient(logLikelihood, place)));
  }

  private double[] gradient(ToDoubleFunction<Values> function, double[] place) {
    return Arrays.stream(peak.axes())
        .mapToDouble(
            axis -> {
              double step = DIFFERENCE * peak.within(axis);
              return (function.applyAsDouble(peak.space().values(Vectors.along(place, axis, step)))
                      - function.applyAsDouble(
                          peak.space().values(Vectors.along(place, axis, -step))))
                  / step;
            })
        .toArray();
  }

  /**
   * The furthest point of the profile within the region.
   *
   * @param start values in the region
   * @param farthest the rise of the goal beyond which the region is taken to have no edge
   * @param tolerance in the root of the deviance
   */
  Point end(Values start, double farthest, double tolerance, Run run) {
    double first = goal.applyAsDouble(start);
    Point inner = at(first, start, run);
    double stride = 1;
    for (int step = 0; step < MOST_STEPS && inner.goal - first < farthest; step++) {
      Point next = at(inner.aim + stride, inner.values, run);
      if (next.excess >= 0) {
        return inner.excess < 0 ? crossing(inner, next, tolerance, run) : inner;
      }
      if (!(next.goal > inner.goal + tolerance)) {
        break;
      }
      inner = next;
      stride *= 2;
    }
    return inner;
  }

  /** False position, in Illinois form, with each search started from the inner point. */
  private Point crossing(Point inside, Point outside, double tolerance, Run run) {
    Point inner = inside;
    Point outer = outside;
    double below = inner.excess;
    double above = outer.excess;
    boolean wasInside = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      double share = Double.isFinite(above) ? below / (below - above) : 0.5;
      Point next = at(inner.aim + share * (outer.aim - inner.aim), inner.values, run);
      if (Math.abs(next.excess) < tolerance) {
        return new Point(next.aim, next.values, next.goal, Math.min(0, next.excess));
      }
      if (next.excess < 0) {
        above /= step > 0 && wasInside ? 2 : 1;
        inner = next;
        below = next.excess;
      } else {
        below /= step > 0 && !wasInside ? 2 : 1;
        outer = next;
        above = next.excess;
      }
      wasInside = next.excess < 0;
    }
    return inner;
  }

  private Point at(double aim, Values start, Run run) {
    ToDoubleFunction<Values> pulled =
        values -> {
          double height = logLikelihood.applyAsDouble(values);
          double miss = Double.isFinite(height) ? (goal.applyAsDouble(values) - aim) / PULL : 0;
          return Double.isFinite(miss) ? height - miss * miss / 2 : Double.NEGATIVE_INFINITY;
        };
    Values found = new MultiStartSearch(peak.space(), pulled).best(List.of(start), run).values();
    double fall = Math.max(0, peak.height() - logLikelihood.applyAsDouble(found));
    return new Point(
        aim, found, goal.applyAsDouble(found), Math.sqrt(2 * fall) - confidence.halfWidth());
  }
}
