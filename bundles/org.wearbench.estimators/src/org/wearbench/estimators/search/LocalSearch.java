package org.wearbench.estimators.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.kind.Values;

/**
 * One local search of a log-likelihood from one start, until it reaches a maximum, a bound or a
 * plateau.
 */
public final class LocalSearch implements NewtonAscent.FeasibleRegion {
  /** A standard error above this, in a logarithm, suggests that there is no peak. */
  static final double VAGUE = 10;

  /** A relative standard error below this is rounding, not scatter. */
  private static final double EXACT = 1e-11;

  private static final double TOLERANCE = 1e-4;

  /** From so many coordinates, cheap steps come before those of Newton. */
  private static final int MANY = 8;

  private static final int ROUNDS = 25;
  private static final int ITERATIONS_PER_ROUND = 6;

  /** Why a climb ended. */
  enum StopReason {
    PEAK,
    BOUND,
    FLAT,
    STALLED,
    EXACT_FIT
  }

  /** Where a climb ended, and why. */
  record Endpoint(LocalMaximum peak, StopReason end) {}

  private final ParameterSpace space;
  private final ToDoubleFunction<Values> function;

  private LocalSearch(ParameterSpace space, ToDoubleFunction<Values> function) {
    this.space = space;
    this.function = function;
  }

  /**
   * The curvature at the base of a space, which is taken to be a peak; empty if it is not a clear
   * one.
   */
  public static Optional<LocalMaximum> measure(
      ParameterSpace space, ToDoubleFunction<Values> function) {
    return measure(space, function, NewtonAscent.FINE)
        .or(() -> measure(space, function, NewtonAscent.COARSE));
  }

  private static Optional<LocalMaximum> measure(
      ParameterSpace space, ToDoubleFunction<Values> function, double step) {
    LocalMaximum peak = LocalMaximum.rough(space, function);
    for (int round = 0; round < ITERATIONS_PER_ROUND; round++) {
      NewtonAscent ascent = new LocalSearch(peak.space(), function).ascent(peak, step);
      if (!ascent.measure()) {
        break;
      }
      peak = new LocalMaximum(peak.space(), peak.height(), ascent.axes()).straightened(function);
      if (round > 0 && ascent.wellScaled() && peak.confirmed(function)) {
        return Optional.of(peak);
      }
    }
    return Optional.empty();
  }

  /**
   * The highest that the function gets with one coordinate of a peak moved by some distance and
   * held there.
   */
  public static LocalMaximum profile(
      LocalMaximum peak, int index, double distance, ToDoubleFunction<Values> function) {
    FreeParameter held = peak.space().get(index);
    double value = held.clamp(held.link().shrink(peak.centre()[index] + distance));
    Values still = peak.values().with(held.entry(), value);
    Values following =
        peak.space()
            .clamp(
                peak.space()
                    .values(
                        Vectors.along(
                            peak.centre(), peak.trace(index), distance / peak.spread(index))));
    Values start =
        function.applyAsDouble(following) > function.applyAsDouble(still) ? following : still;
    return from(peak.space().at(start).holding(held, value).interior(), function).peak();
  }

  /**
   * Climbs from the base of a space; again with long differences if numerical noise may have misled
   * the short ones.
   */
  static Endpoint from(ParameterSpace space, ToDoubleFunction<Values> function) {
    Endpoint fine =
        from(space.size() < MANY ? space : nearPeak(space, function), function, NewtonAscent.FINE);
    if (fine.end() != StopReason.STALLED) {
      return fine;
    }
    Endpoint coarse = from(space.at(fine.peak().values()), function, NewtonAscent.COARSE);
    return coarse.end() == StopReason.PEAK || coarse.end() == StopReason.BOUND ? coarse : fine;
  }

  private static ParameterSpace nearPeak(ParameterSpace space, ToDoubleFunction<Values> function) {
    LocalMaximum start = LocalMaximum.rough(space, function);
    ParameterSpace linked = start.space();
    double[] reached =
        new QuasiNewtonAscent(
                point -> function.applyAsDouble(linked.values(point)),
                new LocalSearch(linked, function),
                start)
            .climb();
    return space.at(linked.values(reached));
  }

  private static Endpoint from(
      ParameterSpace space, ToDoubleFunction<Values> function, double step) {
    LocalMaximum peak = LocalMaximum.rough(space, function);
    for (int round = 0; round < ROUNDS && Double.isFinite(peak.height()); round++) {
      LocalSearch climb = new LocalSearch(peak.space(), function);
      NewtonAscent ascent = climb.ascent(peak, step);
      for (int i = 0; i < ITERATIONS_PER_ROUND; i++) {
        LocalMaximum before = peak;
        NewtonAscent.Outcome outcome = ascent.iterate(TOLERANCE);
        peak =
            new LocalMaximum(
                climb.space.at(climb.space.values(ascent.point())), ascent.height(), ascent.axes());
        Optional<Endpoint> end = climb.ending(before, peak, outcome);
        if (end.isPresent()) {
          return end.get();
        }
      }
      peak = peak.straightened(function);
    }
    return new Endpoint(
        peak, Double.isFinite(peak.height()) ? StopReason.STALLED : StopReason.FLAT);
  }

  @Override
  public double reach(int index, double place) {
    return space.get(index).reach(place);
  }

  @Override
  public double room(double[] from, double[] move) {
    double share = 1;
    for (int i = 0; i < from.length; i++) {
      FreeParameter each = space.get(i);
      if (move[i] != 0 && each.attains(move[i] > 0)) {
        share = Math.min(share, (each.link().stretch(each.end(move[i] > 0)) - from[i]) / move[i]);
      }
    }
    return share;
  }

  private NewtonAscent ascent(LocalMaximum peak, double step) {
    return new NewtonAscent(
        point -> function.applyAsDouble(space.values(point)),
        this,
        peak.centre(),
        peak.axes(),
        step);
  }

  private Optional<Endpoint> ending(
      LocalMaximum before, LocalMaximum peak, NewtonAscent.Outcome outcome) {
    Optional<LocalMaximum> bound = bound(before, peak);
    if (bound.isPresent()) {
      return Optional.of(new Endpoint(bound.get(), StopReason.BOUND));
    }
    if (fitsExactly(peak)) {
      return Optional.of(new Endpoint(peak, StopReason.EXACT_FIT));
    }
    double vagueness =
        IntStream.range(0, space.size())
            .filter(i -> space.get(i).stretched())
            .mapToDouble(peak::spread)
            .max()
            .orElse(0);
    if (outcome == NewtonAscent.Outcome.MOVED) {
      boolean flat = vagueness > VAGUE * VAGUE && peak.height() - before.height() < TOLERANCE;
      return flat ? Optional.of(new Endpoint(peak, StopReason.FLAT)) : Optional.empty();
    }
    // A likelihood with numerical noise stalls at its peak.
    boolean peaked = outcome == NewtonAscent.Outcome.CONVERGED || peak.confirmed(function);
    return Optional.of(new Endpoint(peak, peaked ? StopReason.PEAK : StopReason.STALLED));
  }

  /** The point on a bound that the last step met, or was heading for and is no worse. */
  private Optional<LocalMaximum> bound(LocalMaximum before, LocalMaximum peak) {
    double[] from = before.centre();
    double[] to = peak.centre();
    for (int i = 0; i < to.length; i++) {
      FreeParameter each = space.get(i);
      boolean upper = to[i] > from[i];
      double move = Math.abs(to[i] - from[i]);
      double left = Math.abs(each.link().stretch(each.end(upper)) - to[i]);
      boolean met = left <= TOLERANCE * move;
      if (each.attains(upper) && move > 0 && (met || Double.isInfinite(left) && move > 0.1)) {
        Values there = peak.values().with(each.entry(), each.end(upper));
        double height = function.applyAsDouble(there);
        if (height >= (met ? before : peak).height()) {
          return Optional.of(new LocalMaximum(space.at(there), height, peak.axes()));
        }
      }
    }
    return Optional.empty();
  }

  private boolean fitsExactly(LocalMaximum peak) {
    double[] centre = peak.centre();
    return Arrays.stream(peak.axes())
        .anyMatch(
            axis ->
                IntStream.range(0, axis.length)
                    .allMatch(
                        i ->
                            Math.abs(axis[i])
                                <= EXACT * (space.get(i).stretched() ? 1 : Math.abs(centre[i]))));
  }
}
