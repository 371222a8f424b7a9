package org.wearbench.estimators.intervals;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.support.fit.LinkFunction;

/**
 * The delta method, on the scale that keeps a function within its range (Meeker and Escobar 1998,
 * B.2 and 8.4).
 *
 * @param method its name in results
 */
public record WaldLimits(LocalMaximum peak, ConfidenceLevel confidence, String method)
    implements ConfidenceLimits {
  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    LinkFunction link = LinkFunction.of(range);
    double[] centre = CurveEvaluation.at(curve, peak.values(), points);
    double[][] slopes = CurveEvaluation.slopes(curve, points, link, peak, run);
    double[] lower = centre.clone();
    double[] upper = centre.clone();
    for (int i = 0; i < points.length; i++) {
      double half = confidence.halfWidth() * Math.sqrt(Vectors.dot(slopes[i], slopes[i]));
      // A curve that rounds to an end of its range stays there; a single number has no such excuse.
      if (Double.isFinite(half) && Double.isFinite(link.stretch(centre[i]))) {
        lower[i] = link.shrink(link.stretch(centre[i]) - half);
        upper[i] = link.shrink(link.stretch(centre[i]) + half);
      } else if (points.length == 1) {
        return Optional.empty();
      }
    }
    return confidence.band(lower, upper, method);
  }
}
