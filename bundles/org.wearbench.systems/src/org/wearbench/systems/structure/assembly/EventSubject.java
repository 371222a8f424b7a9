package org.wearbench.systems.structure.assembly;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.support.faulttree.EventLaw;

/** A basic event of a fault tree, as a component that fails when it happens. */
public final class EventSubject extends LifeSubject {
  private final EventLaw law;

  /** An event with a constant chance, or with one that grows with time. */
  public EventSubject(EventLaw law) {
    super(() -> life(law), Detection.EVIDENT);
    this.law = law;
  }

  EventLaw law() {
    return law;
  }

  private static LifeLaw life(EventLaw law) {
    return law instanceof EventLaw.Timed timed
        ? new WeibullLife(timed.shape(), timed.scale()).delayed(timed.delay())
        : new FromTheStart(((EventLaw.Constant) law).chance());
  }

  /** A failure that is there from the start, or never comes. */
  private record FromTheStart(double chance) implements LifeLaw {
    @Override
    public double reliability(double time) {
      return 1 - chance;
    }

    @Override
    public double failure(double time) {
      return chance;
    }

    @Override
    public double quantile(double probability) {
      return probability <= chance ? 0 : Double.POSITIVE_INFINITY;
    }

    /** It has none, and its system takes one from its other members. */
    @Override
    public double timeScale() {
      return 1;
    }
  }
}
