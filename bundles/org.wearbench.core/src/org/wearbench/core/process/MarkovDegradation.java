package org.wearbench.core.process;

import java.util.OptionalDouble;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;

/**
 * A process whose future depends only on its age and level.
 *
 * @since 1.0
 */
public interface MarkovDegradation extends Degradation {
  /** The law of the level at a later age, given the level now. */
  Law transition(double age, double level, double laterAge);

  /**
   * The chance that a path which goes from one level to another, both below a threshold, never
   * reaches it on the way.
   */
  double staysBelow(double age, double level, double laterAge, double laterLevel, double threshold);

  /**
   * Whether {@link #staysBelow} is exact over a move of any length. If not, it holds only for short
   * moves, and a method that claims an error bound must not use it over long ones.
   */
  default boolean exactBridge() {
    return true;
  }

  @Override
  default MarkovDegradation facing(Direction direction) {
    return this;
  }

  /** The mean further time to a threshold, where a formula spares the integral of the life law. */
  default OptionalDouble meanPassage(double age, double level, double threshold) {
    return OptionalDouble.empty();
  }

  /** Whether the law of an increment does not depend on the level. */
  default boolean independentIncrements() {
    return false;
  }

  /** Whether the transition depends on the two ages only through their difference. */
  default boolean stationary() {
    return false;
  }
}
