package org.wearbench.analyses.fit.groups;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.life.TiedAges;

/**
 * The log-rank test that groups share their hazard , with the hypergeometric variance at tied
 * failures. A unit that enters late is at risk only after its entry.
 *
 * @param expected the failures of each group if they all shared it
 */
record LogRank(double chiSquare, int degrees, double[] expected) {
  /** The test for dated lives. */
  static LogRank of(List<LifetimeData> groups) {
    int size = groups.size();
    DoubleUnaryOperator tied =
        TiedAges.merging(
            groups.stream()
                .flatMap(group -> group.lives().stream())
                .flatMapToDouble(life -> DoubleStream.of(life.lower(), life.entry())));
    // At each age: each group's failures, then the change in its units at risk.
    SortedMap<Double, double[]> events = new TreeMap<>();
    for (int group = 0; group < size; group++) {
      for (LifetimeData.Life life : groups.get(group).lives()) {
        double entry = tied.applyAsDouble(life.entry());
        double exit = tied.applyAsDouble(life.lower());
        if (exit > entry) {
          events.computeIfAbsent(entry, any -> new double[2 * size])[size + group] += life.count();
          double[] leaving = events.computeIfAbsent(exit, any -> new double[2 * size]);
          leaving[group] += life.failed() ? life.count() : 0;
          leaving[size + group] -= life.count();
        }
      }
    }
    double[] atRisk = new double[size];
    double[] excess = new double[size];
    double[] expected = new double[size];
    double[][] variance = new double[size][size];
    for (double[] event : events.values()) {
      double failures = Arrays.stream(event, 0, size).sum();
      double all = Arrays.stream(atRisk).sum();
      double spread = all > 1 ? failures * (all - failures) / (all - 1) : 0;
      for (int i = 0; i < size && failures > 0; i++) {
        double share = atRisk[i] / all;
        expected[i] += failures * share;
        excess[i] += event[i] - failures * share;
        for (int j = 0; j < size; j++) {
          variance[i][j] += spread * share * ((i == j ? 1 : 0) - atRisk[j] / all);
        }
      }
      Arrays.setAll(atRisk, i -> atRisk[i] + event[size + i]);
    }
    // The excesses add up to 0, so one group that was at risk beside others says nothing new.
    int[] used = IntStream.range(0, size).filter(i -> variance[i][i] > 0).skip(1).toArray();
    if (used.length == 0) {
      return new LogRank(0, 0, expected);
    }
    SingularValueDecomposition matrix =
        new SingularValueDecomposition(new Array2DRowRealMatrix(variance).getSubMatrix(used, used));
    RealVector vector =
        new ArrayRealVector(Arrays.stream(used).mapToDouble(i -> excess[i]).toArray());
    return new LogRank(
        vector.dotProduct(matrix.getSolver().solve(vector)), matrix.getRank(), expected);
  }
}
