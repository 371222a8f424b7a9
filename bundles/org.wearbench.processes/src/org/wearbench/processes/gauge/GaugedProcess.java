package org.wearbench.processes.gauge;

import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RandomStream;

/**
 * A process at its conditions of use, together with the way its units are read. It can do whatever
 * that process can.
 *
 * @param origin the level from which the gauge counts its steps
 * @param readings the law of a unit's readings under that unit's conditions
 */
public record GaugedProcess(
    Degradation process, Gauge gauge, double origin, Function<Readings, ReadingModel> readings)
    implements Degradation {
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return Degradation.super.as(capability).or(() -> process.as(capability));
  }

  @Override
  public Trajectory newTrajectory() {
    return process.newTrajectory();
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return process.passage(age, level, threshold);
  }

  @Override
  public double reading(double level, RandomStream random) {
    return gauge.show(level, origin, random);
  }

  @Override
  public Subject mount(Mounting mounting) {
    return Degradation.super.mount(mounting.withReadings(gauge::withOrigins));
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new GaugedProcess(process.startingAt(age, level), gauge, level, readings);
  }

  @Override
  public Degradation given(Readings history) {
    return new GaugedProcess(
        readings.apply(history).given(gauge.withOrigin(history)),
        gauge,
        history.lastLevel(),
        readings);
  }
}
