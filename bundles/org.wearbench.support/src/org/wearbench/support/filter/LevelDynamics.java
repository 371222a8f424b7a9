package org.wearbench.support.filter;

import java.util.List;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.grid.BandedTransitionMatrix;

/**
 * How a level moves, when its future depends only on itself, the age and the known load.
 * Thread-safe.
 */
public interface LevelDynamics {
  /** The nodes of a grid, unless more are needed. */
  int USUAL_NODES = 128;

  /**
   * A capability of a process that knows its own dynamics better than its transition law can tell
   * them.
   */
  interface Source {
    /** The dynamics of this process between a start and a threshold. */
    LevelDynamics dynamics(Wear wear);
  }

  /** Nodes, and the moves between them. Thread-safe. */
  interface Grid {
    /** The rising levels of the nodes. The start is one of them. */
    double[] nodes();

    /** The kernels to apply, in order, to go from one age to a later one under a steady load. */
    List<BandedTransitionMatrix> moves(double from, double to, int load);
  }

  /** Moves each particle on, and sets to 0 the weight of those that fail. */
  void move(
      double[] levels, double[] weights, double from, double to, int load, RandomStream random);

  /** A grid for simulated histories, which may round the length of a move to save work. */
  Grid quickGrid(int nodes, LevelRange span);

  /** A grid for real readings that lie within a span. */
  Grid exactGrid(int nodes, LevelRange span);

  /** The most nodes that a grid can afford. */
  int mostNodes();

  /** The variance that a quick grid adds to a typical move, as a share of the move's own. */
  double blur(int nodes, LevelRange span);
}
