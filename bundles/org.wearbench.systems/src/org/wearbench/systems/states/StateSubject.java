package org.wearbench.systems.states;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.FailedUnit;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.support.states.ObservedStates;
import org.wearbench.support.wrapper.SubjectWrapper;

/** A component whose state an inspection shows, as a damage score or a grade. */
public abstract class StateSubject extends SubjectWrapper implements ObservedStates {
  private final double[] scores;
  private final double[] levels;
  private final List<String> names;
  private final Wear scale;

  /**
   * Lets a component be inspected.
   *
   * @param failed the least level that means failure
   * @param names of the states, as a table may write them; none if it writes their levels
   */
  protected StateSubject(Subject inner, StateDynamics dynamics, double failed, List<String> names) {
    super(inner);
    this.names = names;
    scores = dynamics.scores();
    levels = Arrays.stream(scores).filter(score -> score < failed).sorted().distinct().toArray();
    Degradation process =
        new Degradation() {
          @Override
          public Trajectory newTrajectory() {
            return new StatePath(dynamics);
          }

          @Override
          public LifeLaw passage(double age, double level, double threshold) {
            return StateSubject.this.remainingLife(
                Readings.of("1", new double[] {age}, new double[] {level}));
          }
        };
    scale = new Wear(process, 0, 0, failed, Direction.RISING);
  }

  /** This subject; or the plain one, if all working units look alike. */
  public final Subject ifGraded() {
    return levels.length > 1 ? this : inner;
  }

  /** The belief about a unit whose readings all show working states, or no state. */
  protected abstract Belief working(Readings history);

  @Override
  public final double[] levels() {
    return levels;
  }

  @Override
  public final Wear scale() {
    return scale;
  }

  @Override
  public String quantity() {
    return "damage score";
  }

  @Override
  public final LifeLaw life() {
    return inner.life();
  }

  @Override
  public final Unit newUnit() {
    return new WearSubject(scale, detection()).newUnit();
  }

  @Override
  public final LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public final Belief belief(Readings history) {
    WholeSteps.require(history, timeStep());
    for (int i = 0; i < history.size(); i++) {
      double level = history.levels()[i];
      if (history.times()[i] < 0) {
        throw new Problem(
            "dataset",
            "The reading of "
                + history.where(i)
                + " comes before the unit was new. Give each time as the unit's age.");
      }
      if (!Double.isNaN(level) && Arrays.stream(scores).noneMatch(score -> score == level)) {
        throw new Problem(
            "level",
            "No state has the "
                + quantity()
                + " "
                + Digits.of(level)
                + " that is given for "
                + history.where(i)
                + ". Give one of: "
                + Arrays.stream(scores)
                    .sorted()
                    .distinct()
                    .mapToObj(Digits::of)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      if (level < scale.threshold()
          && FailedUnit.seenIn(history.first(i + 1), scale.threshold()).isPresent()) {
        throw new Problem(
            "dataset",
            "The reading of "
                + history.where(i)
                + " shows it working after it had failed. Give its readings and ages since it was last made new.");
      }
    }
    return FailedUnit.seenIn(history, scale.threshold()).orElseGet(() -> working(history));
  }

  @Override
  public Optional<List<Readings>> histories(Dataset data, Optional<Dataset> conditions) {
    return StateTable.read(data, names, scores);
  }
}
