package org.wearbench.processes.modulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.numerics.internal.GaussRule;

/**
 * Gauss rules for averaging gamma densities over the {@link OccupationDensity} of the regimes. All
 * weights are positive, so the error is relative, even far in a tail: it is below 1e-9 of each
 * density.
 */
final class OccupationRules {
  /** The work grows with the square of the mean number of steps of the chain. */
  static final double MOST_MEAN_STEPS = 64;

  /** Minus the logarithm of the share of a sum that may be left out. */
  private static final double DIGITS = 26;

  /** The estimate of the error holds for many nodes, and is too hopeful for few. */
  private static final int SPARE_NODES = 1;

  private static final int MOST_ORDER = 48;
  private static final int MOST_PANELS = 64;

  /** Orders are multiples of this, so that few Gauss rules need be computed. */
  private static final int ORDER_GRAIN = 4;

  private record GapNodes(int gap, int order, int panels) {
    int size() {
      return order * panels;
    }
  }

  private final RegimeParameters regimes;
  private final double busiest;
  private final OccupationDensity density;

  /** Rules for times up to this one, in which the chain makes at most {@link #MOST_MEAN_STEPS}. */
  OccupationRules(RegimeParameters regimes, double longest) {
    this.regimes = regimes;
    busiest = regimes.busiest();
    density = new OccupationDensity(regimes, mostSteps(longest));
  }

  /** The rule for the rises in a time between two sizes; none if it would need too many nodes. */
  Optional<ShapeMixture> rule(double time, double leastRise, double greatestRise) {
    List<GapNodes> gaps = new ArrayList<>();
    int count = regimes.count();
    int size = count;
    for (int gap = 0; gap < density.gaps(); gap++) {
      GapNodes nodes = nodes(gap, time, leastRise, greatestRise);
      if (nodes.order() > MOST_ORDER) {
        return Optional.empty();
      }
      gaps.add(nodes);
      size += nodes.size();
    }
    double[] poisson = new double[mostSteps(time) + 1];
    poisson[0] = Math.exp(-busiest * time);
    for (int steps = 1; steps < poisson.length; steps++) {
      poisson[steps] = poisson[steps - 1] * busiest * time / steps;
    }
    ShapeMixture rule = new ShapeMixture(new double[size], new double[count][count][size]);
    enterAtoms(time, poisson, rule);
    int first = count;
    for (GapNodes nodes : gaps) {
      enterGap(nodes, time, poisson, rule, first);
      first += nodes.size();
    }
    return Optional.of(rule);
  }

  private void enterAtoms(double time, double[] poisson, ShapeMixture rule) {
    for (int from = 0; from < regimes.count(); from++) {
      rule.shapes()[from] = regimes.shapes()[from] * time;
      for (int to = 0; to < regimes.count(); to++) {
        rule.weights()[from][to][from] = density.atom(poisson, from, to);
      }
    }
  }

  private void enterGap(
      GapNodes nodes, double time, double[] poisson, ShapeMixture rule, int first) {
    GaussRule gauss = GaussRule.of(nodes.order());
    double low = density.knot(nodes.gap());
    double width = density.knot(nodes.gap() + 1) - low;
    double[] places = new double[nodes.size()];
    double[] widths = new double[nodes.size()];
    for (int node = 0; node < places.length; node++) {
      places[node] = (node / gauss.size() + gauss.node(node % gauss.size())) / nodes.panels();
      widths[node] = width * gauss.weight(node % gauss.size()) / nodes.panels();
      rule.shapes()[first + node] = time * (low + width * places[node]);
    }
    double[][][] densities = density.densities(poisson, nodes.gap(), places);
    for (int from = 0; from < regimes.count(); from++) {
      for (int to = 0; to < regimes.count(); to++) {
        for (int node = 0; node < places.length; node++) {
          rule.weights()[from][to][first + node] = widths[node] * densities[from][to][node];
        }
      }
    }
  }

  /** A far tail may call for a switch into each regime, on top of the usual Poisson number. */
  private int mostSteps(double time) {
    double mean = busiest * time;
    double negligible = Math.exp(mean - DIGITS);
    int steps = 0;
    for (double term = mean; steps < mean || term > negligible; term *= mean / (steps + 1)) {
      steps++;
    }
    return steps + regimes.count();
  }

  /**
   * The error of n Gauss nodes is about exp(−4n²/v), where v is the fall of the integrand's
   * logarithm across the panel, or half the square of its width in standard deviations of a bell.
   * The gamma density is such a bell in the root of its shape, or else falls from an end of the
   * gap; and the switches make a bell of their own.
   */
  private GapNodes nodes(int gap, double time, double leastRise, double greatestRise) {
    double low = density.knot(gap) * time;
    double high = density.knot(gap + 1) * time;
    double slope =
        Math.max(
            0,
            Math.log(
                Math.max(
                    (low + 1) / (regimes.rate() * leastRise),
                    regimes.rate() * greatestRise / (high + 0.5))));
    for (int panels = 1; ; panels *= 2) {
      double width = (high - low) / panels;
      double roots = Math.sqrt(low + width) - Math.sqrt(low);
      double variation = slope * width + 2 * roots * roots + 2 * busiest * time / panels;
      double order = Math.sqrt(DIGITS * variation) / 2 + regimes.count() + SPARE_NODES;
      if (order <= MOST_ORDER || panels == MOST_PANELS) {
        return new GapNodes(gap, (int) (ORDER_GRAIN * Math.ceil(order / ORDER_GRAIN)), panels);
      }
    }
  }
}
