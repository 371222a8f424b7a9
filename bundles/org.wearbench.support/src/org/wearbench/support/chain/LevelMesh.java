package org.wearbench.support.chain;

import java.util.Arrays;
import org.wearbench.numerics.internal.GaussRule;

/**
 * Panels of levels. A function of the level is a polynomial on each panel, held by its values at
 * the Gauss nodes. A law of the level is held by its integrals against the Lagrange polynomials,
 * which act as masses at the same nodes.
 */
public final class LevelMesh {
  private final double[] edges;
  private final GaussRule rule;
  private final int order;
  private final double[] scales;

  LevelMesh(double[] edges, int order) {
    this.edges = edges;
    this.order = order;
    rule = GaussRule.of(order);
    scales = new double[order];
    for (int j = 0; j < order; j++) {
      scales[j] = 1;
      for (int k = 0; k < order; k++) {
        scales[j] /= k == j ? 1 : rule.node(j) - rule.node(k);
      }
    }
  }

  /** The number of nodes. */
  public int size() {
    return order * panels();
  }

  /** The level of a node; they rise with the index. */
  public double level(int node) {
    return edges[node / order] + width(node / order) * rule.node(node % order);
  }

  /** The width of the range of levels that a node stands for. These ranges tile the mesh. */
  public double weight(int node) {
    return width(node / order) * rule.weight(node % order);
  }

  /** The lowest level. */
  public double bottom() {
    return edges[0];
  }

  /** The highest level. */
  public double top() {
    return edges[panels()];
  }

  int order() {
    return order;
  }

  int panels() {
    return edges.length - 1;
  }

  double edge(int index) {
    return edges[index];
  }

  double width(int panel) {
    return edges[panel + 1] - edges[panel];
  }

  int panelOf(double level) {
    int found = Arrays.binarySearch(edges, level);
    return Math.max(0, Math.min(panels() - 1, found >= 0 ? found : -found - 2));
  }

  /** Writes the Lagrange polynomials of a panel at a level. */
  void basis(int panel, double level, double[] values) {
    double place = (level - edges[panel]) / width(panel);
    double product = 1;
    for (int j = 0; j < order; j++) {
      values[j] = product * scales[j];
      product *= place - rule.node(j);
    }
    product = 1;
    for (int j = order - 1; j >= 0; j--) {
      values[j] *= product;
      product *= place - rule.node(j);
    }
  }

  /** A unit that is surely at a level, or at the nearer end if that is outside the mesh. */
  public LevelDistribution unitAt(double level) {
    int panel = panelOf(level);
    double[] values = new double[order];
    basis(panel, Math.max(bottom(), Math.min(top(), level)), values);
    double[] masses = new double[size()];
    System.arraycopy(values, 0, masses, panel * order, order);
    return new LevelDistribution(masses, 0, 0);
  }

  /** The part of a law that lies below a limit, with the same past. */
  public LevelDistribution below(LevelDistribution mass, double limit) {
    if (limit >= top()) {
      return mass;
    }
    double[] kept = new double[size()];
    if (limit > bottom()) {
      int panel = panelOf(limit);
      int first = panel * order;
      System.arraycopy(mass.at(), 0, kept, 0, first);
      double[] values = new double[order];
      double width = limit - edges[panel];
      for (int q = 0; q < order; q++) {
        basis(panel, edges[panel] + width * rule.node(q), values);
        double density = 0;
        for (int j = 0; j < order; j++) {
          density += values[j] * mass.at()[first + j] / weight(first + j);
        }
        for (int j = 0; j < order; j++) {
          kept[first + j] += width * rule.weight(q) * density * values[j];
        }
      }
    }
    return new LevelDistribution(kept, mass.uptime(), mass.shocks());
  }
}
