package org.wearbench.policies.inspection;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Roots;
import org.wearbench.support.chain.LevelMesh;
import org.wearbench.support.chain.MeanResidualLives;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.work.BoundedCache;

/** Residual lives of a process that has a {@link WearChain}. */
record ChainResidualLifeLimits(Wear wear, MeanResidualLives lives, boolean falling)
    implements ResidualLifeLimits {
  /** Whether the life falls with age is checked at so many ages and levels. */
  private static final int CHECKS = 9;

  /** A rise of less than this share is within the accuracy of the chain. */
  private static final double NOISE = 1e-5;

  private static final BoundedCache<Model, ChainResidualLifeLimits> KEPT = new BoundedCache<>(4);

  private record Model(Wear wear, ShockRates rates) {}

  static ChainResidualLifeLimits of(Wear wear, ShockRates rates) {
    return KEPT.get(
        new Model(wear, rates),
        () -> {
          MeanResidualLives lives = new MeanResidualLives(wear, rates);
          boolean falling = true;
          for (int k = 1; k < CHECKS; k++) {
            // The ages crowd where most units are still working.
            DoubleUnaryOperator younger =
                lives.at(lives.lastAge() * Math.pow((k - 1.0) / (CHECKS - 1), 3));
            DoubleUnaryOperator older = lives.at(lives.lastAge() * Math.pow(k / (CHECKS - 1.0), 3));
            falling &=
                Arrays.stream(Grids.linear(wear.start(), lives.mesh().top(), CHECKS))
                    .limit(CHECKS - 1)
                    .allMatch(
                        level ->
                            older.applyAsDouble(level)
                                <= (1 + NOISE) * younger.applyAsDouble(level));
          }
          return new ChainResidualLifeLimits(wear, lives, falling);
        });
  }

  @Override
  public double level(double age, double residualLife) {
    DoubleUnaryOperator mean = lives.at(age);
    LevelMesh mesh = lives.mesh();
    if (mean.applyAsDouble(mesh.bottom()) <= residualLife) {
      return mesh.bottom();
    }
    return residualLife == 0 || mean.applyAsDouble(mesh.top()) >= residualLife
        ? wear.threshold()
        : Roots.between(
            level -> mean.applyAsDouble(level) - residualLife, mesh.bottom(), mesh.top());
  }

  @Override
  public double lastAge() {
    return lives.lastAge();
  }

  @Override
  public boolean tabulated() {
    return false;
  }
}
