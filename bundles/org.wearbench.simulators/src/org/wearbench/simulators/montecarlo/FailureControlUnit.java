package org.wearbench.simulators.montecarlo;

import java.util.Optional;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.law.ControlVariates;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.wrapper.UnitWrapper;

/**
 * A unit that offers one control variate: its failures, less the chance of a failure in each run
 * given the true level at its start. Taking that out leaves the sum of those chances, which shows a
 * rare failure far more precisely than a count does.
 */
final class FailureControlUnit extends UnitWrapper implements ControlVariates {
  private final Wear wear;
  private final double[] surprise = new double[1];
  private boolean watched;

  /** Whether its age and level still tell all that its past does of its speed. */
  private boolean untouched;

  /**
   * @param wear as given by {@link #wearOf}
   */
  FailureControlUnit(Unit inner, Wear wear) {
    super(inner);
    this.wear = wear;
  }

  /** The true wear of a subject, if that alone makes it fail, by a law in closed form. */
  static Optional<Wear> wearOf(Subject subject) {
    Subject exact =
        subject.as(IndirectMonitoring.class).map(IndirectMonitoring::readExactly).orElse(subject);
    return exact
        .as(DirectWear.class)
        .filter(direct -> direct.shocks().isEmpty() && exact.timeStep() == 0)
        .flatMap(direct -> exact.wear())
        .filter(
            wear ->
                VaryingSpeed.bridge(wear.process()).isPresent()
                    && !LifeIntervals.costly(exact.life()));
  }

  @Override
  public void clear() {
    surprise[0] = 0;
  }

  @Override
  public double[] sums() {
    return surprise;
  }

  @Override
  public void renew(RandomStream random) {
    inner.renew(random);
    untouched = true;
  }

  @Override
  public void watch(double limit) {
    inner.watch(limit);
    watched = limit < Double.POSITIVE_INFINITY;
  }

  @Override
  public void reduce(double retained) {
    inner.reduce(retained);
    untouched = wear.process().as(VaryingSpeed.class).isEmpty();
  }

  /** To leave out a run for a reason that is known before it keeps the mean at 0. */
  @Override
  public boolean runTo(double to, RandomStream random) {
    double level = inner.trueLevel().orElseThrow();
    double from = inner.belief().age();
    boolean stopped = inner.runTo(to, random);
    if (untouched && !watched && to > from) {
      surprise[0] += (stopped ? 1 : 0) - wear.passage(from, level).failure(to - from);
    }
    return stopped;
  }

  @Override
  public Belief belief() {
    return inner.belief();
  }

  @Override
  public Belief inspect(RandomStream random) {
    return inner.inspect(random);
  }
}
