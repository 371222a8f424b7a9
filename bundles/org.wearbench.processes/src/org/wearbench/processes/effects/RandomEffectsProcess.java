package org.wearbench.processes.effects;

import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.processes.gauge.GaugedProcess;
import org.wearbench.processes.law.MixtureTrajectory;
import org.wearbench.support.law.NoisyReadings;
import org.wearbench.support.law.VaryingSpeed;

/**
 * A process in which each unit keeps a speed of its own. Where the start is known, a unit's age and
 * level update the law of that speed.
 */
record RandomEffectsProcess(RandomEffect speeds, Optional<NewUnitState> start)
    implements Degradation, VaryingSpeed, NoisyReadings {
  record NewUnitState(double age, double level) {}

  RandomEffectsProcess(RandomEffect speeds) {
    this(speeds, Optional.empty());
  }

  @Override
  public Trajectory newTrajectory() {
    return new MixtureTrajectory(
        (age, level, random) ->
            MixtureTrajectory.started(seenAt(age, level).draw(random), age, level, random));
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return seenAt(age, level).passage(age, threshold - level);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new RandomEffectsProcess(speeds, Optional.of(new NewUnitState(age, level)));
  }

  @Override
  public Degradation given(Readings history) {
    boolean monotone = VaryingSpeed.onlyRises(this);
    double[] times = history.times();
    RandomEffect known = speeds;
    for (int i = 1; i < times.length; i++) {
      double rise = history.levels()[i] - history.levels()[i - 1];
      // A jump at one age, or a fall of a path that cannot fall, is maintenance and not wear.
      if (times[i] > times[i - 1] && (rise >= 0 || !monotone)) {
        known = known.after(times[i - 1], times[i], rise);
      }
    }
    return new RandomEffectsProcess(known);
  }

  @Override
  public Degradation withError(double sd) {
    Degradation gauged = GaugedProcess.withError(this, sd, speeds::readings);
    return start.map(first -> gauged.startingAt(first.age(), first.level())).orElse(gauged);
  }

  @Override
  public MarkovDegradation typical() {
    return speeds.typical();
  }

  @Override
  public MarkovDegradation at(double probability) {
    return speeds.at(probability);
  }

  @Override
  public MarkovDegradation averaged() {
    return new SpeedAveragedProcess(this, typical());
  }

  /** What is known of the speed of a unit that has come to a level by an age. */
  RandomEffect seenAt(double age, double level) {
    return start
        .filter(first -> age > first.age())
        .map(first -> speeds.after(first.age(), age, level - first.level()))
        .orElse(speeds);
  }
}
