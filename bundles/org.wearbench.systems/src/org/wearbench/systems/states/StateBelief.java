package org.wearbench.systems.states;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.states.StateMove;
import org.wearbench.support.states.StateTransitions;

/**
 * What is known of a working unit with states. Its level is the median one.
 *
 * @param levels with {@code chances}, the law of its level; they sum to 1
 * @param states draws its true state
 */
public record StateBelief(
    double age,
    double[] levels,
    double[] chances,
    Supplier<LifeLaw> life,
    Function<RandomStream, WearState> states,
    List<Message> remarks)
    implements Belief {
  /**
   * The chances of the working states at a unit's last reading, by the forward pass.
   *
   * @param remarks takes a warning where the chain cannot explain a reading
   */
  public static double[] filter(StateTransitions chain, Readings history, List<Message> remarks) {
    double[] levels = chain.stateLevels();
    double[] chances = StateMove.none(levels.length).working()[0];
    double age = 0;
    for (int i = 0; i < history.size(); i++) {
      double seen = history.levels()[i];
      double[] shows = Grids.map(levels, level -> Double.isNaN(seen) || level == seen ? 1 : 0);
      chances =
          MathArrays.ebeMultiply(
              shows,
              new Array2DRowRealMatrix(chain.move(age, history.times()[i] - age).working(), false)
                  .preMultiply(chances));
      age = history.times()[i];
      if (StatUtils.sum(chances) < Double.MIN_NORMAL) {
        chances = unexplained(shows, history, i, remarks);
      }
      chances = MathArrays.normalizeArray(chances, 1);
    }
    return chances;
  }

  /** A state that is seen for sure tells the future, however the unit came to it. */
  private static double[] unexplained(
      double[] shows, Readings history, int index, List<Message> remarks) {
    String fault = "The model cannot explain the state of " + history.where(index);
    if (StatUtils.sum(shows) > 1) {
      throw new Problem("dataset", fault + ". Check the reading and its age.");
    }
    if (history.times()[index] > 0) {
      remarks.add(Message.warning(fault + ". It is taken as read: check it."));
    }
    return shows;
  }

  @Override
  public double level() {
    return levelQuantile(0.5);
  }

  @Override
  public double levelQuantile(double probability) {
    SortedMap<Double, Double> law = new TreeMap<>();
    IntStream.range(0, levels.length)
        .filter(state -> chances[state] > 0)
        .forEach(state -> law.merge(levels[state], chances[state], Double::sum));
    double reached = 0;
    for (Map.Entry<Double, Double> level : law.entrySet()) {
      reached += level.getValue();
      if (reached >= probability) {
        return level.getKey();
      }
    }
    return law.lastKey();
  }

  @Override
  public LifeLaw remainingLife() {
    return life.get();
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    return Optional.of(states.apply(random));
  }
}
