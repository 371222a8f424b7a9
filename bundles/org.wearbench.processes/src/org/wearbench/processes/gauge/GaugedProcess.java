package org.wearbench.processes.gauge;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.ImpliedPart;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.law.NoisyReadings;

/**
 * A process at its conditions of use, together with the way its units are read. It can do whatever
 * that process can.
 *
 * @param origin the level from which the gauge counts its steps
 * @param startAge the age at which new units are known to stand at the origin, if that is set
 */
public record GaugedProcess(
    Degradation process, Gauge gauge, double origin, OptionalDouble startAge, Family family)
    implements Degradation {
  /** The processes that differ from this one in their conditions alone. */
  public interface Family {
    /**
     * The true process of new units under some conditions; empty if it is that of the conditions of
     * use.
     */
    Optional<Degradation> under(Covariates conditions);

    /** The law of the readings of a unit under some conditions. */
    ReadingModel readings(Covariates conditions, Gauge gauge);
  }

  /** A family as it is for units whose conditions are settled. */
  private record FixedConditions(Family family, Covariates conditions) implements Family {
    @Override
    public Optional<Degradation> under(Covariates others) {
      return Optional.empty();
    }

    @Override
    public ReadingModel readings(Covariates others, Gauge gauge) {
      return family.readings(conditions, gauge);
    }
  }

  private record Unconditional(Function<Gauge, ReadingModel> byGauge) implements Family {
    @Override
    public Optional<Degradation> under(Covariates conditions) {
      return Optional.empty();
    }

    @Override
    public ReadingModel readings(Covariates conditions, Gauge gauge) {
      return byGauge.apply(gauge);
    }
  }

  private record NormalError(double sd, Degradation exact) implements GaugeError {}

  /** A process whose start is still to be set. */
  public GaugedProcess(Degradation process, Gauge gauge, Family family) {
    this(process, gauge, 0, OptionalDouble.empty(), family);
  }

  /** A process without conditions, whose readings have a normal error and this law. */
  public static GaugedProcess withError(
      Degradation process, double sd, Function<Gauge, ReadingModel> readings) {
    return new GaugedProcess(process, Gauge.withError(sd), new Unconditional(readings));
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    if (gauge.sd() > 0 && capability == GaugeError.class) {
      return Optional.of(
          capability.cast(
              new NormalError(
                  gauge.sd(),
                  new GaugedProcess(process, Gauge.of(Values.NONE), origin, startAge, family))));
    }
    if (gauge.sd() > 0 && capability == ImpliedPart.class) {
      return Optional.of(capability.cast(new ImpliedPart(PartKind.Slot.SENSOR, "gaussian")));
    }
    if (gauge.sd() > 0 && capability == LevelFilter.Source.class) {
      return Optional.of(family.readings(Covariates.NONE, gauge))
          .filter(capability::isInstance)
          .map(capability::cast);
    }
    if (capability == NoisyReadings.class) {
      NoisyReadings noisy =
          sd -> new GaugedProcess(process, Gauge.withError(sd), origin, startAge, family);
      return process
          .as(capability)
          .filter(own -> gauge.perfect())
          .map(own -> capability.cast(noisy));
    }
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
    return new GaugedProcess(
        process.startingAt(age, level), gauge, level, OptionalDouble.of(age), family);
  }

  @Override
  public Degradation under(Covariates conditions) {
    return family
        .under(conditions)
        .map(own -> startAge.isPresent() ? own.startingAt(startAge.getAsDouble(), origin) : own)
        .map(
            own ->
                new GaugedProcess(
                    own, gauge, origin, startAge, new FixedConditions(family, conditions)))
        .orElse(this);
  }

  @Override
  public Degradation given(Readings history) {
    boolean knownStart =
        Gauge.startsExactly(history)
            || startAge.equals(OptionalDouble.of(history.times()[0]))
                && history.levels()[0] == origin;
    return new GaugedProcess(
        family.readings(history.covariates(), gauge).given(gauge.withOrigin(history), knownStart),
        gauge,
        history.lastLevel(),
        OptionalDouble.empty(),
        family);
  }
}
