package org.wearbench.processes.crack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LevelDynamics;
import org.wearbench.support.filter.LevelRange;
import org.wearbench.support.grid.BandedTransitionMatrix;

/**
 * A crack as the filters see it. Its grid splits each step between two nodes, which keeps the mean
 * and gives no negative chance.
 */
record CrackDynamics(ParisErdoganProcess crack, Wear wear) implements LevelDynamics {
  private static final int MOST_NODES = 512;
  private static final int MOST_BITS = 7;

  /** The entries of the kernels that a grid may keep for each digit of a number of steps: 32 MB. */
  private static final int MOST_ENTRIES = 1 << 22;

  @Override
  public void move(
      double[] levels, double[] weights, double from, double to, int load, RandomStream random) {
    CrackGrowthStep growth = crack.growth(load);
    for (long left = steps(from, to); left > 0; left--) {
      for (int i = 0; i < levels.length; i++) {
        if (weights[i] > 0) {
          levels[i] = growth.next(levels[i], random);
          if (levels[i] >= wear.threshold()) {
            weights[i] = 0;
          }
        }
      }
    }
  }

  @Override
  public Grid quickGrid(int nodes, LevelRange span) {
    return exactGrid(nodes, span);
  }

  @Override
  public Grid exactGrid(int nodes, LevelRange span) {
    return new Powers(crack.slowest().nodes(wear.start(), span.high(), nodes));
  }

  @Override
  public int mostNodes() {
    return MOST_NODES;
  }

  @Override
  public double blur(int count, LevelRange span) {
    CrackGrowthStep growth = crack.slowest();
    double[] nodes = growth.nodes(wear.start(), span.high(), count);
    double cell = nodes[count / 2 + 1] - nodes[count / 2];
    double rise = growth.mean(nodes[count / 2]);
    return Math.min(rise * cell, cell * cell / 6) / (rise * rise * growth.relativeVariance());
  }

  private long steps(double from, double to) {
    return WholeSteps.in(to, crack.timeStep()) - WholeSteps.in(from, crack.timeStep());
  }

  /** Writes a number of steps in digits, and keeps the kernel of each digit. */
  private final class Powers implements Grid {
    private final double[] nodes;
    private final int bits;
    private final Map<Long, Lazy<BandedTransitionMatrix>> powers = new ConcurrentHashMap<>();

    /**
     * By steps and load, the moves of one digit, which simulations ask for at nearly every visit.
     */
    private final List<Lazy<List<BandedTransitionMatrix>>> shortMoves;

    Powers(double[] nodes) {
      this.nodes = nodes;
      // Only the small grids of simulations are used often enough to repay large digits.
      bits =
          nodes.length > LevelDynamics.USUAL_NODES
              ? 1
              : Math.min(
                  MOST_BITS,
                  Math.getExponent(
                      (double) MOST_ENTRIES
                          / (nodes.length * nodes.length * crack.loads().states())));
      int states = crack.loads().states();
      shortMoves =
          IntStream.range(0, states << Math.max(0, bits))
              .mapToObj(i -> new Lazy<>(() -> digits(i / states, i % states)))
              .toList();
    }

    @Override
    public double[] nodes() {
      return nodes;
    }

    @Override
    public List<BandedTransitionMatrix> moves(double from, double to, int load) {
      long steps = steps(from, to);
      long index = steps * crack.loads().states() + load;
      return index < shortMoves.size() ? shortMoves.get((int) index).get() : digits(steps, load);
    }

    private List<BandedTransitionMatrix> digits(long steps, int load) {
      List<BandedTransitionMatrix> moves = new ArrayList<>();
      long left = steps;
      for (long mask = (1L << bits) - 1; left > 0; mask <<= bits) {
        long digit = left & mask;
        if (digit > 0) {
          moves.add(power(digit, load));
        }
        left -= digit;
      }
      return moves;
    }

    private BandedTransitionMatrix power(long steps, int load) {
      Long key = steps * crack.loads().states() + load;
      Lazy<BandedTransitionMatrix> known = powers.get(key);
      return (known != null
              ? known
              : powers.computeIfAbsent(key, absent -> new Lazy<>(() -> multiply(steps, load))))
          .get();
    }

    private BandedTransitionMatrix multiply(long steps, int load) {
      long part = Long.highestOneBit(steps - 1);
      return steps == 1
          ? crack.growth(load).kernel(nodes, 2)
          : power(part, load).then(power(steps - part, load));
    }
  }
}
