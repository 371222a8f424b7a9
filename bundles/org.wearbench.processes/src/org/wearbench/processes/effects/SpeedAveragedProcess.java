package org.wearbench.processes.effects;

import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Trajectory;

/**
 * A process with random effects, as a Markov process in age and level. Each move is averaged, in
 * closed form, over the law that the speed has given the rise so far.
 *
 * @param bridge a process with the same paths between two known levels
 */
record SpeedAveragedProcess(RandomEffectsProcess process, MarkovDegradation bridge)
    implements MarkovDegradation {
  private record LaterLevel(
      RandomEffect speeds, Law rise, double age, double level, double laterAge) implements Law {
    @Override
    public double logDensity(double x) {
      double whole = rise.logDensity(x - level);
      double admitted = speeds.logAdmitted();
      return admitted == 0
          ? whole
          : whole + speeds.after(age, laterAge, x - level).logAdmitted() - admitted;
    }

    @Override
    public double below(double x) {
      return rise.below(x - level);
    }

    @Override
    public double above(double x) {
      return rise.above(x - level);
    }

    @Override
    public double quantile(double probability) {
      return level + rise.quantile(probability);
    }
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    RandomEffect speeds = process.seenAt(age, level);
    return new LaterLevel(speeds, speeds.rise(age, laterAge), age, level, laterAge);
  }

  @Override
  public double staysBelow(
      double age, double level, double laterAge, double laterLevel, double threshold) {
    return bridge.staysBelow(age, level, laterAge, laterLevel, threshold);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return process.passage(age, level, threshold);
  }

  @Override
  public Trajectory newTrajectory() {
    return process.newTrajectory();
  }
}
