package org.wearbench.estimators.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.NewtonAscent;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.LinkFunction;

/**
 * Profile-likelihood limits: the extremes of a function over the values whose log-likelihood is
 * within half a χ²₁ quantile of the maximum (Meeker and Escobar 1998, 8.3). The search is over
 * directions from the peak, which is quick. Where the region bends out of their sight, as it does
 * with few failures or with a power of time, a {@link ProfilePath} goes on from the best of them.
 */
public final class ProfileLimits implements ConfidenceLimits {
  static final String METHOD = "profile likelihood";

  /** The name of limits that a search over directions alone would have put too close. */
  private static final String FOLLOWED = METHOD + ", along a curved ridge";

  /** How an extreme is found: for one number, and for a band, which is only drawn. */
  private static final Accuracy NUMBER = new Accuracy(1e-3, 0.9999, 1.5, 1e-5);

  private static final Accuracy BAND = new Accuracy(0.1, 0.8, 4, 1e-2);

  /**
   * @param gain the rise, in standard errors, that is worth another step
   * @param alignment the least {@link ProfilePath#alignment} at which an extreme is accepted
   * @param stretch how many times further than that of a normal law it may then lie: beyond, the
   *     axes of the peak are no measure of angles
   * @param edge how near a path must end to the edge, in the root of the deviance
   */
  private record Accuracy(double gain, double alignment, double stretch, double edge) {}

  /**
   * The values that make a function extreme.
   *
   * @param halfway to them from the peak, if the region has no edge in their direction
   * @param endless whether the function grew without end along a ridge
   * @param followed whether they lie along a ridge, out of sight of the peak
   */
  record Extreme(Values values, Optional<Values> halfway, boolean endless, boolean followed) {
    static Extreme at(Values values) {
      return new Extreme(values, Optional.empty(), false, false);
    }

    /**
     * A curve there. Where there is no edge and the curve is still moving, it goes to the end of
     * its range.
     *
     * @param anchor the point of the curve that was made extreme
     * @param sign −1 if it was made least
     */
    double[] heights(
        Function<Values, DoubleUnaryOperator> curve,
        double[] points,
        Domain range,
        int anchor,
        double sign) {
      double[] heights = CurveEvaluation.at(curve, values, points);
      if (endless) {
        heights[anchor] = sign < 0 ? range.low() : range.high();
      }
      if (halfway.isPresent()) {
        double[] nearer = CurveEvaluation.at(curve, halfway.get(), points);
        LinkFunction link = LinkFunction.of(range);
        Arrays.setAll(
            heights,
            i ->
                !(Math.abs(link.stretch(heights[i]) - link.stretch(nearer[i])) > 0.01)
                    ? heights[i]
                    : heights[i] > nearer[i] ? range.high() : range.low());
      }
      return heights;
    }
  }

  /** The curve at an extreme. */
  private record ExtremeCurve(double[] heights, boolean followed) {}

  /** A band follows the edge in directions at most 18° from those that it needs. */
  static final double ALIGNED = 0.95;

  /**
   * Where a band is narrower than this share of its widest, its slopes may be mere rounding, which
   * is slow to search. It takes the extremes of other points there.
   */
  private static final double VISIBLE = 1e-6;

  private static final int MOST_DIRECTIONS = 10;
  private static final int MOST_ITERATIONS = 25;

  /**
   * A region that is still open when a coordinate has grown by e to this power is taken to have no
   * edge.
   */
  private static final double FARTHEST = 200;

  /** Where a direction leaves the region; {@code open} if it never does. */
  private record Edge(double[] direction, double radius, boolean open) {}

  private final LocalMaximum peak;
  private final ToDoubleFunction<Values> logLikelihood;
  private final ConfidenceLevel confidence;

  /** Limits from a guarded log-likelihood and its peak. */
  public ProfileLimits(
      LocalMaximum peak, ToDoubleFunction<Values> logLikelihood, ConfidenceLevel confidence) {
    LocalMaximum plain = peak;
    for (int i = 0; i < peak.space().size(); i++) {
      Domain domain = peak.space().get(i).parameter().domain();
      // An end that the region may include must lie at a finite distance.
      if ((domain.withLow() || domain.withHigh())
          && peak.space().get(i).stretched()
          && peak.spread(i) > LocalMaximum.WELL_KNOWN) {
        plain = plain.with(i, LinkFunction.IDENTITY);
      }
    }
    this.peak = plain;
    this.logLikelihood = logLikelihood;
    this.confidence = confidence;
  }

  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    LinkFunction link = LinkFunction.of(range);
    double[][] slopes = CurveEvaluation.slopes(curve, points, link, peak, run);
    double[] lower = CurveEvaluation.at(curve, peak.values(), points);
    double[] upper = lower.clone();
    List<Integer> anchors = anchors(slopes, Grids.map(lower, link::slope));
    if (points.length == 1
        && !Double.isFinite(MathArrays.safeNorm(slopes[0]) + link.stretch(lower[0]))) {
      return Optional.empty();
    }
    Accuracy accuracy = points.length == 1 ? NUMBER : BAND;
    List<ExtremeCurve> extremes =
        run.parallel(
            2 * anchors.size(),
            piece -> {
              int anchor = anchors.get(piece / 2);
              double sign = piece % 2 == 0 ? -1 : 1;
              double spread = MathArrays.safeNorm(slopes[anchor]);
              ToDoubleFunction<Values> goal =
                  values -> {
                    run.checkCancelled();
                    return sign
                        * link.stretch(CurveEvaluation.at(curve, values, points[anchor])[0])
                        / spread;
                  };
              Extreme found =
                  extreme(
                      goal,
                      MathArrays.scale(sign / spread, slopes[anchor]),
                      farthest(link, spread),
                      accuracy,
                      run);
              return new ExtremeCurve(
                  found.heights(curve, points, range, anchor, sign), found.followed());
            });
    for (ExtremeCurve extreme : extremes) {
      double[] heights = extreme.heights();
      Arrays.setAll(lower, i -> Math.min(lower[i], heights[i]));
      Arrays.setAll(upper, i -> Math.max(upper[i], heights[i]));
    }
    return confidence.band(
        lower, upper, method(extremes.stream().anyMatch(ExtremeCurve::followed)));
  }

  static String method(boolean followed) {
    return followed ? FOLLOWED : METHOD;
  }

  /** The rise, in standard errors, beyond which a linked function is taken to have no limit. */
  static double farthest(LinkFunction link, double spread) {
    return FARTHEST / (link.equals(LinkFunction.IDENTITY) ? 1 / FARTHEST : spread);
  }

  /** The peak, under the links in which directions are taken. */
  LocalMaximum peak() {
    return peak;
  }

  /** The edge in a direction; or a point short of it, if it is much further than a normal law's. */
  Values towards(double[] direction) {
    double reach = confidence.halfWidth();
    return at(direction, Math.min(edge(direction, reach).radius(), NUMBER.stretch() * reach));
  }

  /**
   * Where a function is highest in the region.
   *
   * @param goal scaled to rise by 1 for each standard error
   * @param slope the direction in which to look first
   */
  Extreme extremeOfNumber(ToDoubleFunction<Values> goal, double[] slope, double farthest, Run run) {
    return extreme(goal, slope, farthest, NUMBER, run);
  }

  private Extreme extreme(
      ToDoubleFunction<Values> goal, double[] slope, double farthest, Accuracy accuracy, Run run) {
    Edge edge = highestEdge(goal, slope, accuracy.gain());
    return further(edge, goal, farthest, accuracy, run)
        .map(
            end ->
                new Extreme(
                    end.values(),
                    Optional.empty(),
                    end.excess() < -accuracy.edge()
                        && end.goal() - goal.applyAsDouble(peak.values()) >= farthest,
                    true))
        .orElseGet(
            () ->
                new Extreme(
                    at(edge.direction(), edge.radius()),
                    edge.open()
                        ? Optional.of(at(edge.direction(), edge.radius() / 2))
                        : Optional.empty(),
                    false,
                    false));
  }

  /** A point of the region at which the goal is clearly higher than at an edge, if there is one. */
  private Optional<ProfilePath.Point> further(
      Edge edge, ToDoubleFunction<Values> goal, double farthest, Accuracy accuracy, Run run) {
    Values start = at(edge.direction(), edge.radius());
    double reached = goal.applyAsDouble(start);
    ProfilePath path = new ProfilePath(peak, logLikelihood, confidence, goal);
    if (edge.open()
        || peak.space().size() == 1
        || !Double.isFinite(reached)
        || edge.radius() < accuracy.stretch() * confidence.halfWidth()
            && path.alignment(start) >= accuracy.alignment()) {
      return Optional.empty();
    }
    return Optional.of(path.end(start, farthest, accuracy.edge(), run))
        .filter(end -> end.excess() <= 0 && end.goal() > reached + accuracy.gain());
  }

  /**
   * The points whose extremes are sought: the widest first, then each that needs another direction.
   */
  static List<Integer> anchors(double[][] slopes, double[] sizes) {
    List<Integer> anchors = new ArrayList<>();
    IntToDoubleFunction width = i -> MathArrays.safeNorm(slopes[i]) * sizes[i];
    double widest =
        IntStream.range(0, slopes.length)
            .mapToDouble(width)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    IntStream.range(0, slopes.length)
        .filter(
            i ->
                width.applyAsDouble(i) > VISIBLE * widest
                    && Double.isFinite(width.applyAsDouble(i)))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -width.applyAsDouble(i)))
        .forEachOrdered(
            i -> {
              if (anchors.size() < MOST_DIRECTIONS
                  && anchors.stream()
                      .allMatch(
                          other ->
                              Math.abs(
                                      Vectors.dot(
                                          Vectors.unit(slopes[i]), Vectors.unit(slopes[other])))
                                  < ALIGNED)) {
                anchors.add(i);
              }
            });
    return anchors;
  }

  /** The edge at which a function, scaled to rise by 1 for each standard error, is highest. */
  private Edge highestEdge(ToDoubleFunction<Values> goal, double[] first, double tolerance) {
    Edge[] best = {edge(first, confidence.halfWidth())};
    double[] top = {goal.applyAsDouble(at(first, best[0].radius()))};
    for (int i = 0; i < MOST_ITERATIONS && first.length > 1 && Double.isFinite(top[0]); i++) {
      Edge from = best[0];
      double before = top[0];
      double[][] tangents = tangents(from.direction());
      ToDoubleFunction<double[]> height =
          offsets -> {
            Edge edge =
                edge(
                    Vectors.unit(Vectors.along(from.direction(), tangents, offsets)),
                    from.radius());
            double found = goal.applyAsDouble(at(edge.direction(), edge.radius()));
            if (found > top[0]) {
              top[0] = found;
              best[0] = edge;
            }
            return Double.isNaN(found) ? Double.NEGATIVE_INFINITY : found;
          };
      NewtonAscent ascent =
          new NewtonAscent(
              height,
              (index, place) -> 0.5,
              new double[tangents.length],
              Vectors.identity(tangents.length),
              NewtonAscent.FINE);
      if (ascent.iterate(tolerance) != NewtonAscent.Outcome.MOVED || top[0] - before < tolerance) {
        break;
      }
    }
    return best[0];
  }

  /** Unit vectors at right angles to a direction and to each other, by a Householder reflection. */
  private static double[][] tangents(double[] direction) {
    double[][] identity = Vectors.identity(direction.length);
    double[] mirror =
        Vectors.unit(Vectors.along(direction, identity[0], Math.copySign(1, direction[0])));
    return IntStream.range(1, direction.length)
        .mapToObj(i -> Vectors.along(identity[i], mirror, -2 * mirror[i]))
        .toArray(double[][]::new);
  }

  private Edge edge(double[] direction, double guess) {
    double target = confidence.halfWidth();
    // The root of the deviance is nearly linear in the radius. It is capped so that it stays
    // finite.
    DoubleUnaryOperator excess =
        radius ->
            Math.min(
                FARTHEST,
                Math.sqrt(
                        Math.max(
                            0,
                            2
                                * (peak.height()
                                    - logLikelihood.applyAsDouble(at(direction, radius)))))
                    - target);
    double[] move = Vectors.along(new double[direction.length], peak.axes(), direction);
    double strain =
        IntStream.range(0, move.length)
            .filter(i -> peak.space().get(i).stretched())
            .mapToDouble(i -> Math.abs(move[i]))
            .max()
            .orElse(0);
    double farthest = FARTHEST / Math.max(strain, 1 / FARTHEST);
    double inner = 0;
    double innerExcess = -target;
    double outer = Double.POSITIVE_INFINITY;
    double last = 0;
    double lastExcess = -target;
    double radius = Math.min(guess, farthest);
    // The secant method from a warm start needs a third of the evaluations of a bracketing solver.
    for (int i = 0; i < 4 * MOST_ITERATIONS; i++) {
      double found = excess.applyAsDouble(radius);
      double next = radius - found * (radius - last) / (found - lastExcess);
      if (Math.abs(found) < 1e-5 && Double.isFinite(next)) {
        return new Edge(direction, next, false);
      }
      if (found < 0 && radius == farthest) {
        return new Edge(direction, radius, true);
      }
      inner = found < 0 ? radius : inner;
      innerExcess = found < 0 ? found : innerExcess;
      outer = found < 0 ? outer : radius;
      last = radius;
      lastExcess = found;
      boolean trusted = next > inner && next < Math.min(outer, 4 * radius) && (i < 8 || i % 2 == 0);
      radius =
          Math.min(
              farthest, trusted ? next : Double.isFinite(outer) ? (inner + outer) / 2 : 4 * radius);
    }
    // The likelihood ends before it has fallen far enough.
    return new Edge(direction, inner, innerExcess < 0 && inner * strain > FARTHEST / 10);
  }

  private Values at(double[] direction, double radius) {
    return peak.space().clamp(peak.at(MathArrays.scale(radius, direction)));
  }
}
