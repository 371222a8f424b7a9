package org.wearbench.support.filter;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.support.grid.BandedTransitionMatrix;
import org.wearbench.support.grid.InterpolationWeights;
import org.wearbench.support.grid.NodeProbabilities;

/** The filter that holds a chance for each node of a grid. It has no sampling noise. */
final class GridFilter implements LevelFilter {

  /** The points of a reading that falls between the nodes, half a standard deviation apart. */
  private static final int POINTS = 25;

  private static final double SPACING = 0.5;

  /**
   * A grid with the likelihoods of signals on it. Thread-safe.
   *
   * @param negligible chances this small are dropped at both ends
   */
  record Layout(
      ObservationModel observation,
      LevelDynamics.Grid grid,
      ReadingLikelihoods likelihoods,
      double negligible) {
    /** Simulated units drop tails of one in 100,000, which no cost rate shows. */
    private static final double QUICK_REACH = 4.25;

    /** For simulated units if it is to be quick, and otherwise for real ones. */
    static Layout of(ObservationModel observation, LevelDynamics.Grid grid, boolean quick) {
      double reach = quick ? QUICK_REACH : ObservationModel.REACH;
      return new Layout(
          observation,
          grid,
          new ReadingLikelihoods(observation.gauge(), grid.nodes(), reach, quick),
          Normal.cdf(-reach));
    }
  }

  private final ObservationModel observation;
  private final LevelDynamics.Grid grid;
  private final double[] nodes;
  private final ReadingLikelihoods likelihoods;
  private final double negligible;

  /**
   * The last move is put off until its reading is known, since only the nodes near that reading
   * matter.
   */
  private @Nullable BandedTransitionMatrix pending;

  private NodeProbabilities masses;
  private NodeProbabilities spare;

  /** The law in finer detail than the nodes can hold, until the next move. */
  private Optional<WeightedLevels> detail = Optional.empty();

  GridFilter(Layout layout) {
    observation = layout.observation;
    grid = layout.grid;
    likelihoods = layout.likelihoods;
    nodes = grid.nodes();
    negligible = layout.negligible;
    masses = new NodeProbabilities(nodes.length);
    spare = new NodeProbabilities(nodes.length);
  }

  @Override
  public void restart(long seed) {
    pending = null;
    masses.clear();
    masses.add(nodes, observation.wear().start(), 1);
    masses.trim(0);
    detail = Optional.empty();
  }

  @Override
  public void predict(double from, double to, int load) {
    detail = Optional.empty();
    survive(from, to, false);
    for (BandedTransitionMatrix kernel : grid.moves(from, to, load)) {
      catchUp(0, nodes.length);
      pending = kernel;
    }
    survive(from, to, true);
  }

  @Override
  public boolean correct(double signal) {
    detail = Optional.empty();
    ReadingLikelihoods.Band band = likelihoods.of(signal);
    catchUp(band.first(), band.end());
    boolean sharp = band.sharp();
    double evidence = sharp ? weighBetweenNodes(signal, band.cell()) : weighNodes(band);
    boolean kept = evidence > ObservationModel.LOST;
    if (!kept) {
      double[] levels = new double[POINTS * POINTS];
      observation.levelsGiven(signal, nodes[0], levels);
      hold(WeightedLevels.of(levels, Grids.map(levels, level -> 1)));
    }
    masses.scale(1 / (sharp || !kept ? masses.total() : evidence));
    masses.trim(negligible);
    return kept;
  }

  @Override
  public void reduce(double retained) {
    WeightedLevels now = distribution();
    hold(
        new WeightedLevels(
            Grids.map(now.levels(), level -> observation.reduced(level, retained)),
            now.weights().clone(),
            now.first(),
            now.end()));
  }

  @Override
  public WeightedLevels distribution() {
    catchUp(0, nodes.length);
    if (masses.end() == 0) {
      // The unit works although the model gave it no chance, so it is about to fail.
      masses.add(nodes, nodes[nodes.length - 1], 1);
    }
    return detail.isPresent()
        ? detail.get()
        : new WeightedLevels(nodes, masses.values(), masses.first(), masses.end());
  }

  private void catchUp(int low, int high) {
    BandedTransitionMatrix move = pending;
    if (move != null) {
      NodeProbabilities earlier = masses;
      move.push(earlier, spare, low, high);
      masses = spare;
      spare = earlier;
      pending = null;
    }
  }

  private void survive(double from, double to, boolean moved) {
    if (observation.survivalInforms()) {
      catchUp(0, nodes.length);
      observation.survive(nodes, masses.values(), from, to, moved);
      double total = masses.total();
      masses.scale(total > 0 ? 1 / total : 0);
    }
  }

  private double weighNodes(ReadingLikelihoods.Band band) {
    masses.restrict(band.first(), band.end());
    double[] values = masses.values();
    double[] factors = band.values();
    double total = 0;
    for (int i = masses.first(); i < masses.end(); i++) {
      values[i] *= factors[i - band.first()];
      total += values[i];
    }
    return total;
  }

  /**
   * Takes points of the reading's own, and weighs them by the predicted density. Returns the
   * predicted chance of the cell.
   */
  private double weighBetweenNodes(double signal, int cell) {
    SensorResponse gauge = observation.gauge();
    double[] levels = new double[POINTS];
    double[] weights = new double[POINTS];
    double likelihood = 0;
    double edge = gauge.level(signal - gauge.noise() * SPACING * POINTS / 2);
    for (int i = 0; i < POINTS; i++) {
      double z = SPACING * (i - (POINTS - 1) / 2.0);
      double next = gauge.level(signal + gauge.noise() * (z + SPACING / 2));
      double weight = FastExp.bell(z) * Math.max(next - edge, Math.ulp(next));
      levels[i] = gauge.level(signal + gauge.noise() * z);
      weights[i] = weight * density(levels[i]);
      likelihood += weight;
      edge = next;
    }
    WeightedLevels points = WeightedLevels.of(levels, weights);
    hold(points);
    return points.total() / likelihood * (nodes[cell + 1] - nodes[cell]);
  }

  private double density(double level) {
    if (level < nodes[0] || level >= nodes[nodes.length - 1]) {
      return 0;
    }
    int cell = InterpolationWeights.cell(nodes, level);
    double share = (level - nodes[cell]) / (nodes[cell + 1] - nodes[cell]);
    return (1 - share) * densityAt(cell) + share * densityAt(cell + 1);
  }

  private double densityAt(int node) {
    return 2
        * masses.values()[node]
        / (nodes[Math.min(nodes.length - 1, node + 1)] - nodes[Math.max(0, node - 1)]);
  }

  private void hold(WeightedLevels points) {
    masses.clear();
    for (int i = points.first(); i < points.end(); i++) {
      masses.add(nodes, points.levels()[i], points.weights()[i]);
    }
    detail = Optional.of(points);
  }
}
