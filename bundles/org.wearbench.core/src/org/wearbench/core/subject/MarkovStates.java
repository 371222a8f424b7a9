package org.wearbench.core.subject;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;

/** States in which every stay is exponential. */
record MarkovStates(RateMatrix matrix, double[] scores, Lazy<Occupancy> occupancy)
    implements MultiState {
  @Override
  public double[] chances(double age) {
    return occupancy.get().at(age);
  }

  @Override
  public boolean recovers() {
    DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
    IntStream.range(0, scores.length)
        .forEach(
            from -> matrix.exits(from, (to, rate) -> changes.accept(scores[to] - scores[from])));
    return changes.getMin() < 0;
  }

  @Override
  public double stay(int state, RandomStream random) {
    return matrix.total(state) > 0
        ? random.exponential() / matrix.total(state)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int next(int state, RandomStream random) {
    return matrix.next(state, random);
  }

  @Override
  public Optional<RateMatrix> rates() {
    return Optional.of(matrix);
  }
}
