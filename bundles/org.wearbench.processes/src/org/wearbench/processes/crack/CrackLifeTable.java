package org.wearbench.processes.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Normal;
import org.wearbench.support.grid.BandedTransitionMatrix;
import org.wearbench.support.grid.DiscreteTimeLife;
import org.wearbench.support.grid.GeometricIndex;
import org.wearbench.support.grid.InterpolationWeights;
import org.wearbench.support.grid.NodeProbabilities;

/**
 * The lives of cracks of any length between two, from the backward recursion S(l) = K·S(l − 1). K
 * interpolates by cubics, since splitting between two nodes would add its own variance at each of
 * hundreds of steps. The error is the difference from a table half as fine.
 */
final class CrackLifeTable {
  private static final int CUBIC = 4;

  /**
   * Nodes for each inverse coefficient of variation of the life: about five to the standard
   * deviation.
   */
  private static final double RESOLUTION = 16;

  private static final int FEWEST_NODES = 256;
  private static final int MOST_NODES = 1024;

  /** Nodes times states, which bounds the memory of the matrix. */
  private static final int MOST_ROWS = 2048;

  /** A life that varies less than this is too sharp for the nodes, and close to normal. */
  private static final double STEADY = 0.012;

  private static final int FINE_BITS = 9;

  /** A table ends when no crack has this chance of working. */
  private static final double ENDED = 1e-14;

  private final ParisErdoganProcess crack;
  private final double threshold;
  private final boolean steady;
  private final Lazy<Survivals> fine;
  private final Lazy<Survivals> rough;

  CrackLifeTable(ParisErdoganProcess crack, double from, double threshold) {
    this.crack = crack;
    this.threshold = threshold;
    CrackGrowthStep slowest = crack.slowest();
    double steps = slowest.steps(from, threshold);
    int states = crack.loads().states();
    steady = states == 1 && Math.sqrt(slowest.relativeVariance() / steps) < STEADY;
    int count =
        (int)
            Math.min(
                Math.min(MOST_NODES, MOST_ROWS / states),
                Math.max(FEWEST_NODES, RESOLUTION * Math.sqrt(steps) / slowest.noise()));
    fine =
        new Lazy<>(
            () -> tabulate(slowest.nodes(from, threshold, count), new GeometricIndex(FINE_BITS)));
    rough =
        new Lazy<>(
            () ->
                tabulate(
                    slowest.nodes(from, threshold, count / 2), new GeometricIndex(FINE_BITS - 1)));
  }

  /** The life from a length, given the law of the present load. */
  LifeLaw from(double length, double[] load) {
    if (steady) {
      return nearlyNormal(length);
    }
    LongToDoubleFunction survival = fine.get().at(length, load);
    Lazy<LongToDoubleFunction> rougher = new Lazy<>(() -> rough.get().at(length, load));
    return new DiscreteTimeLife(
        crack.timeStep(),
        crack.timeStep() * crack.slowest().steps(length, threshold),
        survival,
        steps -> Math.abs(survival.applyAsDouble(steps) - rougher.get().applyAsDouble(steps)));
  }

  /**
   * Follows the mean path and its linearised variance to the threshold, and takes the growth as
   * normal (Birnbaum and Saunders 1969). The error is twice the first term of Edgeworth's series.
   */
  private LifeLaw nearlyNormal(double start) {
    CrackGrowthStep growth = crack.growth(0);
    double length = start;
    double variance = 0;
    double rise;
    long whole = 0;
    do {
      rise = growth.mean(length);
      variance =
          variance * Math.pow(1 + growth.power() * rise / length, 2)
              + rise * rise * growth.relativeVariance();
      length += rise;
      whole++;
    } while (length < threshold);
    double crossing = whole - (length - threshold) / rise;
    double spread = Math.sqrt(variance / whole) / rise;
    double skewness = (growth.relativeVariance() + 3) * Math.sqrt(growth.relativeVariance());
    LongToDoubleFunction score =
        steps ->
            steps == 0
                ? Double.POSITIVE_INFINITY
                : spread > 0
                    ? (crossing - steps) / (spread * Math.sqrt(steps))
                    : steps < crossing ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return new DiscreteTimeLife(
        crack.timeStep(),
        whole * crack.timeStep(),
        steps -> Normal.cdf(score.applyAsDouble(steps)),
        steps -> {
          double z = score.applyAsDouble(steps);
          return Double.isFinite(z)
              ? skewness / (3 * Math.sqrt(steps)) * (1 + z * z) * Normal.density(z)
              : 0;
        });
  }

  private Survivals tabulate(double[] nodes, GeometricIndex lattice) {
    int states = crack.loads().states();
    int size = nodes.length * states;
    double[][] transitions = crack.loads().transitions();
    List<BandedTransitionMatrix> kernels =
        IntStream.range(0, states)
            .mapToObj(state -> crack.growth(state).kernel(nodes, CUBIC))
            .toList();
    // Transposed, so that pushing a vector takes an expectation.
    BandedTransitionMatrix move =
        new BandedTransitionMatrix(
            size,
            to -> {
              double[] column = new double[size];
              Arrays.setAll(
                  column,
                  from ->
                      transitions[from % states][to % states]
                          * kernels.get(to % states).entry(from / states, to / states));
              return column;
            });
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    NodeProbabilities working = new NodeProbabilities(ones);
    List<double[]> rows = new ArrayList<>();
    for (long stride = 1; working.end() > 0; ) {
      rows.add(working.values());
      if (lattice.count(rows.size()) - lattice.count(rows.size() - 1) > stride) {
        move = move.then(move);
        stride *= 2;
      }
      NodeProbabilities later = new NodeProbabilities(size);
      move.push(working, later);
      later.trim(ENDED);
      working = later;
    }
    rows.add(working.values());
    return new Survivals(nodes, lattice, rows);
  }

  /** For each count of steps on a lattice, the chance of still working from each node and state. */
  private record Survivals(double[] nodes, GeometricIndex lattice, List<double[]> rows) {
    LongToDoubleFunction at(double length, double[] load) {
      InterpolationWeights around = InterpolationWeights.at(nodes, length, CUBIC);
      double[] weights = new double[CUBIC * load.length];
      Arrays.setAll(weights, i -> around.weights()[i / load.length] * load[i % load.length]);
      InterpolationWeights joint = new InterpolationWeights(around.first() * load.length, weights);
      return steps -> {
        int index = lattice.index(steps);
        if (steps == 0 || index + 1 >= rows.size()) {
          return steps == 0 ? 1 : 0;
        }
        double share = lattice.share(index, steps);
        double chance = joint.of(rows.get(index));
        if (share > 0) {
          chance += share * (joint.of(rows.get(index + 1)) - chance);
        }
        return Math.max(0, Math.min(1, chance));
      };
    }
  }
}
