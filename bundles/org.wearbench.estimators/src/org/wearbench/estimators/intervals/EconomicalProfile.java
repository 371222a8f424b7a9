package org.wearbench.estimators.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.LinkFunction;

/**
 * The limits of {@link ProfileLimits} for a function that is costly beside the likelihood. The
 * search runs on an interpolation of the function, which is computed afresh around each extreme
 * found, until that no longer moves (Wild, Regis and Shoemaker 2008). A limit is always a true
 * value of the function within the likelihood region.
 *
 * <p>A band, which is only drawn, also passes through the extremes found before it.
 */
public final class EconomicalProfile implements ConfidenceLimits {
  /**
   * How closely an extreme is sought.
   *
   * @param gain the relative change of a limit that is worth another round
   * @param step the distance, in standard errors, of the nodes that give a slope, which must stand
   *     clear of any noise
   * @param directions how many a band may add to those in which its curve is known
   */
  public record Precision(double gain, double step, int rounds, int directions) {
    /** For a function that is computed. */
    public static final Precision COMPUTED = new Precision(2e-4, 0.1, 16, 3);

    /** For one that is simulated, whose noise may be a tenth of a standard error. */
    public static final Precision SIMULATED = new Precision(2e-3, 0.5, 4, 1);
  }

  /** However narrow an interval is, its limits are sought to this many standard errors. */
  private static final double COARSEST = 0.25;

  /** Within this share of a step from an earlier extreme, the slope taken there still holds. */
  private static final double SETTLED = 0.25;

  /** The interpolation is trusted this many times further from the peak than the best point yet. */
  private static final double TRUSTED = 2;

  private final Precision precision;
  private final ProfileLimits profile;
  private final LocalMaximum peak;
  private final ToDoubleFunction<Values> logLikelihood;
  private final ConfidenceLevel confidence;
  private final Function<Values, double[]> places;

  /** The points at which every function is computed: the peak, then each end of each axis. */
  private final List<Values> design = new ArrayList<>();

  private final List<Values> extremes = new CopyOnWriteArrayList<>();

  /** Limits from a guarded log-likelihood and its peak. */
  public EconomicalProfile(
      LocalMaximum top,
      ToDoubleFunction<Values> logLikelihood,
      ConfidenceLevel confidence,
      Precision precision) {
    this.precision = precision;
    profile = new ProfileLimits(top.alongRidges(), logLikelihood, confidence);
    peak = profile.peak();
    this.logLikelihood = logLikelihood;
    this.confidence = confidence;
    places = CubicInterpolation.places(peak);
    design.add(peak.values());
    for (double[] axis : Vectors.identity(peak.space().size())) {
      design.add(profile.towards(axis));
      design.add(profile.towards(MathArrays.scale(-1, axis)));
    }
  }

  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    List<double[]> heights =
        run.parallel(design.size(), i -> CurveEvaluation.at(curve, design.get(i), points));
    return points.length == 1
        ? interval(curve, points, range, Vectors.column(heights.toArray(double[][]::new), 0), run)
        : envelope(curve, points, LinkFunction.of(range), heights, run);
  }

  private Optional<Uncertainty.Band> interval(
      Function<Values, DoubleUnaryOperator> curve,
      double[] points,
      Domain range,
      double[] heights,
      Run run) {
    LinkFunction link = LinkFunction.of(range);
    double[] linked = Grids.map(heights, link::stretch);
    if (!Double.isFinite(linked[0])) {
      return Optional.empty();
    }
    double[] slope = slope(linked);
    double spread = MathArrays.safeNorm(slope);
    if (spread == 0) {
      return envelope(
          curve,
          points,
          link,
          Arrays.stream(heights).mapToObj(height -> new double[] {height}).toList(),
          run);
    }
    List<ProfileLimits.Extreme> found =
        run.parallel(
            2,
            side -> {
              double scale = (2 * side - 1) / spread;
              DoubleUnaryOperator goal = height -> scale * (link.stretch(height) - linked[0]);
              return new Ascent(
                      values -> goal.applyAsDouble(CurveEvaluation.at(curve, values, points)[0]),
                      Grids.map(heights, goal),
                      MathArrays.scale(scale, slope),
                      Math.min(COARSEST, precision.gain() / Math.min(1, spread)))
                  .extreme(ProfileLimits.farthest(link, spread), run);
            });
    found.stream().filter(each -> !each.endless()).forEach(each -> extremes.add(each.values()));
    return confidence.band(
        found.get(0).heights(curve, points, range, 0, -1),
        found.get(1).heights(curve, points, range, 0, 1),
        ProfileLimits.method(found.stream().anyMatch(ProfileLimits.Extreme::followed)));
  }

  /** The slope along each axis, from the heights at the design that are finite. */
  private double[] slope(double[] linked) {
    double[] slope = new double[peak.space().size()];
    for (int axis = 0; axis < slope.length; axis++) {
      int ahead = Double.isFinite(linked[2 * axis + 1]) ? 2 * axis + 1 : 0;
      int behind = Double.isFinite(linked[2 * axis + 2]) ? 2 * axis + 2 : 0;
      double length =
          places.apply(design.get(ahead))[axis] - places.apply(design.get(behind))[axis];
      slope[axis] =
          length > 0 && Double.isFinite(length) ? (linked[ahead] - linked[behind]) / length : 0;
    }
    return slope;
  }

  private Optional<Uncertainty.Band> envelope(
      Function<Values, DoubleUnaryOperator> curve,
      double[] points,
      LinkFunction link,
      List<double[]> heights,
      Run run) {
    double[][] rows = heights.toArray(double[][]::new);
    double[][] slopes = new double[points.length][];
    Arrays.setAll(slopes, i -> slope(Grids.map(Vectors.column(rows, i), link::stretch)));
    List<double[]> known =
        Stream.concat(design.stream().skip(1), extremes.stream())
            .map(places.andThen(Vectors::unit))
            .toList();
    ProfileLimits.anchors(slopes, Grids.map(rows[0], link::slope)).stream()
        .map(anchor -> Vectors.unit(slopes[anchor]))
        .flatMap(direction -> Stream.of(direction, MathArrays.scale(-1, direction)))
        .filter(
            direction ->
                known.stream()
                    .noneMatch(other -> Vectors.dot(direction, other) >= ProfileLimits.ALIGNED))
        .limit(2 * precision.directions())
        .map(profile::towards)
        .forEachOrdered(extremes::add);
    List<Values> edges = List.copyOf(extremes);
    List<double[]> all = new ArrayList<>(heights);
    all.addAll(run.parallel(edges.size(), i -> CurveEvaluation.at(curve, edges.get(i), points)));
    double[] lower = rows[0].clone();
    double[] upper = rows[0].clone();
    for (double[] other : all) {
      Arrays.setAll(lower, i -> other[i] < lower[i] ? other[i] : lower[i]);
      Arrays.setAll(upper, i -> other[i] > upper[i] ? other[i] : upper[i]);
    }
    return confidence.band(lower, upper, ProfileLimits.METHOD);
  }

  /** The search for the highest value of a goal that is 0 at the peak, in standard errors. */
  private final class Ascent {
    private final ToDoubleFunction<Values> goal;
    private final double[] slope;
    private final double tolerance;
    private final List<double[]> nodes = new ArrayList<>();
    private final List<Double> heights = new ArrayList<>();
    private final List<double[]> visited = new ArrayList<>();
    private ProfileLimits.Extreme best = ProfileLimits.Extreme.at(peak.values());
    private double top;

    Ascent(ToDoubleFunction<Values> goal, double[] atDesign, double[] slope, double tolerance) {
      this.tolerance = tolerance;
      this.goal = goal;
      this.slope = slope;
      for (int i = 0; i < atDesign.length; i++) {
        take(ProfileLimits.Extreme.at(design.get(i)), atDesign[i]);
      }
    }

    ProfileLimits.Extreme extreme(double farthest, Run run) {
      double gain = 0;
      for (int round = 0; round < precision.rounds() && top < farthest; round++) {
        ToDoubleFunction<double[]> interpolated =
            new CubicInterpolation(nodes)
                .through(heights.stream().mapToDouble(Double::doubleValue).toArray());
        ToDoubleFunction<Values> model = values -> interpolated.applyAsDouble(places.apply(values));
        double reach = TRUSTED * Math.max(confidence.halfWidth(), distance(best.values()));
        ProfileLimits.Extreme next =
            within(reach)
                .extremeOfNumber(
                    model,
                    round > 0 && top > 0 ? Vectors.unit(places.apply(best.values())) : slope,
                    farthest,
                    run);
        if (round > 0 && model.applyAsDouble(next.values()) < top + tolerance) {
          // The interpolation is believed only where it knows the slope.
          if (!surround(places.apply(best.values()))) {
            return best;
          }
          continue;
        }
        double height = goal.applyAsDouble(next.values());
        gain = height - top;
        take(
            new ProfileLimits.Extreme(
                next.values(),
                Optional.empty(),
                false,
                next.followed() && distance(next.values()) > TRUSTED * confidence.halfWidth()),
            height);
        double[] place = places.apply(next.values());
        if (!Double.isFinite(height + distance(next.values()))
            || distance(next.values()) < reach && (slope.length == 1 || straight())
            || !surround(place)) {
          return best;
        }
      }
      return new ProfileLimits.Extreme(
          best.values(),
          Optional.empty(),
          top >= farthest || gain > 1 && distance(best.values()) > farthest / 2,
          best.followed());
    }

    private double distance(Values values) {
      return MathArrays.safeNorm(places.apply(values));
    }

    /** Far along a flat ridge, the least error of the interpolation would pass for a gain. */
    private ProfileLimits within(double reach) {
      return new ProfileLimits(
          peak,
          values -> {
            double beyond = Math.max(0, distance(values) / reach - 1) * confidence.halfWidth();
            return Double.isNaN(beyond)
                ? Double.NEGATIVE_INFINITY
                : logLikelihood.applyAsDouble(values) - beyond * beyond;
          },
          confidence);
    }

    /** Takes a point of the region. */
    private void take(ProfileLimits.Extreme point, double height) {
      addNode(point.values(), height);
      if (height >= top) {
        top = height;
        best = point;
      }
    }

    private void addNode(Values values, double height) {
      double[] place = places.apply(values);
      if (Double.isFinite(height + MathArrays.safeNorm(place))) {
        nodes.add(place);
        heights.add(height);
      }
    }

    /** Adds nodes that give the slope at a place; false if it is known already. */
    private boolean surround(double[] place) {
      if (visited.stream()
          .anyMatch(other -> MathArrays.distance(place, other) < SETTLED * precision.step())) {
        return false;
      }
      visited.add(place);
      double[][] axes = Vectors.identity(place.length);
      for (int i = 0; i < 2 * axes.length; i++) {
        double step = (i % 2 == 0 ? 1 : -1) * precision.step() * peak.within(peak.axes()[i / 2]);
        Values values = peak.space().clamp(peak.at(Vectors.along(place, axes[i / 2], step)));
        addNode(values, goal.applyAsDouble(values));
      }
      return true;
    }

    /** What a first round loses is about the square of how far the goal strays from a plane. */
    private boolean straight() {
      return IntStream.range(0, nodes.size())
          .allMatch(
              i ->
                  Math.abs(heights.get(i) - Vectors.dot(slope, nodes.get(i)))
                      < 2 * Math.sqrt(tolerance));
    }
  }
}
