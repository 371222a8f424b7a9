package org.wearbench.systems.structure.analyses;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Logs;
import org.wearbench.systems.structure.gates.ScoreDistribution;
import org.wearbench.systems.structure.gates.VotingGate;

/**
 * The life of a system of identical parts that fails at the {@code rank}-th failure: F = I(F_part;
 * rank, size + 1 − rank) (David and Nagaraja 2003, section 2.1).
 */
record OrderStatistic(LifeLaw part, int rank, int size) {
  double logLikelihood(LifetimeData data) {
    double sum =
        data.lives().stream()
            .mapToDouble(
                life ->
                    life.count()
                        * ((life.exact()
                                ? logDensity(life.lower())
                                : Logs.subtract(
                                    logReliability(Math.max(life.lower(), life.entry())),
                                    logReliability(life.upper())))
                            - logReliability(life.entry())))
            .sum();
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  private double logDensity(double time) {
    return Math.log(part.density(time))
        + (rank == 1 ? 0 : (rank - 1) * Math.log(part.failure(time)))
        + (size - rank) * part.logReliability(time)
        - LogBeta.value(rank, size + 1 - rank);
  }

  private double logReliability(double time) {
    if (time == 0 || Double.isInfinite(time)) {
      return time == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    return new VotingGate(rank, size, false)
        .logUp(List.of(ScoreDistribution.of(part.logReliability(time))), new int[] {size});
  }
}
