package org.wearbench.parts.sensors;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.SensorResponse;

/** Takes the last reading as the level, without correcting its noise or distortion. */
final class RawLevelEstimator implements LevelEstimator {
  /** The remaining life at a known level. */
  @FunctionalInterface
  interface Lives {
    LifeLaw at(double age, double level, int load);
  }

  private final Wear wear;
  private final SensorResponse gauge;
  private final Lives lives;
  private double level;

  RawLevelEstimator(Wear wear, SensorResponse gauge, Lives lives) {
    this.wear = wear;
    this.gauge = gauge;
    this.lives = lives;
  }

  @Override
  public void restart(long seed) {
    level = wear.start();
  }

  @Override
  public void pass(double from, double to, int load) {
    // The last reading stands until the next.
  }

  @Override
  public void read(double signal) {
    level = gauge.reading(signal);
  }

  @Override
  public void reduce(double retained) {
    level = wear.start() + retained * (level - wear.start());
  }

  @Override
  public double level() {
    return level;
  }

  @Override
  public LifeLaw remainingLife(double age, int load) {
    return lives.at(age, level, load);
  }
}
