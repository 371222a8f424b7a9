package org.wearbench.optimisers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.Variable;

/**
 * The cost on a grid over the whole range. The entries of a list move together, so a policy with a
 * value for each state starts from the best that one common value can do.
 */
final class GridSurvey {
  /** Durations get most points: the cost has a minimum near each whole fraction of a life. */
  private static final int ALONE = 32;

  private static final int DURATION = 22;
  private static final int OTHER = 9;
  private static final double MOST_POINTS = 500;

  /** Costs that differ by less than this lie on one plateau. */
  private static final double LEVEL = 1e-7;

  private final List<SearchAxis> axes = new ArrayList<>();
  private final List<double[]> nodes = new ArrayList<>();
  private final List<CostedPoint> trials;

  GridSurvey(List<Variable> variables, double density, CostSurface costSurface) {
    List<String> groups =
        variables.stream().map(variable -> Values.parameterOf(variable.name())).distinct().toList();
    int[] group =
        variables.stream()
            .mapToInt(variable -> groups.indexOf(Values.parameterOf(variable.name())))
            .toArray();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      double usual =
          groups.size() == 1
              ? ALONE
              : groups.size() > 2
                  ? Math.pow(MOST_POINTS, 1.0 / groups.size())
                  : i == 0
                          || variable.spacing() == Variable.Spacing.LOGARITHMIC
                              && variables.get(0).spacing() != Variable.Spacing.LOGARITHMIC
                      ? DURATION
                      : OTHER;
      int points = (int) Math.max(2, usual * density);
      axes.add(SearchAxis.of(variable, points));
      if (group[i] == nodes.size()) {
        nodes.add(axes.get(i).nodes(points));
      }
    }
    int size = nodes.stream().mapToInt(each -> each.length).reduce(1, Math::multiplyExact);
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      double[] point = new double[variables.size()];
      for (int i = 0; i < point.length; i++) {
        point[i] = axes.get(i).admit(nodes.get(group[i])[place(index, group[i])]);
      }
      points.add(point);
    }
    trials = costSurface.at(points);
  }

  List<SearchAxis> axes() {
    return axes;
  }

  /**
   * Where to descend from, best first: the local minima, and the best point of each face, which may
   * hold a minimum of its own.
   */
  List<CostedPoint> starts() {
    Set<Integer> starts = new TreeSet<>();
    IntStream.range(0, trials.size()).filter(this::isMinimum).forEach(starts::add);
    for (int axis = 0; axis < nodes.size() && nodes.size() > 1; axis++) {
      for (int face : new int[] {0, nodes.get(axis).length - 1}) {
        int along = axis;
        IntStream.range(0, trials.size())
            .filter(index -> place(index, along) == face)
            .boxed()
            .min(Comparator.comparingDouble(index -> trials.get(index).merit()))
            .ifPresent(starts::add);
      }
    }
    List<CostedPoint> distinct = new ArrayList<>();
    for (CostedPoint start :
        starts.stream().map(trials::get).sorted(CostedPoint.BY_MERIT).toList()) {
      if (distinct.isEmpty() || start.merit() > distinct.get(distinct.size() - 1).merit() + LEVEL) {
        distinct.add(start);
      }
    }
    return distinct;
  }

  Optional<Optimum.Surface> surface() {
    if (axes.size() != 2 || nodes.size() != 2) {
      return Optional.empty();
    }
    double[][] costs = new double[nodes.get(0).length][nodes.get(1).length];
    for (int index = 0; index < trials.size(); index++) {
      costs[place(index, 0)][place(index, 1)] = trials.get(index).evaluation().costRate().value();
    }
    return Optional.of(new Optimum.Surface(nodes.get(0), nodes.get(1), costs));
  }

  private boolean isMinimum(int index) {
    double merit = trials.get(index).merit();
    for (int axis = 0; axis < nodes.size(); axis++) {
      int place = place(index, axis);
      if (place > 0 && trials.get(index - stride(axis)).merit() < merit - LEVEL
          || place < nodes.get(axis).length - 1
              && trials.get(index + stride(axis)).merit() < merit - LEVEL) {
        return false;
      }
    }
    return true;
  }

  private int place(int index, int axis) {
    return index / stride(axis) % nodes.get(axis).length;
  }

  private int stride(int axis) {
    int stride = 1;
    for (int later = axis + 1; later < nodes.size(); later++) {
      stride *= nodes.get(later).length;
    }
    return stride;
  }
}
