package org.wearbench.processes.gauge;

import java.util.function.DoubleFunction;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.UncertainLevel;
import org.wearbench.processes.law.MixtureTrajectory;
import org.wearbench.processes.law.TruncatedLaw;
import org.wearbench.support.law.MixedLife;

/**
 * The process of a unit whose true level at its last reading has a law. Callers pass the reading as
 * the level, and that law is used in its place.
 */
public record UncertainLevelProcess(Law law, DoubleFunction<Degradation> byLevel)
    implements Degradation, UncertainLevel {
  private static final double TOLERANCE = 1e-4;

  @Override
  public Trajectory newTrajectory() {
    return new MixtureTrajectory(
        (age, reading, random) -> {
          double level = law.sample(random);
          return MixtureTrajectory.started(byLevel.apply(level), age, level, random);
        });
  }

  /** The unit is known to work, so its true level is below the threshold. */
  @Override
  public LifeLaw passage(double age, double reading, double threshold) {
    Law working = new TruncatedLaw(law, threshold);
    return MixedLife.over(
        probability -> {
          double level = working.quantile(probability);
          return Double.isFinite(level) ? level : Math.nextDown(threshold);
        },
        level -> byLevel.apply(level).passage(age, level, threshold),
        TOLERANCE);
  }

  @Override
  public Degradation at(double level) {
    return byLevel.apply(level);
  }
}
