package org.wearbench.support.wrapper;

import java.util.OptionalDouble;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/** A simulated unit that changes how another fails or is seen, and forwards the rest. */
public abstract class UnitWrapper extends Wrapper<Unit> implements Unit {
  /** A wrapper of this unit. */
  protected UnitWrapper(Unit inner) {
    super(inner);
  }

  @Override
  public void renew(RandomStream random) {
    inner.renew(random);
  }

  @Override
  public void resume(Belief known, RandomStream random) {
    inner.resume(known, random);
  }

  @Override
  public double failureAge(RandomStream random) {
    return inner.failureAge(random);
  }

  @Override
  public void watch(double limit) {
    inner.watch(limit);
  }

  @Override
  public boolean alarmed() {
    return inner.alarmed();
  }

  @Override
  public void waitUntil(double age, RandomStream random) {
    inner.waitUntil(age, random);
  }

  @Override
  public boolean repairable() {
    return inner.repairable();
  }

  @Override
  public void repair(RandomStream random) {
    inner.repair(random);
  }

  @Override
  public void reduce(double retained) {
    inner.reduce(retained);
  }

  @Override
  public OptionalDouble trueLevel() {
    return inner.trueLevel();
  }

  @Override
  public int surroundings() {
    return inner.surroundings();
  }

  @Override
  public void resume(int surroundings) {
    inner.resume(surroundings);
  }
}
