package org.wearbench.processes.effects;

import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.processes.law.ForwardingTrajectory;

/**
 * Units that each keep a speed of their own. If their start is known, the way that a unit has come
 * tells of that speed.
 */
record VaryingUnits(Speeds speeds, Optional<Start> start) implements Degradation {
  record Start(double age, double level) {}

  VaryingUnits(Speeds speeds) {
    this(speeds, Optional.empty());
  }

  @Override
  public Trajectory newTrajectory() {
    return new ForwardingTrajectory(
        (age, level, random) ->
            ForwardingTrajectory.started(seenAt(age, level).draw(random), age, level, random));
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return seenAt(age, level).passage(age, threshold - level);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new VaryingUnits(speeds, Optional.of(new Start(age, level)));
  }

  @Override
  public Degradation given(Readings history) {
    return new VaryingUnits(
        speeds.after(
            history.times()[0], history.lastTime(), history.lastLevel() - history.levels()[0]));
  }

  private Speeds seenAt(double age, double level) {
    return start
        .filter(first -> age > first.age())
        .map(first -> speeds.after(first.age(), age, level - first.level()))
        .orElse(speeds);
  }
}
