package org.wearbench.analyses.fleet.remaining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.policy.IndirectMonitoring;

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
   * @param belief if its level is known
   * @param life the law of its remaining life
   */
  record Outlook(Optional<Belief> belief, LifeLaw life) {
    static Outlook of(LifeLaw life) {
      return new Outlook(Optional.empty(), life);
    }

    static Outlook of(Belief belief) {
      return new Outlook(Optional.of(belief), belief.remainingLife());
    }

    /** Its level on the model's scale. */
    OptionalDouble estimate() {
      return belief.stream().mapToDouble(Belief::level).findAny();
    }

    List<Message> remarks() {
      return belief.map(Belief::remarks).orElse(List.of());
    }

    boolean failed() {
      return life.reliability(0) == 0;
    }
  }

  /** A unit with readings. */
  static UnitInService read(UnitHistory history) {
    Readings unit = history.readings();
    return new UnitInService(
        unit.unit(),
        1,
        unit.lastTime(),
        Optional.of(unit),
        model -> Outlook.of(history.belief(model)));
  }

  /** Units that are known only to work at an age. */
  static UnitInService aged(String name, long count, double age) {
    return new UnitInService(
        name, count, age, Optional.empty(), model -> Outlook.of(model.life().after(age)));
  }

  /** A unit whose true level is known. */
  static UnitInService at(UnitHistory level) {
    return new UnitInService(
        "",
        1,
        level.readings().lastTime(),
        Optional.empty(),
        model ->
            Outlook.of(
                level.belief(
                    model
                        .as(IndirectMonitoring.class)
                        .map(IndirectMonitoring::readExactly)
                        .orElse(model))));
  }

  /** What to call it in a sentence. */
  String label() {
    return name.isEmpty() ? "the unit" : "unit " + name;
  }
}
