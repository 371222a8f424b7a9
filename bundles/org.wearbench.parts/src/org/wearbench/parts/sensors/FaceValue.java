package org.wearbench.parts.sensors;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.Gauge;

/** Believes the last reading, without correcting its distortion. */
final class FaceValue implements Interpreter {
  /** The remaining life at a known level. */
  @FunctionalInterface
  interface Lives {
    LifeLaw at(double age, double level, int load);
  }

  private final Wear wear;
  private final Gauge gauge;
  private final Lives lives;
  private double level;

  FaceValue(Wear wear, Gauge gauge, Lives lives) {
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
