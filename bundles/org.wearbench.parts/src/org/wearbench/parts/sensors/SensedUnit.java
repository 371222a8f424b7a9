package org.wearbench.parts.sensors;

import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.filter.SensorResponse;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.wrapper.UnitWrapper;

/**
 * A unit that shows only its readings. The noise of a reading depends on the history and the age
 * alone, and the filter has numbers of its own, so all rules face the same history. Nothing is
 * filtered until a rule asks.
 */
final class SensedUnit extends UnitWrapper implements Belief {
  private final Wear wear;
  private final SensorResponse gauge;
  private final LevelEstimator estimator;
  private final LoadPath loads;
  private final LoadPath.Stretch passing;
  private final RandomStream noise = new RandomStream(0);
  private long seed;
  private boolean started;

  /** The age up to which the estimator has followed the unit. */
  private double followed;

  /** Whether the unit has broken down and no reading has been taken since. */
  private boolean unread;

  private double level = Double.NaN;
  private Optional<LifeLaw> life = Optional.empty();

  SensedUnit(Unit inner, Wear wear, SensorResponse gauge, LevelEstimator estimator) {
    super(inner);
    this.wear = wear;
    this.gauge = gauge;
    this.estimator = estimator;
    loads =
        inner.as(LoadPath.Observed.class).map(LoadPath.Observed::loads).orElseGet(LoadPath::new);
    passing = estimator::pass;
  }

  @Override
  public void renew(RandomStream random) {
    seed = random.nextLong();
    inner.renew(random);
    started = false;
    unread = false;
    forget();
  }

  /** The estimator takes in the unit's real readings first. */
  @Override
  public void resume(Belief known, RandomStream random) {
    seed = random.nextLong();
    inner.resume(known, random);
    estimator.restart(~seed);
    started = true;
    unread = false;
    followed = wear.startAge();
    if (known instanceof SensedBelief sensed) {
      replay(sensed.history());
    }
    forget();
  }

  private void replay(UnitHistory history) {
    Readings readings = history.readings();
    LoadPath past = history.loads().orElse(loads);
    int done = 0;
    for (int i = 0; i <= readings.size(); i++) {
      double time = i < readings.size() ? readings.times()[i] : Double.POSITIVE_INFINITY;
      for (;
          done < history.maintenance().size() && history.maintenance().get(done).age() < time;
          done++) {
        passTo(history.maintenance().get(done).age(), past);
        estimator.reduce(history.maintenance().get(done).retained());
      }
      if (i < readings.size() && time > wear.startAge()) {
        passTo(time, past);
        estimator.read(gauge.signalOf(readings.levels()[i]));
      }
    }
  }

  @Override
  public boolean runTo(double age, RandomStream random) {
    forget();
    boolean stopped = inner.runTo(age, random);
    unread = stopped && !inner.alarmed();
    return stopped;
  }

  @Override
  public Belief inspect(RandomStream random) {
    read();
    return this;
  }

  @Override
  public void reduce(double retained) {
    follow();
    inner.reduce(retained);
    estimator.reduce(retained);
    forget();
  }

  @Override
  public Belief belief() {
    return this;
  }

  @Override
  public double age() {
    return inner.belief().age();
  }

  @Override
  public int environment() {
    return inner.belief().environment();
  }

  /**
   * A rule that asks for the level at a breakdown, as it does to choose a repair, gets a reading.
   */
  @Override
  public double level() {
    if (unread) {
      read();
    }
    if (Double.isNaN(level)) {
      follow();
      level = estimator.level();
    }
    return level;
  }

  @Override
  public LifeLaw remainingLife() {
    if (life.isEmpty()) {
      follow();
      life = Optional.of(estimator.remainingLife(age(), environment()));
    }
    return life.orElseThrow();
  }

  private void read() {
    follow();
    noise.restart(seed, Double.doubleToLongBits((float) age()));
    estimator.read(gauge.signal(inner.trueLevel().orElseThrow()) + gauge.noise() * noise.normal());
    unread = false;
    forget();
  }

  private void follow() {
    if (!started) {
      estimator.restart(~seed);
      followed = wear.startAge();
      started = true;
    }
    passTo(age(), loads);
  }

  private void passTo(double age, LoadPath path) {
    if (age > followed) {
      path.replay(followed, age, passing);
      followed = age;
    }
  }

  private void forget() {
    level = Double.NaN;
    life = Optional.empty();
  }
}
