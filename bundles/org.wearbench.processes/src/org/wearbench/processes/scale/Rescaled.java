package org.wearbench.processes.scale;

import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.process.TimeChanged;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.UncertainLevel;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.KnownAgeing;
import org.wearbench.support.filter.LevelDynamics;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.law.NoisyReadings;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.load.LoadSensitive;
import org.wearbench.support.wrapper.Wrapper;

/** A process that runs on other scales, as seen from the study's. */
public class Rescaled extends Wrapper<Degradation> implements Degradation {
  private record RescaledError(GaugeError error, ModelScales scales) implements GaugeError {
    @Override
    public double sd() {
      return error.sd();
    }

    @Override
    public Degradation exact() {
      return of(error.exact(), scales);
    }

    @Override
    public double signal(double level) {
      return error.signal(scales.level().of(level));
    }

    @Override
    public double level(double signal) {
      return scales.level().inverse(error.level(signal));
    }
  }

  private record RescaledLevel(UncertainLevel level, ModelScales scales) implements UncertainLevel {
    @Override
    public Law law() {
      return new RescaledMarkov.Level(level.law(), scales.level());
    }

    @Override
    public Degradation at(double known) {
      return of(level.at(scales.level().of(known)), scales);
    }
  }

  private record RescaledSpeed(VaryingSpeed speeds, ModelScales scales) implements VaryingSpeed {
    @Override
    public MarkovDegradation typical() {
      return markov(speeds.typical(), scales);
    }

    @Override
    public MarkovDegradation at(double probability) {
      return markov(speeds.at(probability), scales);
    }

    @Override
    public MarkovDegradation averaged() {
      return markov(speeds.averaged(), scales);
    }
  }

  private final ModelScales scales;

  Rescaled(Degradation inner, ModelScales scales) {
    super(inner);
    this.scales = scales;
    // These state laws on the inner scales.
    refuse(ProcessModel.class);
    refuse(TimeChanged.class);
    refuse(LoadSensitive.class);
    refuse(LevelDynamics.Source.class);
    refuse(LevelFilter.Source.class);
    refuse(NoisyReadings.class);
    adapt(GaugeError.class, error -> Optional.of(new RescaledError(error, scales)));
    adapt(UncertainLevel.class, level -> Optional.of(new RescaledLevel(level, scales)));
    adapt(VaryingSpeed.class, speeds -> Optional.of(new RescaledSpeed(speeds, scales)));
    if (!scales.time().equals(Scale.PLAIN)) {
      refuse(KnownAgeing.class);
    }
  }

  /** The view of a process that keeps what it can do. */
  public static Degradation of(Degradation inner, ModelScales scales) {
    if (scales.plain()) {
      return inner;
    }
    Optional<MonotoneDegradation> monotone = inner.as(MonotoneDegradation.class);
    if (monotone.isPresent()) {
      return new RescaledMonotone(inner, monotone.get(), scales);
    }
    Optional<MarkovDegradation> markov = inner.as(MarkovDegradation.class);
    return markov.isPresent()
        ? new RescaledMarkov(inner, markov.get(), scales)
        : new Rescaled(inner, scales);
  }

  /** The view of a Markov process. */
  public static MarkovDegradation markov(MarkovDegradation inner, ModelScales scales) {
    return of(inner, scales).as(MarkovDegradation.class).orElseThrow();
  }

  /**
   * The view of a Markov process of the logarithm, which depends on the way that the indicator
   * moves.
   */
  public static MarkovDegradation ofLogarithm(Function<Direction, MarkovDegradation> process) {
    MarkovDegradation rising = process.apply(Direction.RISING);
    return new RescaledMarkov(rising, rising, ModelScales.LOG_LEVEL) {
      @Override
      public MarkovDegradation facing(Direction direction) {
        return markov(process.apply(direction), ModelScales.LOG_LEVEL.facing(direction));
      }
    };
  }

  @Override
  public Trajectory newTrajectory() {
    return new RescaledTrajectory(inner.newTrajectory(), scales);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    if (!scales.time().covers(age)
        || !scales.level().covers(level)
        || !scales.level().covers(threshold)) {
      throw outside();
    }
    return RescaledLife.of(
        inner.passage(
            scales.time().of(age), scales.level().of(level), scales.level().of(threshold)),
        scales.time(),
        age);
  }

  @Override
  public Degradation given(Readings history) {
    Readings usable = scales.usable(history);
    return usable.size() == 0 ? this : of(inner.given(scales.toModel(usable)), scales);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    if (!scales.level().covers(level)) {
      throw outside();
    }
    return of(inner.startingAt(scales.time().of(age), scales.level().of(level)), scales);
  }

  @Override
  public Degradation under(Covariates conditions) {
    Degradation own = inner.under(conditions);
    return own == inner ? this : of(own, scales);
  }

  @Override
  public Degradation facing(Direction direction) {
    return of(inner.facing(direction), scales.facing(direction));
  }

  @Override
  public double reading(double level, RandomStream random) {
    return scales.level().inverse(inner.reading(scales.level().of(level), random));
  }

  @Override
  public Subject mount(Mounting mounting) {
    Mounting usable = mounting.withReadings(scales::usable);
    Wear wear = Wear.of(this, usable);
    double age =
        scales.time().covers(wear.startAge())
            ? wear.startAge()
            : usable
                .data()
                .flatMap(data -> data.as(DegradationData.class))
                .map(DegradationData::startAge)
                .orElse(1.0);
    if (Double.isFinite(wear.threshold())
        && !scales.facing(wear.direction()).level().covers(wear.threshold())) {
      throw outside();
    }
    return new WearSubject(
        new Wear(
            facing(wear.direction()).startingAt(age, wear.start()),
            age,
            wear.start(),
            wear.threshold(),
            wear.direction()),
        mounting.detection());
  }

  final ModelScales scales() {
    return scales;
  }

  private static Problem outside() {
    return new Problem(
        "start",
        "This process runs on logarithms, so its start, its threshold and every level must be above"
            + " 0. Give the component a start and a threshold above 0.");
  }
}
