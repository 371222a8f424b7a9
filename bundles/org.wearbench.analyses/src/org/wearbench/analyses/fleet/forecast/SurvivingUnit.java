package org.wearbench.analyses.fleet.forecast;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/**
 * A simulated unit in service, of which only the law of its remaining life matters. Most never fail
 * within a forecast, so a failure is dated only once it has come.
 */
final class SurvivingUnit implements Unit, Belief {
  private final double step;
  private final LifeLaw life;
  private final double startAge;
  private double chance;
  private double survived;
  private double age;

  /** A unit of which this is known, and whose dates are multiples of a step unless that is 0. */
  SurvivingUnit(Belief known, double step) {
    this.step = step;
    life = known.remainingLife();
    startAge = known.age();
  }

  /** Puts it back at its present age, with another life. */
  @Override
  public void renew(RandomStream random) {
    chance = random.uniform();
    age = startAge;
  }

  @Override
  public boolean runTo(double to, RandomStream random) {
    survived = age;
    age = to;
    return excess(to) >= 0;
  }

  @Override
  public double failureAge(RandomStream random) {
    double found = excess(survived) >= 0 ? survived : Roots.between(this::excess, survived, age);
    return step > 0 ? step * Math.rint(found / step) : found;
  }

  private double excess(double at) {
    return life.failure(Math.max(0, at - startAge)) - chance;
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
    return 0;
  }

  @Override
  public LifeLaw remainingLife() {
    return life.after(age - startAge);
  }
}
