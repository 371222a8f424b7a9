package org.wearbench.estimators.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;

/**
 * The highest maximum of a log-likelihood within bounds, from several starts; or the reason why
 * there is none.
 */
public final class MultiStartSearch {
  /** Log-likelihoods that differ by less are level: the ratio is 1 to five digits. */
  private static final double LEVEL = 1e-5;

  /** A gain below this, relative to the log-likelihood, may be rounding. */
  private static final double ROUNDING = 1e-11;

  /**
   * Once the log-likelihood has fallen this far from a bound, nothing better is sought further in.
   */
  private static final double HOPELESS = 10;

  private static final int MOST_CLIMBS = 30;
  private static final int MOST_EDGES = 4;
  private static final double[] PROBES = {3, 9, 27};

  /**
   * The best values found.
   *
   * @param peak the curvature there, if it is a proper maximum
   * @param fault why they are no estimate, if they are not
   * @param limiting whether they stand for a simpler model to which the family tends, and so still
   *     describe the data
   * @param stopped the coordinate that tends to an end which it may not reach, with a bound where
   *     it stands
   */
  public record BestPoint(
      Values values,
      double height,
      Optional<LocalMaximum> peak,
      Optional<Problem> fault,
      boolean limiting,
      Optional<FreeParameter> stopped) {
    private static BestPoint of(Values values, double height, Optional<LocalMaximum> peak) {
      return new BestPoint(values, height, peak, Optional.empty(), false, Optional.empty());
    }

    private static BestPoint failed(Values values, double height, Problem fault) {
      return new BestPoint(
          values, height, Optional.empty(), Optional.of(fault), false, Optional.empty());
    }
  }

  private final ParameterSpace whole;
  private final ToDoubleFunction<Values> function;

  /** A search of a space for the maximum of a function that is {@linkplain Space#guard guarded}. */
  public MultiStartSearch(ParameterSpace whole, ToDoubleFunction<Values> function) {
    this.whole = whole;
    this.function = function;
  }

  /**
   * The best of the climbs from some starts. Of those that end level, the first proper one with the
   * most coordinates on bounds wins.
   */
  public BestPoint best(List<Values> starts, Run run) {
    BestPoint found =
        highest(
            run.parallel(starts.size(), i -> from(whole.clamp(whole.base().with(starts.get(i))))));
    List<Values> edges = found.peak().map(MultiStartSearch::edges).orElse(List.of());
    return highest(
        Stream.concat(
                Stream.of(found), run.parallel(edges.size(), i -> from(edges.get(i))).stream())
            .toList());
  }

  /**
   * Starts on the ends that a poorly known coordinate may reach. Each is a simpler model, which may
   * have a peak of its own.
   */
  private static List<Values> edges(LocalMaximum peak) {
    return IntStream.range(0, peak.space().size())
        .filter(i -> peak.space().get(i).stretched() && peak.spread(i) > LocalMaximum.WELL_KNOWN)
        .mapToObj(peak.space()::get)
        .flatMap(
            each ->
                Stream.of(false, true)
                    .filter(each::attains)
                    .map(upper -> peak.values().with(each.entry(), each.end(upper))))
        .limit(MOST_EDGES)
        .toList();
  }

  private static BestPoint highest(List<BestPoint> ends) {
    double top = ends.stream().mapToDouble(BestPoint::height).max().orElseThrow();
    return ends.stream()
        .filter(end -> end.height() >= top - LEVEL)
        .min(
            Comparator.comparing((BestPoint end) -> end.fault().isPresent())
                .thenComparingInt(end -> end.peak().map(peak -> peak.space().size()).orElse(0)))
        .orElseThrow();
  }

  private BestPoint from(Values start) {
    Values values = start;
    double height = function.applyAsDouble(start);
    if (Double.isInfinite(height)) {
      return BestPoint.failed(
          start,
          height,
          new Problem(
              "The data are impossible under this model at the values from which the search starts."
                  + " Check the values that are held fixed and the bounds, or choose another"
                  + " kind."));
    }
    for (int climbs = 0; climbs < MOST_CLIMBS; climbs++) {
      LocalSearch.Endpoint reached = LocalSearch.from(whole.at(values).interior(), function);
      LocalMaximum peak = reached.peak();
      values = peak.values();
      height = peak.height();
      if (reached.end() == LocalSearch.StopReason.EXACT_FIT) {
        return failure(
            peak,
            "",
            "No estimate exists: the model can match the data exactly, so the likelihood grows"
                + " without limit as the scatter shrinks. Add data that vary, or give a value for"
                + " the parameter that sets the scatter.",
            false);
      }
      if (reached.end() != LocalSearch.StopReason.BOUND) {
        BestPoint found = released(peak).orElseGet(() -> judge(reached, start));
        if (found.peak().isPresent() || found.fault().isPresent()) {
          return found;
        }
        values = found.values();
      }
    }
    return BestPoint.failed(values, height, unconverged());
  }

  /** A point inside a bound on which some coordinate is held, better by more than noise. */
  private Optional<BestPoint> released(LocalMaximum peak) {
    Values best = peak.values();
    double least = peak.height() + Math.max(LEVEL / 10, ROUNDING * Math.abs(peak.height()));
    for (FreeParameter each : whole.coordinates()) {
      double end = peak.values().number(each.entry());
      if (each.onEnd(end)) {
        double inwards = end == each.end(true) ? -1 : 1;
        double height = peak.height();
        double scale = scale(each, end);
        for (double distance = scale * ROUNDING;
            height > peak.height() - HOPELESS
                && distance < scale / ROUNDING
                && each.allowed().contains(end + inwards * distance);
            distance *= 4) {
          Values trial = peak.values().with(each.entry(), end + inwards * distance);
          height = function.applyAsDouble(trial);
          if (height > least) {
            least = height;
            best = trial;
          }
        }
      }
    }
    return best.equals(peak.values()) ? Optional.empty() : Optional.of(onwards(best));
  }

  /** Some size of a coordinate, in its own units. */
  private double scale(FreeParameter each, double end) {
    return DoubleStream.of(
            each.end(true) - each.end(false), whole.base().number(each.entry()) - end, end)
        .map(Math::abs)
        .filter(size -> size > 0 && Double.isFinite(size))
        .findFirst()
        .orElse(1);
  }

  /**
   * Tells a peak from a slope that never ends and from a level ridge, by walking the vaguest
   * coordinate both ways.
   */
  private BestPoint judge(LocalSearch.Endpoint reached, Values start) {
    LocalMaximum peak = reached.peak();
    ParameterSpace space = peak.space();
    double[] centre = peak.centre();
    double[] scales = new double[centre.length];
    double[][] alone = LocalMaximum.rough(space, function).axes();
    // A coordinate with units has no scale but its own size, and its standard error with the others
    // known.
    Arrays.setAll(
        scales,
        i -> space.get(i).stretched() ? 1 : Math.abs(centre[i]) + LocalSearch.VAGUE * alone[i][i]);
    int vaguest =
        IntStream.range(0, centre.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> peak.spread(i) / scales[i]))
            .orElse(-1);
    boolean peaked = reached.end() == LocalSearch.StopReason.PEAK;
    BestPoint proper = BestPoint.of(peak.values(), peak.height(), Optional.of(peak));
    if (vaguest < 0 || peaked && peak.spread(vaguest) < LocalSearch.VAGUE * scales[vaguest]) {
      return proper;
    }
    FreeParameter each = space.get(vaguest);
    List<Boolean> levelSides = new ArrayList<>();
    for (boolean upper : new boolean[] {false, true}) {
      LocalMaximum far = walk(peak, vaguest, (upper ? 1 : -1) * scales[vaguest]);
      if (far.height() > peak.height() + 100 * LEVEL) {
        return onwards(far.values());
      }
      if (far.height() > peak.height() - LEVEL
          || endsAbruptly(peak, vaguest, (upper ? 1 : -1) * scales[vaguest])) {
        levelSides.add(upper);
      }
    }
    if (levelSides.size() == 2) {
      return unidentified(peak, vaguest, scales);
    }
    if (levelSides.size() == 1) {
      boolean upper = levelSides.get(0);
      Values onEnd = peak.values().with(each.entry(), each.end(upper));
      return each.attains(upper) && function.applyAsDouble(onEnd) > peak.height() - HOPELESS
          ? onwards(onEnd)
          : runaway(peak, each, upper, true);
    }
    return peaked ? proper : stalled(peak, start);
  }

  /**
   * Walks a coordinate away from a peak until the profile rises, falls or has stayed level far
   * enough.
   */
  private LocalMaximum walk(LocalMaximum peak, int index, double unit) {
    LocalMaximum far = LocalSearch.profile(peak, index, unit * PROBES[0], function);
    for (int i = 1; i < PROBES.length && Math.abs(far.height() - peak.height()) < LEVEL / 10; i++) {
      LocalMaximum further = LocalSearch.profile(peak, index, unit * PROBES[i], function);
      if (Double.isInfinite(further.height())) {
        break;
      }
      far = further;
    }
    return far;
  }

  /**
   * Whether the profile is level nearby and then plunges, as on a ridge that runs into the end of a
   * domain. A slope falls steadily.
   */
  private boolean endsAbruptly(LocalMaximum peak, int index, double unit) {
    double near = peak.height() - LocalSearch.profile(peak, index, unit / 100, function).height();
    double far =
        peak.height() - LocalSearch.profile(peak, index, unit * PROBES[0], function).height();
    return far > 1 && Math.abs(near) < ROUNDING * (1 + Math.abs(peak.height())) * 100;
  }

  /**
   * A climb that has gone very far and then lost its way in rounding was on a slope without end.
   */
  private BestPoint stalled(LocalMaximum peak, Values start) {
    ParameterSpace space = peak.space();
    double[] travel = Vectors.along(peak.centre(), space.point(start), -1);
    return IntStream.range(0, travel.length)
        .filter(
            i ->
                space.get(i).stretched()
                    && Double.isFinite(travel[i])
                    && Math.abs(travel[i]) > LocalSearch.VAGUE)
        .boxed()
        .findFirst()
        .map(i -> runaway(peak, space.get(i), travel[i] > 0, false))
        .orElseGet(() -> BestPoint.failed(peak.values(), peak.height(), unconverged()));
  }

  private static BestPoint unidentified(LocalMaximum peak, int vaguest, double[] scales) {
    double[] trace = peak.trace(vaguest);
    List<String> names =
        IntStream.range(0, trace.length)
            .filter(
                i ->
                    Math.abs(trace[i]) / scales[i]
                        > 0.01 * Math.abs(trace[vaguest]) / scales[vaguest])
            .mapToObj(i -> peak.space().get(i).entry())
            .toList();
    return failure(
        peak,
        peak.space().get(vaguest).parameter().name(),
        names.size() == 1
            ? "No estimate exists for "
                + names.get(0)
                + ": it has no effect on the likelihood of these data. Give it a value."
            : "No single estimate exists: these data cannot tell "
                + String.join(" and ", names)
                + " apart, since many combinations fit equally well. Give one of them a value, or"
                + " add data.",
        true);
  }

  private static BestPoint runaway(
      LocalMaximum peak, FreeParameter each, boolean upper, boolean limiting) {
    String way =
        Double.isFinite(each.end(upper))
            ? "tends to " + Digits.of(each.end(upper))
            : upper ? "grows without limit" : "falls without limit";
    Problem fault =
        new Problem(
            each.parameter().name(),
            "No estimate exists: the likelihood keeps rising as "
                + each.entry()
                + " "
                + way
                + ". The data are too few, or suit a simpler model. Choose one, or give "
                + each.parameter().name()
                + " a value or a bound ("
                + (upper ? "max" : "min")
                + ").");
    return new BestPoint(
        peak.values(),
        peak.height(),
        Optional.empty(),
        Optional.of(fault),
        limiting,
        Optional.of(each)
            .filter(open -> limiting && Double.isFinite(open.end(upper)))
            .map(open -> open.endingAt(peak.values().number(open.entry()), upper)));
  }

  private static BestPoint failure(LocalMaximum peak, String field, String text, boolean limiting) {
    return new BestPoint(
        peak.values(),
        peak.height(),
        Optional.empty(),
        Optional.of(new Problem(field, text)),
        limiting,
        Optional.empty());
  }

  /** No verdict yet: the search goes on from these values. */
  private BestPoint onwards(Values values) {
    return BestPoint.of(values, function.applyAsDouble(values), Optional.empty());
  }

  private static Problem unconverged() {
    return new Problem(
        "The search for the estimate did not converge. Give some parameters a value or bounds (min,"
            + " max), or choose a simpler model.");
  }
}
