package org.wearbench.support.chain;

import java.util.Arrays;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.GaussRule;

/**
 * The Galerkin matrix of a short move of a process, stopped at the threshold. As the projection of
 * a contraction it stays stable however often it is squared; for a path that never falls it is the
 * upwind discontinuous Galerkin scheme (Cockburn and Shu 2001).
 *
 * <p>The mean of a function u after the move is taken as u(z) + ∫ (u(y) − u(z)) f(y) dy, so the
 * density may be unbounded at z, and no mass is lost to quadrature.
 */
final class GalerkinKernel {
  private static final GaussRule INNER = GaussRule.of(8);

  /** A diffusion feels an edge or the threshold within so many standard deviations of its move. */
  private static final double REACH = 6;

  /** The integral outwards stops at a piece that holds less than this share of it. */
  private static final double NEGLIGIBLE = 1e-13;

  private final WearScales scales;
  private final LevelMesh mesh;
  private final double threshold;
  private final double age;
  private final double duration;
  private final double[] basis;
  private final double[][] matrix;
  private final double[] row;

  /** The chance of having left the present level, as far as it has been integrated. */
  private double moved;

  private GalerkinKernel(
      WearScales scales, LevelMesh mesh, double threshold, double age, double duration) {
    this.age = age;
    this.scales = scales;
    this.mesh = mesh;
    this.threshold = threshold;
    this.duration = duration;
    basis = new double[mesh.order()];
    matrix = new double[mesh.size()][mesh.size()];
    row = new double[mesh.size()];
  }

  static TransitionMatrix of(
      WearScales scales, LevelMesh mesh, double threshold, double age, double duration) {
    GalerkinKernel kernel = new GalerkinKernel(scales, mesh, threshold, age, duration);
    for (int panel = 0; panel < mesh.panels(); panel++) {
      kernel.addPanel(panel);
    }
    return TransitionMatrix.ofChanges(
        mesh.size(), node -> new LevelDistribution(kernel.matrix[node], 0, 0));
  }

  /** What leaves a panel comes from near its edges, so the outer nodes crowd there. */
  private void addPanel(int panel) {
    double low = mesh.edge(panel);
    double high = mesh.edge(panel + 1);
    if (scales.monotone()) {
      GaussRule outer = GaussRule.of(2 * mesh.order() + 2);
      for (int q = 0; q < outer.size(); q++) {
        double v = outer.node(q);
        addRow(panel, high - (high - low) * v * v, 2 * v * (high - low) * outer.weight(q));
      }
      return;
    }
    double layer = Math.min((high - low) / 3, REACH * deviation((low + high) / 2));
    double[] cuts = {low, low + layer, high - layer, high};
    GaussRule outer = GaussRule.of(Math.max(INNER.size(), mesh.order() + 1));
    for (int part = 1; part < cuts.length; part++) {
      double width = cuts[part] - cuts[part - 1];
      for (int q = 0; q < outer.size(); q++) {
        addRow(panel, cuts[part - 1] + width * outer.node(q), width * outer.weight(q));
      }
    }
  }

  /** The standard deviation of the move of a diffusion, from the height of its density. */
  private double deviation(double level) {
    Law law = move(level);
    double deviation = Normal.density(0) / Math.exp(law.logDensity(centre(law, level)));
    return deviation > 0 ? Math.min(deviation, scales.spread()) : scales.spread();
  }

  private Law move(double level) {
    return scales.process().transition(age, level, age + duration);
  }

  /** Only a process that changes with age makes moves long enough for their drift to show. */
  private double centre(Law law, double level) {
    return scales.process().stationary() ? level : law.quantile(0.5);
  }

  private void addRow(int panel, double level, double weight) {
    Arrays.fill(row, 0);
    moved = 0;
    Law law = move(level);
    double scale = scales.monotone() ? scales.jump() : deviation(level);
    if (integrate(law, panel, level, scale, 1)) {
      double beyond = law.above(mesh.top());
      moved += beyond;
      if (Double.isInfinite(threshold)) {
        addAt(mesh.panels() - 1, mesh.top(), beyond);
      }
    }
    if (!scales.monotone()) {
      integrate(law, panel, level, scale, -1);
    }
    addAt(panel, level, -moved);
    for (int i = 0; i < basis.length; i++) {
      int node = panel * basis.length + i;
      double factor = weight * basis[i] / mesh.weight(node);
      for (int j = 0; j < row.length; j++) {
        matrix[node][j] += factor * row[j];
      }
    }
  }

  /**
   * Integrates away from a level, up or down, over pieces that grow geometrically and end at each
   * edge.
   *
   * @return whether the end of the mesh was reached
   */
  private boolean integrate(Law law, int own, double level, double scale, int direction) {
    double near = 0;
    double drift = Math.max(0, direction * (centre(law, level) - level));
    for (int panel = own; panel >= 0 && panel < mesh.panels(); ) {
      double edge = Math.abs(mesh.edge(direction > 0 ? panel + 1 : panel) - level);
      double far =
          Math.min(
              edge,
              scales.monotone()
                  ? near == 0 ? scale : 3 * near
                  : near + Math.max(near - drift, 2 * scale));
      boolean singular = scales.monotone() && near == 0;
      double before = moved;
      for (int q = 0; q < INNER.size(); q++) {
        double v = INNER.node(q);
        double later = level + direction * (near + (far - near) * (singular ? v * v : v));
        double mass =
            later == level
                ? 0
                : Math.exp(law.logDensity(later))
                    * (far - near)
                    * INNER.weight(q)
                    * (singular ? 2 * v : 1);
        moved += mass;
        boolean close =
            !scales.monotone() && threshold - Math.max(level, later) < 2 * REACH * scale;
        addAt(
            panel,
            later,
            close
                ? mass * scales.process().staysBelow(age, level, age + duration, later, threshold)
                : mass);
      }
      if (far > drift + scale && far > 1.1 * near && moved - before <= NEGLIGIBLE * moved) {
        return false;
      }
      near = far;
      if (far == edge) {
        panel += direction;
      }
    }
    return true;
  }

  private void addAt(int panel, double level, double mass) {
    mesh.basis(panel, level, basis);
    for (int j = 0; j < basis.length; j++) {
      row[panel * basis.length + j] += mass * basis[j];
    }
  }
}
