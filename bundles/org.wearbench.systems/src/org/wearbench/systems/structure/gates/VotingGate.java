package org.wearbench.systems.structure.gates;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Logs;
import org.wearbench.support.logic.Formula;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.results.LargeSystemApproximation;

/**
 * A system of {@code size} members that is down when their scores add up to {@code failures}
 * (Paroissin 2015, section 2.1).
 *
 * @param approximated whether the large-n approximation is shown beside its life
 */
public record VotingGate(int failures, int size, boolean approximated) implements Gate {
  @Override
  public double logUp(List<ScoreDistribution> conditions, int[] counts) {
    for (ScoreDistribution member : conditions) {
      if (member.graded()) {
        return ScoreSum.ofScores(conditions, counts, failures);
      }
    }
    if (failures > 1 && failures < size) {
      return ScoreSum.ofFailures(conditions, counts, failures, size);
    }
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      sum +=
          counts[i]
              * (series() ? conditions.get(i).logUp() : Logs.complement(conditions.get(i).logUp()));
    }
    return series() ? sum : Logs.complement(sum);
  }

  @Override
  public double failureTime(double[] lives) {
    if (failures == 1 || failures == size) {
      return series() ? StatUtils.min(lives) : StatUtils.max(lives);
    }
    Arrays.sort(lives);
    return lives[failures - 1];
  }

  @Override
  public Tracker tracker(int positions) {
    return new Tracker() {
      private long sum;

      @Override
      public boolean change(int position, long from, long to) {
        sum += to - from;
        return sum >= failures * ScoreDistribution.WHOLE;
      }
    };
  }

  @Override
  public int write(Formula.Builder formula, int[] failed) {
    return formula.atLeast(failures, failed);
  }

  @Override
  public boolean series() {
    return failures == 1;
  }

  @Override
  public boolean ordered() {
    return false;
  }

  @Override
  public Optional<Gate> over(int members) {
    return series() || failures == size
        ? Optional.of(new VotingGate(series() ? 1 : members, members, false))
        : Optional.empty();
  }

  @Override
  public void describe(SystemBlock system, ResultBuilder result) {
    if (system.links().stream().anyMatch(link -> link.block().graded())) {
      result.info(
          "The damage scores of its parts add up: it is down when they reach " + failures + ".");
    }
    if (approximated) {
      LargeSystemApproximation.describe(system, failures, result);
    }
  }
}
