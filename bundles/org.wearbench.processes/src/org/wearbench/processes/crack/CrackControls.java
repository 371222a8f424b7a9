package org.wearbench.processes.crack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.support.law.ControlVariates;
import org.wearbench.support.load.LoadChain;

/**
 * What befell a crack, less what was to be expected at each step: its jumps past the threshold, the
 * steps that those leave until it is next looked at, its growth as a share of the gap that was
 * left, and the changes of speed that its load brings. Each is a martingale, so its mean is 0 when
 * a cycle ends (Henderson and Glynn 2002).
 */
final class CrackControls implements ControlVariates {
  private static final int JUMPS = 0;
  private static final int WAITS = 1;
  private static final int SHARES = 2;
  private static final int LOADS = 3;

  private final double[] sums = new double[LOADS + 1];

  /** For each load, the speed as a share of the highest, and its mean change in a step. */
  private final double[] speeds;

  private final double[] drifts;

  CrackControls(ParisErdoganProcess crack) {
    LoadChain loads = crack.loads();
    double[] logs =
        IntStream.range(0, loads.states()).mapToDouble(i -> crack.growth(i).logSpeed()).toArray();
    double highest = Arrays.stream(logs).max().orElseThrow();
    speeds = Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
    drifts = new double[speeds.length];
    for (int from = 0; from < speeds.length; from++) {
      for (int to = 0; to < speeds.length; to++) {
        drifts[from] += loads.transitions()[from][to] * (speeds[to] - speeds[from]);
      }
    }
  }

  @Override
  public void clear() {
    Arrays.fill(sums, 0);
  }

  @Override
  public double[] sums() {
    return sums;
  }

  /** Enters the first three, summed over some steps. */
  void grew(double jumps, double waits, double shares) {
    sums[SHARES] += shares;
    sums[JUMPS] += jumps;
    sums[WAITS] += waits;
  }

  /** Enters steps under a load. */
  void stayed(int load, long steps) {
    sums[LOADS] -= steps * drifts[load];
  }

  /** Enters a change of load. Its step is also entered as one under the new load. */
  void changed(int from, int to) {
    sums[LOADS] += speeds[to] - speeds[from] + drifts[to] - drifts[from];
  }
}
