package org.wearbench.support.chain;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.work.BoundedCache;

/**
 * The mean residual life of a unit left alone, at any age and level, from one chain. Thread-safe.
 */
public final class MeanResidualLives {
  /** Where it depends on age, it is kept at so many ages, and carried back from the next. */
  private static final int CHECKPOINTS = 64;

  private final WearChain chain;
  private final WearAndShockTransitions flow;
  private final double lastAge;
  private final double[][] checkpoints;
  private final BoundedCache<Double, double[]> byAge = new BoundedCache<>(512);

  /** The mean residual lives under fatal shocks, on a chain whose units all fail. */
  public MeanResidualLives(Wear wear, ShockRates rates) {
    boolean steady =
        WearChain.of(wear, 0, rates.level()).flow(ShockExposure.fatal(rates)).steadyFrom(0);
    chain = WearChain.of(wear, steady ? 2 : 1, rates.level());
    flow = chain.flow(ShockExposure.fatal(rates));
    lastAge =
        steady
            ? 0
            : new LevelDistributionByAge(flow, 0, chain.newUnit()).end(TransitionMatrix.SPENT);
    double end =
        steady
            ? Double.POSITIVE_INFINITY
            : new LevelDistributionByAge(flow, lastAge, chain.newUnit())
                .end(TransitionMatrix.SPENT);
    checkpoints = new double[steady ? 1 : CHECKPOINTS + 1][];
    int last = checkpoints.length - 1;
    checkpoints[last] = flow.over(lastAge, end).backward(new double[chain.mesh().size()], 1);
    for (int i = last - 1; i >= 0; i--) {
      checkpoints[i] = flow.over(checkpoint(i), checkpoint(i + 1)).backward(checkpoints[i + 1], 1);
    }
  }

  private double checkpoint(int index) {
    return lastAge * index / CHECKPOINTS;
  }

  /**
   * The age that no unit outlives, from which the answers stay the same; 0 if they never depend on
   * age.
   */
  public double lastAge() {
    return lastAge;
  }

  /** The levels that are covered. */
  public LevelMesh mesh() {
    return chain.mesh();
  }

  /** The mean residual life at an age, as a function of the level. */
  public DoubleUnaryOperator at(double age) {
    double[] values =
        age >= lastAge
            ? checkpoints[checkpoints.length - 1]
            : byAge.get(
                age,
                () -> {
                  int next = (int) Math.ceil(age / lastAge * CHECKPOINTS);
                  return flow.over(age, checkpoint(next)).backward(checkpoints[next], 1);
                });
    return level -> chain.mesh().unitAt(level).mean(values);
  }
}
