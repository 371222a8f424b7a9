package org.wearbench.optimisers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.policy.Variable;

/** The neighbours of a point along each variable and each pair, and the quadratic through them. */
final class Stencil {
  /** A model is trusted this many times further than the neighbours. */
  private static final double REACH = 3;

  /**
   * A step aims inside a constraint by these shares of its change over the stencil, in case the
   * model errs.
   */
  private static final double[] MARGINS = {1e-4, 0.02, 0.2};

  private final List<SearchAxis> axes;
  private final CostSurface costSurface;
  private final CostedPoint centre;
  private final double size;
  private final List<CostedPoint> trials;

  /** The variables along which the cost can be modelled. */
  private final int[] smooth;

  Stencil(List<SearchAxis> axes, CostSurface costSurface, CostedPoint centre, double size) {
    this.axes = axes;
    this.costSurface = costSurface;
    this.centre = centre;
    this.size = size;
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      points.add(centre.with(i, neighbour(i, -1)));
      points.add(centre.with(i, neighbour(i, 1)));
      for (int j = 0; j < i; j++) {
        if (twoSided(i) && twoSided(j)) {
          points.add(corner(i, j));
        }
      }
    }
    trials = costSurface.at(points);
    smooth =
        IntStream.range(0, axes.size())
            .filter(
                i ->
                    twoSided(i)
                        && !pinned(i)
                        && side(i, -1).evaluation().hasRate()
                        && side(i, 1).evaluation().hasRate())
            .toArray();
  }

  CostedPoint best() {
    return Collections.min(trials, CostedPoint.BY_MERIT);
  }

  /** The greatest change of merit along a variable that is still free to be refined. */
  double spread() {
    double spread = 0;
    for (int i = 0; i < axes.size(); i++) {
      double step = axes.get(i).variable().step();
      boolean finest =
          axes.get(i).variable().spacing() == Variable.Spacing.LISTED
              || step > 0 && neighbour(i, 1) - neighbour(i, -1) < 2.5 * step;
      if (!finest) {
        double change =
            Math.max(
                Math.abs(side(i, -1).merit() - centre.merit()),
                Math.abs(side(i, 1).merit() - centre.merit()));
        // Against an edge or in a kink the cost rises in proportion to the step, and a short one
        // shows enough.
        spread = Math.max(spread, pinned(i) || !twoSided(i) ? change * size * size : change);
      }
    }
    return spread;
  }

  /** The best of the points that the model proposes, or the centre if it proposes none. */
  CostedPoint proposal() {
    QuadraticModel cost = model(CostedPoint::logCost);
    if (smooth.length == 0 || !cost.isFinite()) {
      return centre;
    }
    QuadraticModel excess = model(CostedPoint::excess);
    List<double[]> steps = new ArrayList<>();
    if (excess.isFinite()) {
      double change = Arrays.stream(excess.gradient()).map(Math::abs).sum();
      for (double margin : MARGINS) {
        steps.add(cost.least(REACH, excess, -centre.excess() - margin * change));
      }
    } else {
      steps.add(cost.least(REACH));
    }
    return Collections.min(
        costSurface.at(steps.stream().map(this::after).toList()), CostedPoint.BY_MERIT);
  }

  /** How far a point is from the centre, in sizes of the stencil. */
  double distance(CostedPoint other) {
    return IntStream.range(0, axes.size())
        .mapToDouble(i -> Math.abs(offset(i, other.point()[i])))
        .max()
        .orElseThrow();
  }

  private double[] after(double[] step) {
    double[] point = centre.point().clone();
    for (int k = 0; k < smooth.length; k++) {
      point[smooth[k]] = axes.get(smooth[k]).move(point[smooth[k]], step[k] * size);
    }
    return point;
  }

  private QuadraticModel model(ToDoubleFunction<CostedPoint> of) {
    QuadraticModel model =
        new QuadraticModel(new double[smooth.length], new double[smooth.length][smooth.length]);
    double middle = of.applyAsDouble(centre);
    for (int k = 0; k < smooth.length; k++) {
      int i = smooth[k];
      double back = offset(i, neighbour(i, -1));
      double ahead = offset(i, neighbour(i, 1));
      double rise = of.applyAsDouble(side(i, 1)) - middle;
      double curvature =
          2 * (rise / ahead - (of.applyAsDouble(side(i, -1)) - middle) / back) / (ahead - back);
      model.hessian()[k][k] = curvature;
      model.gradient()[k] = rise / ahead - curvature * ahead / 2;
      for (int l = 0; l < k; l++) {
        int j = smooth[l];
        double twist =
            (of.applyAsDouble(costSurface.at(corner(i, j))) - of.applyAsDouble(side(j, 1)) - rise)
                / (ahead * offset(j, neighbour(j, 1)));
        model.hessian()[k][l] = twist;
        model.hessian()[l][k] = twist;
      }
    }
    return model;
  }

  private double offset(int i, double value) {
    SearchAxis searchAxis = axes.get(i);
    return value == centre.point()[i]
        ? 0
        : (searchAxis.position(value) - searchAxis.position(centre.point()[i]))
            / (size * searchAxis.cell());
  }

  private double neighbour(int i, int direction) {
    return axes.get(i).neighbour(centre.point()[i], direction * size);
  }

  private CostedPoint side(int i, int direction) {
    return costSurface.at(centre.with(i, neighbour(i, direction)));
  }

  private double[] corner(int i, int j) {
    double[] point = centre.with(i, neighbour(i, 1));
    point[j] = neighbour(j, 1);
    return point;
  }

  private boolean twoSided(int i) {
    return neighbour(i, -1) != centre.point()[i] && neighbour(i, 1) != centre.point()[i];
  }

  private boolean pinned(int i) {
    return axes.get(i).isKink(centre.point()[i])
        && centre.excess() < 0
        && side(i, -1).logCost() >= centre.logCost()
        && side(i, 1).logCost() >= centre.logCost();
  }
}
