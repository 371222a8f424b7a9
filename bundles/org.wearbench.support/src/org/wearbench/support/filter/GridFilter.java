package org.wearbench.support.filter;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.support.grid.Kernel;
import org.wearbench.support.grid.Masses;
import org.wearbench.support.grid.QuickExp;
import org.wearbench.support.grid.Stencil;

/** The filter that holds a chance for each node of a grid. It has no sampling noise. */
final class GridFilter implements Filter {

  /**
   * Nodes further apart than this many standard deviations of the signal no longer sample its bell
   * faithfully.
   */
  private static final double SHARP = 1.5;

  /** The points of a reading that falls between the nodes, half a standard deviation apart. */
  private static final int POINTS = 25;

  private static final double SPACING = 0.5;

  /**
   * A grid with the signal of each node. Thread-safe.
   *
   * @param reach the standard deviations beyond which the tails of a reading, and chances as small
   *     as theirs, are dropped
   */
  record Layout(Watch watch, Dynamics.Grid grid, double reach, double[] signals) {
    Layout(Watch watch, Dynamics.Grid grid, double reach) {
      this(watch, grid, reach, Grids.map(Span.inside(grid.nodes(), true), watch.gauge()::signal));
    }
  }

  private final Watch watch;
  private final Dynamics.Grid grid;
  private final double[] nodes;
  private final double[] signals;
  private final double reach;
  private final double negligible;

  /**
   * The last move is put off until its reading is known, since only the nodes near that reading
   * matter.
   */
  private @Nullable Kernel pending;

  private Masses masses;
  private Masses spare;

  /** The law in finer detail than the nodes can hold, until the next move. */
  private Optional<Cloud> detail = Optional.empty();

  GridFilter(Layout layout) {
    watch = layout.watch;
    grid = layout.grid;
    signals = layout.signals;
    nodes = grid.nodes();
    reach = layout.reach;
    negligible = Normal.cdf(-reach);
    masses = new Masses(nodes.length);
    spare = new Masses(nodes.length);
  }

  @Override
  public void restart(long seed) {
    pending = null;
    masses.clear();
    masses.add(nodes, watch.wear().start(), 1);
    masses.trim(0);
    detail = Optional.empty();
  }

  @Override
  public void predict(double from, double to, int load) {
    detail = Optional.empty();
    survive(from, to, false);
    for (Kernel kernel : grid.moves(from, to, load)) {
      catchUp(0, nodes.length);
      pending = kernel;
    }
    survive(from, to, true);
  }

  @Override
  public boolean correct(double signal) {
    detail = Optional.empty();
    Gauge gauge = watch.gauge();
    int cell = Stencil.cell(signals, signal);
    int low = cell;
    int high = cell + 1;
    while (low > 0 && signals[low] > signal - reach * gauge.noise()) {
      low--;
    }
    while (high < nodes.length - 1 && signals[high] < signal + reach * gauge.noise()) {
      high++;
    }
    catchUp(low, high + 1);
    boolean sharp =
        signals[cell + 1] - signals[cell] > SHARP * gauge.noise() && !gauge.saturated(signal);
    double evidence = sharp ? weighBetweenNodes(signal, cell) : weighNodes(signal);
    boolean kept = evidence > Watch.LOST;
    if (!kept) {
      double[] levels = new double[POINTS * POINTS];
      watch.levelsGiven(signal, nodes[0], levels);
      hold(Cloud.of(levels, Grids.map(levels, level -> 1)));
    }
    masses.scale(1 / (sharp || !kept ? masses.total() : evidence));
    masses.trim(negligible);
    return kept;
  }

  @Override
  public void reduce(double retained) {
    Cloud now = cloud();
    hold(
        new Cloud(
            Grids.map(now.levels(), level -> watch.reduced(level, retained)),
            now.weights().clone(),
            now.first(),
            now.end()));
  }

  @Override
  public Cloud cloud() {
    catchUp(0, nodes.length);
    if (masses.end() == 0) {
      // The unit works although the model gave it no chance, so it is about to fail.
      masses.add(nodes, nodes[nodes.length - 1], 1);
    }
    return detail.isPresent()
        ? detail.get()
        : new Cloud(nodes, masses.values(), masses.first(), masses.end());
  }

  private void catchUp(int low, int high) {
    Kernel move = pending;
    if (move != null) {
      Masses earlier = masses;
      move.push(earlier, spare, low, high);
      masses = spare;
      spare = earlier;
      pending = null;
    }
  }

  private void survive(double from, double to, boolean moved) {
    if (watch.survivalInforms()) {
      catchUp(0, nodes.length);
      watch.survive(nodes, masses.values(), from, to, moved);
      double total = masses.total();
      masses.scale(total > 0 ? 1 / total : 0);
    }
  }

  private double weighNodes(double signal) {
    double precision = 1 / watch.gauge().noise();
    double[] values = masses.values();
    double total = 0;
    for (int i = masses.first(); i < masses.end(); i++) {
      values[i] *= QuickExp.bell((signal - signals[i]) * precision);
      total += values[i];
    }
    return total;
  }

  /**
   * Takes points of the reading's own, and weighs them by the predicted density. Returns the
   * predicted chance of the cell.
   */
  private double weighBetweenNodes(double signal, int cell) {
    Gauge gauge = watch.gauge();
    double[] levels = new double[POINTS];
    double[] weights = new double[POINTS];
    double likelihood = 0;
    double edge = gauge.level(signal - gauge.noise() * SPACING * POINTS / 2);
    for (int i = 0; i < POINTS; i++) {
      double z = SPACING * (i - (POINTS - 1) / 2.0);
      double next = gauge.level(signal + gauge.noise() * (z + SPACING / 2));
      double weight = QuickExp.bell(z) * Math.max(next - edge, Math.ulp(next));
      levels[i] = gauge.level(signal + gauge.noise() * z);
      weights[i] = weight * density(levels[i]);
      likelihood += weight;
      edge = next;
    }
    Cloud points = Cloud.of(levels, weights);
    hold(points);
    return points.total() / likelihood * (nodes[cell + 1] - nodes[cell]);
  }

  private double density(double level) {
    if (level < nodes[0] || level >= nodes[nodes.length - 1]) {
      return 0;
    }
    int cell = Stencil.cell(nodes, level);
    double share = (level - nodes[cell]) / (nodes[cell + 1] - nodes[cell]);
    return (1 - share) * densityAt(cell) + share * densityAt(cell + 1);
  }

  private double densityAt(int node) {
    return 2
        * masses.values()[node]
        / (nodes[Math.min(nodes.length - 1, node + 1)] - nodes[Math.max(0, node - 1)]);
  }

  private void hold(Cloud points) {
    masses.clear();
    for (int i = points.first(); i < points.end(); i++) {
      masses.add(nodes, points.levels()[i], points.weights()[i]);
    }
    detail = Optional.of(points);
  }
}
