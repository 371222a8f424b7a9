package org.wearbench.analyses.fleet.forecast;

import java.util.List;
import java.util.function.Function;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.ObservedStates;

/**
 * So many like units in service.
 *
 * @param count not a whole number where the asset stands for others in a sample
 * @param conditions those under which it runs, as its successors will
 * @param knowledge what a model of the subject makes of its record
 */
record Asset(double count, double age, Covariates conditions, Function<Subject, Belief> knowledge) {
  /** The belief about a unit that has no level. */
  private record Survivor(double age, LifeLaw remainingLife) implements Belief {
    @Override
    public double level() {
      return 0;
    }
  }

  /** Units that are known only to work at an age. */
  static Asset aged(double count, double age, Covariates conditions) {
    Readings working =
        new Readings("", new double[] {age}, new double[] {Double.NaN}, new int[1], conditions);
    return new Asset(
        count,
        age,
        conditions,
        model ->
            model.as(ObservedStates.class).isPresent()
                ? model.belief(working)
                : conditions.byName().isEmpty() || model.as(Fleet.class).isEmpty()
                    ? new Survivor(age, model.under(conditions).life().after(age))
                    : member(
                        model,
                        new LifetimeData(
                            List.of(
                                new LifetimeData.Life(
                                    age, Double.POSITIVE_INFINITY, 0, 1, "", conditions, 0)))));
  }

  /** A unit with readings. */
  static Asset read(Readings unit, Subject subject) {
    Covariates conditions =
        subject.under(unit.covariates()) == subject ? Covariates.NONE : unit.covariates();
    return new Asset(1, unit.lastTime(), conditions, model -> model.belief(unit));
  }

  /** A unit with a log of repairs. */
  static Asset logged(EventData.Log log, Subject subject) {
    EventData own = new EventData(List.of(log));
    return new Asset(1, member(subject, own).age(), Covariates.NONE, model -> member(model, own));
  }

  /** The same record, for another number of units. */
  Asset counting(double other) {
    return new Asset(other, age, conditions, knowledge);
  }

  /** The law of its remaining life under a model. */
  LifeLaw remainingLife(Subject model) {
    return knowledge.apply(model).remainingLife();
  }

  private static Belief member(Subject model, Dataset single) {
    Fleet.Member member = model.as(Fleet.class).orElseThrow().members(single).get(0);
    return new Survivor(member.age(), member.remainingLife());
  }
}
