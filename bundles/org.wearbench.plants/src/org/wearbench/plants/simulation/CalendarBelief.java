package org.wearbench.plants.simulation;

import java.util.Optional;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;

/**
 * A belief whose age includes the time that the unit has been down for work. A rule that plans a
 * date from the age then counts the same time as one that plans it from the calendar.
 */
record CalendarBelief(Belief known, double downtime) implements Belief {
  @Override
  public double age() {
    return known.age() + downtime;
  }

  @Override
  public double level() {
    return known.level();
  }

  @Override
  public double levelQuantile(double probability) {
    return known.levelQuantile(probability);
  }

  @Override
  public int environment() {
    return known.environment();
  }

  @Override
  public LifeLaw remainingLife() {
    return known.remainingLife();
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    return known.draw(random);
  }
}
