package org.wearbench.systems.states;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;

/**
 * A part with exponential up times and a repair that always takes the same time. It is up at t
 * after exactly j repairs if j failures came in the t − j·duration that it ran (Paroissin 2015,
 * example 2.1.2, summed from 0).
 */
public record FixedRepair(double failureRate, double duration) implements MultiState {
  private static final double[] SCORES = {0, 1};

  /**
   * The ripple dies by about exp(−2π²/(1 + load)²) in a cycle, so after this many times (1 + load)²
   * cycles it is far below the rounding of the sum.
   */
  private static final double SETTLED = 10;

  private static final double MOST_CYCLES = 1e7;

  @Override
  public double[] scores() {
    return SCORES;
  }

  @Override
  public double[] chances(double age) {
    double load = failureRate * duration;
    double cycles = age * failureRate / (1 + load);
    if (cycles > Math.min(MOST_CYCLES, SETTLED * (1 + load) * (1 + load))) {
      return new double[] {1 / (1 + load), load / (1 + load)};
    }
    int reach = (int) (40 + 10 * Math.sqrt(cycles));
    double up = 0;
    double down = 0;
    for (int repairs = Math.max(0, (int) cycles - reach);
        repairs <= cycles + reach && repairs * duration <= age;
        repairs++) {
      double ran = failureRate * (age - repairs * duration);
      double before = Math.max(0, ran - load);
      up += repairs == 0 ? Math.exp(-ran) : RegularizedGamma.P.derivative(repairs + 1, ran);
      // It is down if the next failure came within the last repair time.
      down +=
          before < repairs + 1
              ? IncompleteGamma.lower(repairs + 1, ran) - IncompleteGamma.lower(repairs + 1, before)
              : IncompleteGamma.upper(repairs + 1, before)
                  - IncompleteGamma.upper(repairs + 1, ran);
    }
    return new double[] {up, Math.max(0, down)};
  }

  @Override
  public boolean recovers() {
    return true;
  }

  @Override
  public double stay(int state, RandomStream random) {
    return state == 0 ? random.exponential() / failureRate : duration;
  }

  @Override
  public int next(int state, RandomStream random) {
    return 1 - state;
  }
}
