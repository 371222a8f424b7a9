package org.wearbench.parts.environments;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.ExactBelief;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadedProcess;
import org.wearbench.support.load.LoadedTrajectory;
import org.wearbench.support.wrapper.SubjectWrapper;

/** A subject whose wear is driven by a chain of loads. */
final class LoadedSubject extends SubjectWrapper implements Environment {
  private final LoadedProcess process;
  private final Wear wear;

  /** Whether the load runs on through a replacement. */
  private final boolean carried;

  LoadedSubject(Subject inner, LoadedProcess process, boolean carried) {
    super(inner);
    this.process = process;
    this.carried = carried;
    wear = inner.wear().orElseThrow().withProcess(process);
    refuse(DirectWear.class);
  }

  @Override
  public LifeLaw life() {
    return wear.passage(0, wear.start());
  }

  @Override
  public Unit newUnit() {
    return new LoadedUnit();
  }

  @Override
  public Optional<Wear> wear() {
    return Optional.of(wear);
  }

  @Override
  public Optional<Subject> withProcess(Degradation other) {
    return other
        .as(LoadedProcess.class)
        .filter(loaded -> loaded.loads() == process.loads())
        .map(loaded -> new LoadedSubject(inner, loaded, carried));
  }

  @Override
  public boolean independentCycles() {
    return !carried || states() == 1;
  }

  @Override
  public int states() {
    return process.loads().states();
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return wear.passage(age, level);
  }

  @Override
  public LifeLaw remainingLife(double age, double level, int state) {
    if (level >= wear.threshold()) {
      return wear.passage(age, level);
    }
    double wait = Math.max(0, wear.startAge() - age);
    double[] load = process.loads().only(state);
    return process
        .passage(age + wait, process.loadAfter(load, age, wait), level, wear.threshold())
        .delayed(wait);
  }

  @Override
  public LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public Belief belief(Readings history) {
    double[] law = process.loadAt(history.lastTime());
    int likeliest =
        IntStream.range(0, states())
            .boxed()
            .max(Comparator.comparingDouble(state -> law[state]))
            .orElseThrow();
    Belief known = new WearSubject(wear, detection()).belief(history);
    if (known.failed()) {
      return known;
    }
    return new ExactBelief(
        known,
        known.level(),
        likeliest,
        false,
        known::remainingLife,
        Stream.concat(
                process.doubtsWithoutRecord().stream(),
                Stream.of(
                    Message.warning(
                        "No record of the load is given, so each state of the environment counts by its"
                            + " chance at the unit's age, and a decision that depends on the state assumes"
                            + " the likeliest.")))
            .toList());
  }

  private final class LoadedUnit implements Unit, Belief, LoadPath.Observed {
    private final LoadedTrajectory trajectory = process.newTrajectory();

    /** The state in which the next unit starts if the load is carried; -1 for the present one. */
    private int resumed = -1;

    private double age;
    private double limit = Double.POSITIVE_INFINITY;
    private boolean alarmed;

    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return Unit.super.as(capability).or(() -> trajectory.offered(capability));
    }

    @Override
    public void renew(RandomStream random) {
      // Drawn in every case, so that a history keeps its numbers whatever state it starts in.
      int drawn = LoadChain.draw(process.opening(), random);
      if (carried && resumed < 0) {
        trajectory.succeed(wear.start(), random);
      } else {
        trajectory.restart(0, wear.start(), carried ? resumed : drawn, random);
      }
      alarmed = false;
      resumed = -1;
      age = 0;
    }

    @Override
    public void resume(Belief known, RandomStream random) {
      age = known.age();
      Trajectory drawn = WearState.of(known, random).path();
      trajectory.resume(
          drawn,
          drawn instanceof LoadedTrajectory loaded ? loaded.loads().last() : known.environment(),
          age);
      resumed = -1;
    }

    @Override
    public boolean runTo(double to, RandomStream random) {
      alarmed = level() >= limit;
      if (alarmed) {
        return true;
      }
      if (age < wear.startAge()) {
        trajectory.idle(Math.min(to, wear.startAge()), random);
      }
      boolean watched = limit < wear.threshold();
      boolean stopped =
          watched
              ? trajectory.advanceUntil(to, limit, random)
              : trajectory.grow(to, wear.threshold(), random);
      alarmed = stopped && watched && level() < wear.threshold();
      age = trajectory.age();
      return stopped;
    }

    @Override
    public void watch(double level) {
      limit = level;
    }

    @Override
    public boolean alarmed() {
      return alarmed;
    }

    @Override
    public double failureAge(RandomStream random) {
      return alarmed ? age : trajectory.crossingAge(random);
    }

    @Override
    public void waitUntil(double until, RandomStream random) {
      trajectory.idle(until, random);
    }

    @Override
    public void reduce(double retained) {
      trajectory.setLevel(wear.start() + retained * (level() - wear.start()));
    }

    @Override
    public OptionalDouble trueLevel() {
      return OptionalDouble.of(level());
    }

    /** In continuous time a new unit also takes over the part of a step that is left. */
    @Override
    public int surroundings() {
      return timeStep() == 0 ? -1 : resumed >= 0 ? resumed : environment();
    }

    @Override
    public void resume(int state) {
      resumed = state;
    }

    @Override
    public Belief belief() {
      return this;
    }

    @Override
    public double age() {
      return age;
    }

    @Override
    public double level() {
      return trajectory.level();
    }

    @Override
    public int environment() {
      return loads().last();
    }

    @Override
    public LoadPath loads() {
      return trajectory.loads();
    }

    @Override
    public LifeLaw remainingLife() {
      return LoadedSubject.this.remainingLife(age, level(), environment());
    }
  }
}
