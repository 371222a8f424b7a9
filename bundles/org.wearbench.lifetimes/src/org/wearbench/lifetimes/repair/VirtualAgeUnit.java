package org.wearbench.lifetimes.repair;

import java.util.function.DoubleConsumer;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/** A simulated unit with a virtual age. It is its own belief. */
final class VirtualAgeUnit implements Unit, Belief {
  /** One run between preventive actions may hold this many failures. */
  private static final int MOST_FAILURES = 1_000_000;

  private static final int FEW_FAILURES = 8;

  private final VirtualAge model;
  private double base;
  private double lastAction;
  private double age;
  private double nextFailure;

  VirtualAgeUnit(VirtualAge model) {
    this.model = model;
  }

  @Override
  public void renew(RandomStream random) {
    start(0, 0, random);
  }

  @Override
  public void resume(Belief known, RandomStream random) {
    known
        .remainingLife()
        .as(NextFailure.class)
        .orElseThrow(
            () ->
                new Problem(
                    "dataset",
                    "The virtual age of a unit follows from its repairs. Name a dataset of events."))
        .filter()
        .start(this, random);
    age = known.age();
    lastAction += age;
    nextFailure += age;
  }

  /** Starts the clock at 0, some time after an action that left a virtual age. */
  void start(double virtualAge, double elapsed, RandomStream random) {
    age = 0;
    base = virtualAge;
    lastAction = -elapsed;
    nextFailure = model.law().timeToHazard(virtualAge + elapsed, random.exponential());
  }

  @Override
  public boolean runTo(double to, RandomStream random) {
    age = Math.min(to, nextFailure);
    return nextFailure <= to;
  }

  @Override
  public double failureAge(RandomStream random) {
    return age;
  }

  @Override
  public boolean repairable() {
    return true;
  }

  @Override
  public void repair(RandomStream random) {
    act(model.repair(), random);
  }

  void act(MaintenanceEffect effect, RandomStream random) {
    base = effect.sample(base, age - lastAction, random);
    lastAction = age;
    nextFailure = age + model.law().timeToHazard(base, random.exponential());
  }

  /**
   * Runs to an age, repairing each failure and telling its date. Returns the integral of the
   * intensity, which has the mean of the number of failures and less scatter.
   */
  double operate(double to, RandomStream random, DoubleConsumer failures) {
    double exposure = 0;
    for (int count = 0; count < MOST_FAILURES; count++) {
      exposure += model.law().cumulativeHazard(virtualAge(), Math.min(to, nextFailure) - age);
      if (!runTo(to, random)) {
        return exposure;
      }
      failures.accept(age);
      repair(random);
    }
    throw new Problem(
        "One unit fails more than "
            + Digits.of(MOST_FAILURES)
            + " times in that period, too often to simulate. Check that the period and the scale are in the same unit.");
  }

  /**
   * The same integral, without simulating failures that change nothing. Only an action may follow.
   */
  double expose(double to, RandomStream random) {
    if (!model.scheduled()) {
      return operate(to, random, date -> {});
    }
    double exposure = model.law().cumulativeHazard(virtualAge(), to - age);
    age = to;
    return exposure;
  }

  /**
   * Runs until its virtual age reaches a limit, but not past an age or a few failures. Returns the
   * integral of the intensity.
   */
  double exposeUntil(double limit, double end, RandomStream random) {
    if (model.repair().idle()) {
      return expose(Math.min(end, dateOf(limit)), random);
    }
    double exposure = 0;
    for (int count = 0; count < FEW_FAILURES; count++) {
      double to = Math.min(end, dateOf(limit));
      exposure += model.law().cumulativeHazard(virtualAge(), Math.min(to, nextFailure) - age);
      if (!runTo(to, random)) {
        break;
      }
      repair(random);
    }
    return exposure;
  }

  /**
   * The age at which its virtual age reaches a limit if nothing is done; the present one if it has.
   */
  double dateOf(double limit) {
    return Math.max(age, lastAction + (limit - base));
  }

  private double virtualAge() {
    return base + (age - lastAction);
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
    return model.law().after(virtualAge());
  }
}
