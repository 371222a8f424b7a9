package org.wearbench.core.subject;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.UncertainLevel;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * The belief about a working unit with a fixed threshold, from what its process makes of the
 * readings.
 *
 * @param own the wear of this unit from its last reading on
 */
record WearBelief(Wear own, Readings history, Optional<UncertainLevel> uncertain)
    implements Belief {
  /** The mean level is a trapezoid sum over whole normal scores up to this one. */
  private static final int SCORES = 5;

  static Belief of(Wear wear, Readings history) {
    double past =
        wear.process()
            .as(GaugeError.class)
            .map(error -> error.surelyPast(wear.threshold()))
            .orElse(wear.threshold());
    return FailedUnit.seenIn(history, past)
        .orElseGet(
            () -> {
              Wear own = wear.given(history);
              return new WearBelief(own, history, own.process().as(UncertainLevel.class));
            });
  }

  @Override
  public double age() {
    return history.lastTime();
  }

  @Override
  public double level() {
    if (uncertain.isEmpty()) {
      return history.lastLevel();
    }
    double weights = 0;
    double sum = 0;
    for (int score = -SCORES; score <= SCORES; score++) {
      weights += Normal.density(score);
      sum += Normal.density(score) * levelQuantile(Normal.cdf(score));
    }
    return sum / weights;
  }

  @Override
  public double levelQuantile(double probability) {
    if (uncertain.isEmpty()) {
      return history.lastLevel();
    }
    Law law = uncertain.get().law();
    double top = Math.nextDown(own.threshold());
    double working = Double.isFinite(own.threshold()) ? law.below(own.threshold()) : 1;
    return working > 0 ? Math.min(top, law.quantile(probability * working)) : top;
  }

  @Override
  public List<Message> remarks() {
    return FailedUnit.doubt(history, own.threshold());
  }

  @Override
  public LifeLaw remainingLife() {
    return own.passage(
        age(), history.lastLevel() < own.threshold() ? history.lastLevel() : levelQuantile(0.5));
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    double level = uncertain.isPresent() ? levelQuantile(random.uniform()) : history.lastLevel();
    return Optional.of(
        WearState.at(
            uncertain.map(each -> own.withProcess(each.at(level))).orElse(own),
            age(),
            level,
            random));
  }
}
