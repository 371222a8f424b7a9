package org.wearbench.parts.strengths;

import java.util.Arrays;
import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.MixedLife;
import org.wearbench.support.law.VaryingSpeed;

/**
 * The belief about a unit with a random strength and exact readings. The strength lies beyond every
 * reading, and its density is weighted by the chance that the path stayed below it between each two
 * of them.
 */
final class StrengthBelief implements Belief {
  /** Draws of a strength stop after so many rejections, which only a law's far tail can cause. */
  private static final int MOST_REJECTIONS = 100_000;

  private final Readings readings;
  private final RandomStrength strength;
  private final Wear own;
  private final Optional<MarkovDegradation> bridge;
  private final double highest;

  StrengthBelief(Wear wear, RandomStrength strength, Readings history) {
    this.strength = strength;
    readings = wear.fromNew(history);
    own = wear.given(history);
    bridge = VaryingSpeed.bridge(own.process());
    highest = Arrays.stream(readings.levels()).reduce(wear.start(), Math::max);
  }

  @Override
  public double age() {
    return readings.lastTime();
  }

  @Override
  public double level() {
    return readings.lastLevel();
  }

  @Override
  public LifeLaw remainingLife() {
    return new MixedLife(
        probability ->
            own.withThreshold(strength.quantile(highest, probability)).passage(age(), level()),
        probability -> survival(strength.quantile(highest, probability)),
        RandomThreshold.REMAINING_TOLERANCE);
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    double threshold = strength.quantile(highest, random.uniform());
    for (int i = 0; i < MOST_REJECTIONS && random.uniform() > survival(threshold); i++) {
      threshold = strength.quantile(highest, random.uniform());
    }
    return Optional.of(WearState.at(own.withThreshold(threshold), age(), level(), random));
  }

  /** The chance of having stayed below a level between the readings. */
  private double survival(double threshold) {
    double[] times = readings.times();
    double[] levels = readings.levels();
    double chance = 1;
    for (int i = 1; i < times.length && bridge.isPresent() && Double.isFinite(threshold); i++) {
      // A level that has not moved at all belongs to a unit whose wear has not begun.
      if (times[i] > times[i - 1] && levels[i] != levels[i - 1]) {
        chance *=
            bridge.get().staysBelow(times[i - 1], levels[i - 1], times[i], levels[i], threshold);
      }
    }
    return chance;
  }
}
