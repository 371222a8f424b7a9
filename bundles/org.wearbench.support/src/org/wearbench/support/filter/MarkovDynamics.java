package org.wearbench.support.filter;

import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.grid.BandedTransitionMatrix;
import org.wearbench.support.work.BoundedCache;

/** The dynamics of any process that states its transition law. */
record MarkovDynamics(MarkovDegradation process, Wear wear, double timeScale)
    implements LevelDynamics {
  private static final int MOST_NODES = 1024;

  /**
   * A quick grid keeps this many binary digits of a move's length, which changes it by less than 1
   * %, and one fewer of its age.
   */
  private static final int QUICK_BITS = 6;

  /** An exact grid drops only the digits that differences of dates get wrong. */
  private static final int EXACT_BITS = 36;

  private static final int MANTISSA_BITS = 52;

  /** The entries of all the kernels that one grid keeps: 32 MB. */
  private static final int MOST_ENTRIES = 1 << 22;

  /** A typical move lasts this share of the life. */
  private static final double TYPICAL = 0.1;

  /**
   * Where a crossing is right only for short moves, an exact grid cuts a move that lasts over this
   * share of the life into pieces. It takes more as it gets finer, so that refining it shows this
   * error too.
   */
  private static final double SHORT = 1.0 / 32;

  private static final double PIECES_PER_NODE_AND_LIFE = 1.0 / 8;
  private static final int NODES_PER_PIECE = 32;

  /** The ages of a move. */
  private record Move(double from, double length) {}

  @Override
  public void move(
      double[] levels, double[] weights, double from, double to, int load, RandomStream random) {
    if (process.independentIncrements() && process.exactBridge()) {
      shift(levels, weights, from, to, random);
      return;
    }
    Trajectory path = process.newTrajectory();
    for (int i = 0; i < levels.length; i++) {
      if (weights[i] > 0) {
        path.restart(from, levels[i], random);
        if (path.advance(to, wear.threshold(), random)) {
          weights[i] = 0;
        } else {
          levels[i] = path.level();
        }
      }
    }
  }

  /**
   * One law serves every particle, and the chance of having touched the threshold goes into the
   * weights.
   */
  private void shift(
      double[] levels, double[] weights, double from, double to, RandomStream random) {
    double start = wear.start();
    double threshold = wear.threshold();
    Law law = process.transition(from, start, to);
    // Where even a path between the two highest levels so far stays below for sure, so do all lower
    // ones.
    double safe = Double.isInfinite(threshold) ? threshold : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < levels.length; i++) {
      double before = levels[i];
      double after = before + (law.sample(random) - start);
      levels[i] = after;
      if (before > safe || after > safe) {
        double higher = Math.max(before, after);
        if (higher >= threshold) {
          weights[i] = 0;
        } else if (process.staysBelow(from, higher, to, higher, threshold) == 1) {
          safe = higher;
        } else {
          weights[i] *= process.staysBelow(from, before, to, after, threshold);
        }
      }
    }
  }

  @Override
  public Grid quickGrid(int nodes, LevelRange span) {
    return new Kernels(span.evenNodes(nodes, wear.start()), QUICK_BITS);
  }

  @Override
  public Grid exactGrid(int nodes, LevelRange span) {
    return new Kernels(span.evenNodes(nodes, wear.start()), EXACT_BITS);
  }

  @Override
  public int mostNodes() {
    return MOST_NODES;
  }

  @Override
  public double blur(int nodes, LevelRange span) {
    double cell = (span.high() - span.low()) / nodes;
    double from = wear.startAge() + timeScale / 2;
    Law law =
        process.transition(from, (wear.start() + span.high()) / 2, from + TYPICAL * timeScale);
    // Three standard deviations each way, so that rare jumps count.
    double deviation = (law.quantile(Normal.cdf(3)) - law.quantile(Normal.cdf(-3))) / 6;
    return cell * cell / 6 / (deviation * deviation);
  }

  /** Makes the kernel of each move when it is first needed. */
  private final class Kernels implements Grid {
    private final double[] nodes;
    private final double[] inside;
    private final int bits;
    private final BoundedCache<Move, List<BandedTransitionMatrix>> kept;

    Kernels(double[] nodes, int bits) {
      this.nodes = nodes;
      this.bits = bits;
      inside = LevelRange.inside(nodes, false);
      kept = new BoundedCache<>(Math.max(2, MOST_ENTRIES / (nodes.length * nodes.length)));
    }

    @Override
    public double[] nodes() {
      return nodes;
    }

    @Override
    public List<BandedTransitionMatrix> moves(double from, double to, int load) {
      double lives = (to - from) / timeScale;
      if (bits == QUICK_BITS
          || process.exactBridge()
          || Double.isInfinite(wear.threshold())
          || lives <= SHORT) {
        return whole(from, to);
      }
      int pieces =
          (int)
              Math.ceil(
                  nodes.length * Math.min(PIECES_PER_NODE_AND_LIFE * lives, 1.0 / NODES_PER_PIECE));
      double[] ages = Grids.linear(from, to, pieces + 1);
      return IntStream.range(0, pieces)
          .mapToObj(i -> whole(ages[i], ages[i + 1]))
          .flatMap(List::stream)
          .toList();
    }

    private List<BandedTransitionMatrix> whole(double from, double to) {
      Move move =
          new Move(
              wear.startAge()
                  + (process.stationary() ? 0 : rounded(from - wear.startAge(), bits - 1)),
              rounded(to - from, bits));
      return kept.get(move, () -> List.of(kernel(move.from, move.from + move.length)));
    }

    private double rounded(double time, int digits) {
      long unit = 1L << (MANTISSA_BITS - digits);
      return timeScale
          * Double.longBitsToDouble((Double.doubleToLongBits(time / timeScale) + unit / 2) & -unit);
    }

    private BandedTransitionMatrix kernel(double from, double to) {
      int cells = nodes.length - 1;
      double width = (nodes[cells] - nodes[0]) / cells;
      if (process.independentIncrements()) {
        CellProbabilities shared =
            new CellProbabilities(
                process.transition(from, wear.start(), to),
                wear.start() - cells * width,
                width,
                2 * cells);
        return new BandedTransitionMatrix(
            nodes.length,
            i -> surviving(shared.onNodes(cells - i, cells, failsAtTop()), i, from, to));
      }
      return new BandedTransitionMatrix(
          nodes.length,
          i ->
              surviving(
                  new CellProbabilities(
                          process.transition(from, inside[i], to), nodes[0], width, cells)
                      .onNodes(0, cells, failsAtTop()),
                  i,
                  from,
                  to));
    }

    private boolean failsAtTop() {
      return nodes[nodes.length - 1] >= wear.threshold();
    }

    /**
     * Takes from a row the paths that touch the threshold on the way. Those that end lower touch it
     * less, so it stops where none does.
     */
    private double[] surviving(double[] row, int node, double from, double to) {
      boolean touching = Double.isFinite(wear.threshold());
      for (int j = row.length - 1; j >= 0 && touching; j--) {
        if (row[j] > 0) {
          double stays = process.staysBelow(from, inside[node], to, inside[j], wear.threshold());
          row[j] *= stays;
          touching = stays < 1;
        }
      }
      return row;
    }
  }
}
