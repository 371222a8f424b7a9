package org.wearbench.parts.sensors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.UnitHistory;

/**
 * The belief about a real unit behind a sensor, with the history from which a simulation goes on.
 */
record SensedBelief(Belief known, UnitHistory history, List<Message> doubts) implements Belief {
  @Override
  public double age() {
    return known.age();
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
  public List<Message> remarks() {
    return Stream.concat(known.remarks().stream(), doubts.stream()).distinct().toList();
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
