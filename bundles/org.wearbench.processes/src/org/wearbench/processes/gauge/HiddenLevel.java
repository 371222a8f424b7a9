package org.wearbench.processes.gauge;

import java.util.function.DoubleFunction;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.processes.law.ForwardingTrajectory;
import org.wearbench.processes.law.Truncated;
import org.wearbench.support.law.MixedLife;

/**
 * The process of a unit whose true level at its last reading is known only by its law. That law
 * stands in for the level that callers give, which is the reading.
 */
public record HiddenLevel(Law law, DoubleFunction<Degradation> byLevel) implements Degradation {
  private static final double TOLERANCE = 1e-4;

  @Override
  public Trajectory newTrajectory() {
    return new ForwardingTrajectory(
        (age, reading, random) -> {
          double level = law.sample(random);
          return ForwardingTrajectory.started(byLevel.apply(level), age, level, random);
        });
  }

  /** The unit is known to work, so its true level is below the threshold. */
  @Override
  public LifeLaw passage(double age, double reading, double threshold) {
    Law working = new Truncated(law, threshold);
    return new MixedLife(
        probability -> {
          double level = working.quantile(probability);
          double known = Double.isFinite(level) ? level : Math.nextDown(threshold);
          return byLevel.apply(known).passage(age, known, threshold);
        },
        TOLERANCE);
  }
}
