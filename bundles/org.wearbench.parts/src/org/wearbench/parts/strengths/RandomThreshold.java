package org.wearbench.parts.strengths;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.LevelWatch;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.MixedLife;
import org.wearbench.support.law.TabulatedLife;
import org.wearbench.support.wrapper.SubjectWrapper;

/**
 * A component that fails when its wear first reaches a strength, drawn for each unit independently
 * of the wear and never seen (Paroissin 2015, section 3.1.2). A unit that works has a strength
 * beyond its level.
 */
final class RandomThreshold extends SubjectWrapper implements RandomStrength {
  private static final double TOLERANCE = 1e-10;
  static final double REMAINING_TOLERANCE = 1e-6;

  /**
   * The threshold shown to policies, which bounds their limits, is this quantile of the strength.
   */
  private static final double SHOWN = 0.999;

  private final Wear wear;
  private final LifeLaw strength;
  private final Lazy<LifeLaw> life = new Lazy<>(this::newLife);

  private final class StrengthUnit implements Unit, Belief {
    private final Trajectory fresh = wear.process().newTrajectory();
    private Trajectory trajectory = fresh;
    private final LevelWatch watch = new LevelWatch();
    private double threshold;
    private double survived;

    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return Unit.super.as(capability).or(() -> fresh.offered(capability));
    }

    @Override
    public void renew(RandomStream random) {
      trajectory = fresh;
      trajectory.restart(wear.startAge(), wear.start(), random);
      threshold = quantile(wear.start(), random.uniform());
      survived = wear.start();
      watch.restart(0);
    }

    @Override
    public void resume(Belief known, RandomStream random) {
      WearState state = WearState.of(known, random);
      trajectory = state.path();
      threshold = state.threshold();
      survived = level();
      watch.restart(known.age());
    }

    @Override
    public boolean runTo(double to, RandomStream random) {

      survived = Math.max(survived, level());
      return watch.runTo(trajectory, to, threshold, random);
    }

    @Override
    public void reduce(double retained) {
      survived = Math.max(survived, level());
      trajectory.setLevel(wear.start() + retained * (level() - wear.start()));
    }

    @Override
    public void watch(double limit) {
      watch.set(limit);
    }

    @Override
    public boolean alarmed() {
      return watch.alarmed();
    }

    @Override
    public double failureAge(RandomStream random) {
      return watch.endAge(trajectory, random);
    }

    @Override
    public Belief belief() {
      return this;
    }

    @Override
    public OptionalDouble trueLevel() {
      return OptionalDouble.of(level());
    }

    @Override
    public double level() {
      return trajectory.level();
    }

    @Override
    public double age() {
      return watch.age();
    }

    @Override
    public LifeLaw remainingLife() {
      return mixture(wear, age(), level(), Math.max(survived, level()), REMAINING_TOLERANCE);
    }
  }

  /** The strength is on the data's scale. */
  RandomThreshold(Subject inner, Wear wear, LifeLaw strength) {
    super(inner);
    this.wear = wear;
    this.strength = strength;
    refuse(DirectWear.class);
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public Unit newUnit() {
    return new StrengthUnit();
  }

  @Override
  public Optional<Wear> wear() {
    return Optional.of(wear.withThreshold(quantile(wear.start(), SHOWN)));
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return mixture(wear, age, level, Math.max(level, wear.start()), REMAINING_TOLERANCE);
  }

  @Override
  public LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public Belief belief(Readings history) {
    return new StrengthBelief(wear, this, history);
  }

  @Override
  public Optional<Subject> withProcess(Degradation process) {
    return Optional.of(
        new RandomThreshold(
            new WearSubject(wear.withProcess(process), detection()),
            wear.withProcess(process),
            strength));
  }

  @Override
  public double beyond(double level) {
    double seen = Math.max(0, wear.direction().orient(level));
    return wear.direction() == Direction.RISING
        ? strength.reliability(seen)
        : strength.failure(seen);
  }

  /** The share of strengths that a new unit is already past. */
  double weakShare() {
    double start = Math.max(0, wear.direction().orient(wear.start()));
    return wear.direction() == Direction.RISING
        ? strength.failure(start)
        : strength.reliability(start);
  }

  private LifeLaw newLife() {
    LifeLaw exact = mixture(wear, 0, wear.start(), wear.start(), TOLERANCE);
    return new TabulatedLife(
        exact, Math.max(TOLERANCE, exact.reliabilityWithError(exact.timeScale()).error())) {
      @Override
      public Approximation mean() {
        return exact.mean();
      }
    };
  }

  private LifeLaw mixture(Wear known, double age, double level, double survived, double tolerance) {
    return new MixedLife(
        probability -> known.withThreshold(quantile(survived, probability)).passage(age, level),
        tolerance);
  }

  @Override
  public double quantile(double level, double probability) {
    if (wear.direction() == Direction.FALLING) {
      return Math.max(
          Math.nextUp(level), -strength.quantile((1 - probability) * strength.failure(-level)));
    }
    double floor = Math.max(0, level);
    return Math.max(Math.nextUp(level), floor + strength.after(floor).quantile(probability));
  }
}
