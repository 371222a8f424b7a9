package org.wearbench.processes.crack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.grid.BandedTransitionMatrix;

/**
 * The load under which cracks fail, when each new one starts under the load that broke the last.
 */
final class LoadAtFailure {
  private static final int NODES = 256;

  /** The chain is squared this often, which takes it past any number of failures that matters. */
  private static final int SQUARINGS = 40;

  private LoadAtFailure() {}

  /**
   * The long-run law of that load, from the first state, with its distance from that of half as
   * many nodes.
   */
  static List<Approximation> longRun(ParisErdoganProcess crack, Wear wear) {
    double[] fine = longRun(crack, wear, NODES);
    double[] rough = longRun(crack, wear, NODES / 2);
    return IntStream.range(0, fine.length)
        .mapToObj(state -> Approximation.bounded(fine[state], Math.abs(fine[state] - rough[state])))
        .toList();
  }

  private static double[] longRun(ParisErdoganProcess crack, Wear wear, int count) {
    RealMatrix chain = atFailure(crack, wear, count);
    // Staying put half of the time keeps the long-run law and removes any period.
    chain = chain.add(MatrixUtils.createRealIdentityMatrix(chain.getRowDimension()));
    for (int i = 0; i < SQUARINGS; i++) {
      chain = normalised(chain.multiply(chain));
    }
    return chain.getRow(0);
  }

  /**
   * The chances of failing under each load, from each load on a new unit. A crack never shrinks, so
   * they are solved node by node from the top.
   */
  private static RealMatrix atFailure(ParisErdoganProcess crack, Wear wear, int count) {
    double[] nodes = crack.slowest().nodes(wear.start(), wear.threshold(), count);
    int states = crack.loads().states();
    List<BandedTransitionMatrix> kernels =
        IntStream.range(0, states).mapToObj(state -> crack.growth(state).kernel(nodes, 2)).toList();
    RealMatrix switches = MatrixUtils.createRealMatrix(crack.loads().transitions());
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(states);
    RealMatrix[] ends = new RealMatrix[count];
    for (int node = count - 1; node >= 0; node--) {
      double[][] moved = new double[states][states];
      double[] stays = new double[states];
      for (int load = 0; load < states; load++) {
        BandedTransitionMatrix kernel = kernels.get(load);
        stays[load] = kernel.entry(node, node);
        moved[load][load] = 1 - stays[load];
        for (int next = node + 1; next < count; next++) {
          for (int end = 0; end < states; end++) {
            moved[load][end] +=
                kernel.entry(node, next)
                    * (ends[next].getEntry(load, end) - identity.getEntry(load, end));
          }
        }
      }
      ends[node] =
          new LUDecomposition(
                  identity.subtract(switches.multiply(MatrixUtils.createRealDiagonalMatrix(stays))),
                  0)
              .getSolver()
              .solve(switches.multiply(MatrixUtils.createRealMatrix(moved)));
    }
    return normalised(ends[0]);
  }

  private static RealMatrix normalised(RealMatrix matrix) {
    double[][] rows = matrix.getData();
    for (int i = 0; i < rows.length; i++) {
      double sum = Arrays.stream(rows[i]).sum();
      rows[i] = Grids.map(rows[i], chance -> Math.max(0, chance) / sum);
    }
    return MatrixUtils.createRealMatrix(rows);
  }
}
