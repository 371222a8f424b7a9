package org.wearbench.policies.adaptive;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.filter.RemainingLifeTable;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.policy.LevelSearchRange;

/**
 * A subject as the adaptive policies use it: its possible dates, its limits and its remaining
 * lives. Thread-safe.
 */
final class InspectedSubject {
  static final String LIMIT = "limit";
  static final String INTERVAL = "interval";

  private final Subject subject;
  private final Wear wear;
  private final double step;
  private final double scale;
  private final Lazy<Optional<RemainingLifeTable>> table;

  InspectedSubject(Subject subject) {
    this.subject = subject;
    wear = PolicyChecks.wear(subject);
    step = subject.timeStep();
    scale = subject.life().timeScale();
    boolean known =
        subject.as(DirectWear.class).isPresent()
            || (subject.as(RandomStrength.class).isPresent()
                    || subject.as(Environment.class).isPresent() && step == 0)
                && subject.as(FilteredHistory.Source.class).isEmpty();
    table = new Lazy<>(() -> known ? RemainingLifeTable.forKnownLevels(subject) : Optional.empty());
  }

  static Parameter limit() {
    return Parameter.number(
            LIMIT,
            "Replacement limit",
            "The level from which an inspection leads to a replacement. With a sensor, it applies"
                + " to the filtered level.")
        .unit("{level}")
        .findable();
  }

  static Parameter interval() {
    return Parameter.number(INTERVAL, "Inspection interval", "The time between inspections.")
        .in(Domain.POSITIVE_OR_INFINITE)
        .unit("{time}")
        .findable();
  }

  Subject subject() {
    return subject;
  }

  double step() {
    return step;
  }

  /** A time of the order of the life. */
  double scale() {
    return scale;
  }

  /**
   * The remaining life of a belief; from a table if that is allowed and the level is all that
   * matters.
   */
  LifeLaw life(Belief belief, boolean tabulated) {
    Optional<RemainingLifeTable> known = tabulated ? table.get() : Optional.empty();
    return known.isPresent()
        ? known.get().at(belief.age(), belief.level(), belief.environment())
        : belief.remainingLife();
  }

  /** The date a delay after an age, free of the rounding that sums of steps gather. */
  double date(double age, double delay) {
    return step > 0 ? Math.rint((age + delay) / step) * step : age + delay;
  }

  Variable duration(String name) {
    return Variable.duration(name, subject, Domain.POSITIVE_OR_INFINITE);
  }

  /** A period of a decision, which must be whole steps. */
  double duration(Values decision, String entry) {
    return PolicyChecks.onStep(subject, decision, entry);
  }

  Variable limit(String name) {
    return LevelSearchRange.variable(name, subject, wear);
  }

  /** A limit of a decision, on the model's scale. */
  double level(Values decision, String entry) {
    double level = wear.direction().orient(decision.number(entry));
    if (level > wear.threshold()) {
      throw new Problem(
          Values.parameterOf(entry),
          entry
              + " = "
              + Digits.of(decision.number(entry))
              + " lies past the threshold of "
              + Digits.of(wear.direction().orient(wear.threshold()))
              + ", where the unit has already failed. Give a limit between the start and the"
              + " threshold.");
    }
    return level;
  }

  /** The start of a clause that a level completes. */
  String replaceOnce() {
    return "replace once the "
        + IndirectMonitoring.quantity(subject)
        + " "
        + (wear.direction() == Direction.RISING ? "reaches " : "has fallen to ");
  }
}
