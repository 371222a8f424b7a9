package org.wearbench.analyses.decision.uncertainty;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Variable;
import org.wearbench.numerics.Grids;

/**
 * Chebyshev nodes over a box of one or two settings. The polynomial through the costs at the nodes
 * stands for the cost in the box, so that a least cost needs no search (Berrut and Trefethen 2004).
 *
 * @param middles of the box, on the scale of each variable's spacing
 * @param halves its half widths
 * @param order the nodes along each setting
 */
record SettingsGrid(SearchTask search, double[] middles, double[] halves, int order) {
  /** The box is this many times as wide as the optima that it is drawn around. */
  private static final double MARGIN = 1.3;

  /** The least point is sought on a lattice, which is then laid over its best cell, and so on. */
  private static final int LATTICE = 9;

  private static final int ZOOMS = 8;

  /** The best settings in the box, and the cost rate there. */
  record Least(Values decision, double rate) {}

  /**
   * A box around some decisions; nothing unless the settings are few, continuous and free there.
   */
  static Optional<SettingsGrid> around(SearchTask search, List<Values> decisions, int order) {
    int size = search.variables().size();
    double[] middles = new double[size];
    double[] halves = new double[size];
    for (int i = 0; i < size; i++) {
      Variable variable = search.variables().get(i);
      DoubleSummaryStatistics span =
          decisions.stream()
              .mapToDouble(each -> variable.spacing().position(each.number(variable.name())))
              .summaryStatistics();
      middles[i] = (span.getMin() + span.getMax()) / 2;
      halves[i] = MARGIN * (span.getMax() - span.getMin()) / 2;
      if (!(halves[i] > 0 && Double.isFinite(halves[i]))
          || variable.step() > 0
          || !variable.allowed().contains(variable.spacing().value(middles[i] - halves[i]))
          || !variable.allowed().contains(variable.spacing().value(middles[i] + halves[i]))) {
        return Optional.empty();
      }
    }
    return size == 1 || size == 2
        ? Optional.of(new SettingsGrid(search, middles, halves, order))
        : Optional.empty();
  }

  /** The cost rates at the nodes; NaN where there is none. */
  double[] costs(Evaluator evaluator, Run run) {
    List<Values> decisions =
        IntStream.range(0, middles.length == 1 ? order : order * order)
            .mapToObj(index -> decision(node(index % order), node(index / order)))
            .toList();
    return evaluator.evaluateAll(decisions, Evaluator.Effort.REFINE, run).stream()
        .mapToDouble(cost -> cost.hasRate() ? cost.costRate().value() : Double.NaN)
        .toArray();
  }

  /** The least point of the polynomial through some costs; nothing if it is on the box's edge. */
  Optional<Least> least(double[] costs) {
    double first = 0;
    double second = 0;
    double least = Double.POSITIVE_INFINITY;
    double reach = 1;
    for (int zoom = 0; zoom < ZOOMS; zoom++, reach /= 3) {
      double[] across = lattice(first, reach);
      double[][] weights = Arrays.stream(across).mapToObj(this::weights).toArray(double[][]::new);
      for (double along : middles.length == 1 ? new double[1] : lattice(second, reach)) {
        double[] line = middles.length == 1 ? costs : line(costs, along);
        for (int i = 0; i < across.length; i++) {
          double cost = MathArrays.linearCombination(weights[i], line);
          if (cost < least) {
            least = cost;
            first = across[i];
            second = along;
          }
        }
      }
    }
    return Double.isFinite(least) && Math.max(Math.abs(first), Math.abs(second)) < 1
        ? Optional.of(new Least(decision(first, second), least))
        : Optional.empty();
  }

  private static double[] lattice(double centre, double reach) {
    return Grids.map(
        Grids.linear(centre - reach, centre + reach, LATTICE),
        place -> Math.max(-1, Math.min(1, place)));
  }

  /** The costs at the first setting's nodes, with the second at some place. */
  private double[] line(double[] costs, double place) {
    double[] weights = weights(place);
    double[] line = new double[order];
    for (int index = 0; index < costs.length; index++) {
      line[index % order] += weights[index / order] * costs[index];
    }
    return line;
  }

  private double[] weights(double place) {
    double[] nodes = IntStream.range(0, order).mapToDouble(this::node).toArray();
    double[] weights = new double[order];
    for (int k = 0; k < order; k++) {
      weights[k] = 1;
      for (int other = 0; other < order; other++) {
        weights[k] *= other == k ? 1 : (place - nodes[other]) / (nodes[k] - nodes[other]);
      }
    }
    return weights;
  }

  private double node(int index) {
    return Math.cos(Math.PI * (index + 0.5) / order);
  }

  private Values decision(double... places) {
    return search.decision(
        IntStream.range(0, middles.length)
            .mapToDouble(
                i -> search.variables().get(i).spacing().value(middles[i] + halves[i] * places[i]))
            .toArray());
  }
}
