package org.wearbench.estimators.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;

/**
 * How far the data let a coordinate leave the bound on which its estimate lies, with the others at
 * their best.
 *
 * @param limit the value at which the profile likelihood has fallen as far as allowed, or the other
 *     end if it never does
 * @param slices the best points on the way to the limit, the last of them at it
 */
public record BoundaryInterval(
    FreeParameter coordinate, double limit, List<MultiStartSearch.BestPoint> slices) {
  /** The shares of the way at which slices lie, closer where the region narrows faster. */
  private static final double[] SHARES = {0.3, 0.55, 0.75, 0.9, 1};

  private static final double GROWTH = 4;
  private static final int MOST_STEPS = 40;
  private static final double TOLERANCE = 1e-4;

  /**
   * Follows a coordinate inwards from the base of a space; empty if the profile cannot be followed.
   *
   * @param function a {@linkplain Space#guard guarded} log-likelihood, highest at the base
   * @param fall how far it may fall
   */
  public static Optional<BoundaryInterval> of(
      ParameterSpace space,
      FreeParameter held,
      ToDoubleFunction<Values> function,
      double fall,
      Run run) {
    double bound = space.base().number(held.entry());
    boolean upwards = bound == held.end(false);
    double other = held.end(upwards);
    double width = Math.abs(other - bound);
    double room = held.attains(upwards) ? width : width * (1 - TOLERANCE);
    double top = function.applyAsDouble(space.base());
    DoubleUnaryOperator value = distance -> held.clamp(bound + (upwards ? distance : -distance));
    Map<Double, MultiStartSearch.BestPoint> known = new HashMap<>();
    DoubleFunction<MultiStartSearch.BestPoint> slice =
        distance ->
            known.computeIfAbsent(
                distance,
                unused -> {
                  ParameterSpace rest = space.holding(held, value.applyAsDouble(distance));
                  return new MultiStartSearch(rest, function).best(List.of(rest.base()), run);
                });
    // The root of the fall is nearly linear in the distance. The cap keeps it finite.
    DoubleUnaryOperator excess =
        height -> Math.min(GROWTH, Math.sqrt(Math.max(0, top - height) / fall) - 1);
    DoubleUnaryOperator profiled = distance -> excess.applyAsDouble(slice.apply(distance).height());

    // With the others held the fall is steeper, and cheap to follow: the limit lies further in.
    double inner =
        reach(
            distance ->
                excess.applyAsDouble(
                    function.applyAsDouble(
                        space.base().with(held.entry(), value.applyAsDouble(distance)))),
            room);
    double outer = inner;
    for (int step = 0; outer < room && profiled.applyAsDouble(outer) < 0; step++) {
      if (step == MOST_STEPS) {
        return Optional.empty();
      }
      inner = outer;
      outer = Math.min(room, GROWTH * outer);
    }
    boolean open = profiled.applyAsDouble(outer) < 0;
    if (inner == 0 || inner == outer && !open) {
      return Optional.empty();
    }
    double distance =
        open
            ? room
            : new BrentSolver(TOLERANCE, TOLERANCE * inner, TOLERANCE)
                .solve(Integer.MAX_VALUE, profiled::applyAsDouble, inner, outer);
    return Optional.of(
        new BoundaryInterval(
            held,
            open ? other : value.applyAsDouble(distance),
            Arrays.stream(SHARES).mapToObj(share -> slice.apply(share * distance)).toList()));
  }

  /** The greatest power of two within some room at which a rising function is negative, or 0. */
  private static double reach(DoubleUnaryOperator excess, double room) {
    int low = Double.MIN_EXPONENT;
    int high = Math.getExponent(room) + 1;
    while (high - low > 1) {
      int middle = Math.floorDiv(low + high, 2);
      if (excess.applyAsDouble(Math.scalb(1.0, middle)) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low == Double.MIN_EXPONENT ? 0 : Math.scalb(1.0, low);
  }
}
