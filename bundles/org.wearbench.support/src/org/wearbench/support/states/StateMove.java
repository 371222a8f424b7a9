package org.wearbench.support.states;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * What becomes of a unit over some time, from each working state. Nothing is found by subtraction,
 * so rare failures keep their digits. Do not change the arrays.
 *
 * @param working the chance of each working state at the end
 * @param failure the chance of having failed
 * @param uptime the mean time at work
 * @param downtime the mean time from a failure to the end
 */
public record StateMove(
    double duration, double[][] working, double[] failure, double[] uptime, double[] downtime) {
  /** The move that takes no time. */
  public static StateMove none(int states) {
    return new StateMove(
        0,
        MatrixUtils.createRealIdentityMatrix(states).getData(),
        new double[states],
        new double[states],
        new double[states]);
  }

  /** The number of working states. */
  public int states() {
    return failure.length;
  }

  /** The chance that a unit in a state works at the end. */
  public double survival(int state) {
    return Arrays.stream(working[state]).sum();
  }

  /** This move, and then another. */
  public StateMove then(StateMove later) {
    int size = states();
    StateMove both =
        new StateMove(
            duration + later.duration,
            new double[size][size],
            failure.clone(),
            uptime.clone(),
            downtime.clone());
    for (int from = 0; from < size; from++) {
      both.downtime[from] += failure[from] * later.duration;
      double total = failure[from];
      for (int via = 0; via < size; via++) {
        double chance = working[from][via];
        both.failure[from] += chance * later.failure[via];
        both.uptime[from] += chance * later.uptime[via];
        both.downtime[from] += chance * later.downtime[via];
        total += chance * later.failure[via];
        for (int to = 0; chance > 0 && to < size; to++) {
          both.working[from][to] += chance * later.working[via][to];
          total += chance * later.working[via][to];
        }
      }
      // Without this, the rounding of a row's sum would double at each squaring.
      both.failure[from] /= total;
      for (int to = 0; to < size; to++) {
        both.working[from][to] /= total;
      }
    }
    return both;
  }

  /** This move, made so many times. */
  public StateMove times(long count) {
    if (count <= 1) {
      return count == 1 ? this : none(states());
    }
    StateMove half = times(count / 2);
    return count % 2 == 0 ? half.then(half) : half.then(half).then(this);
  }
}
