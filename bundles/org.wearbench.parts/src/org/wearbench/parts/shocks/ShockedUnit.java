package org.wearbench.parts.shocks;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.wrapper.UnitWrapper;

/**
 * A unit that meets shocks, drawn by thinning (Lewis and Shedler 1979): candidates come at a
 * bounding intensity, and the level at each decides whether it is real. No time step is needed.
 */
final class ShockedUnit extends UnitWrapper implements Belief {
  /** The cap on candidates between two events. */
  private static final int MOST_CANDIDATES = 10_000_000;

  private final Subject subject;
  private final ShockRates rates;
  private final ShockRates bound;
  private final double firstAge;
  private final double step;
  private final boolean switches;
  private double candidate;

  /** The age at which the last run ended in a shock; negative if it did not. */
  private double shockAge;

  ShockedUnit(Subject subject, Unit inner, ShockRates rates, double firstAge) {
    super(inner);
    this.subject = subject;
    this.rates = rates;
    this.firstAge = firstAge;
    step = subject.timeStep();
    switches = subject.wear().filter(wear -> rates.level() < wear.threshold()).isPresent();
    double constant = switches ? Math.max(rates.low(), rates.high()) : rates.low();
    double slope = switches ? Math.max(rates.lowSlope(), rates.highSlope()) : rates.lowSlope();
    bound = new ShockRates(rates.level(), constant, slope, constant, slope);
  }

  @Override
  public void renew(RandomStream random) {
    inner.renew(random);
    shockAge = -1;
    drawAfter(firstAge, random);
  }

  @Override
  public void resume(Belief known, RandomStream random) {
    inner.resume(known, random);
    shockAge = -1;
    drawAfter(known.age(), random);
  }

  private void drawAfter(double age, RandomStream random) {
    candidate = age + bound.timeTo(random.exponential(), age, 0);
  }

  @Override
  public boolean runTo(double age, RandomStream random) {
    shockAge = -1;
    for (int count = 0; candidate < age; count++) {
      if (count == MOST_CANDIDATES) {
        throw new Problem(
            "The simulation stopped at its cap of "
                + Digits.of(MOST_CANDIDATES)
                + " possible shocks between two visits. Lower the high intensity, or put the"
                + " threshold at the switching level.");
      }
      double date = candidate;
      // In discrete time the level holds through a step, and a shock takes effect at its end.
      double seen = step > 0 ? step * Math.floor(date / step) : date;
      if (inner.runTo(seen, random)) {
        return true;
      }
      double rate =
          rates.at(date, switches ? inner.trueLevel().orElseThrow() : Double.NEGATIVE_INFINITY);
      double most = bound.at(date, 0);
      boolean real = rate >= most || random.uniform() * most < rate;
      drawAfter(real && step > 0 ? seen + step : date, random);
      if (real) {
        if (step == 0 || !inner.runTo(seen + step, random) || inner.alarmed()) {
          shockAge = seen + step;
        }
        return true;
      }
    }
    return inner.runTo(age, random);
  }

  @Override
  public double failureAge(RandomStream random) {
    return shockAge >= 0 ? shockAge : inner.failureAge(random);
  }

  @Override
  public boolean alarmed() {
    return shockAge < 0 && inner.alarmed();
  }

  @Override
  public boolean repairable() {
    return shockAge >= 0;
  }

  @Override
  public void repair(RandomStream random) {
    if (shockAge < 0) {
      inner.repair(random);
    }
    shockAge = -1;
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
  public double level() {
    return inner.belief().level();
  }

  @Override
  public int environment() {
    return inner.belief().environment();
  }

  @Override
  public LifeLaw remainingLife() {
    return Environment.remainingLife(subject, age(), level(), environment());
  }
}
