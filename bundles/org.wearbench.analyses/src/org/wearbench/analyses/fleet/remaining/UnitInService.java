package org.wearbench.analyses.fleet.remaining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.fit.Forecast;

/**
 * So many like units in service, as they were last seen.
 *
 * @param history their readings, if there are any
 * @param outlook what a model of them makes of that
 */
record UnitInService(
    String name,
    long count,
    double age,
    Optional<Readings> history,
    Function<Subject, Outlook> outlook) {
  /**
   * What is known of a unit.
   *
   * @param level the quantiles of its level on the model's scale, if that is known
   * @param life the law of its remaining life
   */
  record Outlook(
      OptionalDouble estimate, DoubleUnaryOperator level, LifeLaw life, List<Message> remarks) {
    static Outlook of(LifeLaw life) {
      return new Outlook(OptionalDouble.empty(), share -> 0, life, List.of());
    }

    static Outlook of(Belief belief) {
      return new Outlook(
          OptionalDouble.of(belief.level()),
          belief::levelQuantile,
          belief.remainingLife(),
          belief.remarks());
    }

    boolean failed() {
      return life.reliability(0) == 0;
    }
  }

  /**
   * A unit with readings. Failure lasts, so exact readings count only up to the first that is at
   * the threshold.
   */
  static UnitInService read(Readings unit, Subject subject) {
    Wear wear = subject.wear().orElseThrow();
    int crossing =
        IntStream.range(0, unit.size() - 1)
            .filter(i -> unit.levels()[i] >= wear.threshold())
            .findFirst()
            .orElse(-1);
    boolean fellBack =
        crossing >= 0
            && unit.lastLevel() < wear.threshold()
            && subject.as(DirectWear.class).isPresent()
            && Forecast.readExactly(
                wear.process(), unit.times()[crossing], unit.levels()[crossing], unit.lastTime());
    Readings history = fellBack ? unit.first(crossing + 1) : unit;
    return new UnitInService(
        unit.unit(),
        1,
        history.lastTime(),
        Optional.of(history),
        model -> Outlook.of(model.belief(history)));
  }

  /** Units that are known only to work at an age. */
  static UnitInService aged(String name, long count, double age) {
    return new UnitInService(
        name, count, age, Optional.empty(), model -> Outlook.of(model.life().after(age)));
  }

  /** A unit whose true level is known. */
  static UnitInService at(double age, double level) {
    return new UnitInService(
        "",
        1,
        age,
        Optional.empty(),
        model ->
            new Outlook(
                OptionalDouble.of(level),
                share -> level,
                model.remainingLife(age, level),
                List.of()));
  }

  /** What to call it in a sentence. */
  String label() {
    return name.isEmpty() ? "the unit" : "unit " + name;
  }
}
