package org.wearbench.engine.firststudy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.check.LogTotals;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** Writes the costs of a first study, with a horizon where the long run would give no answer. */
final class FirstCosts {
  static final String ID = "costs";
  private static final String HORIZON = "horizon";
  private static final String REPAIR = "repair";
  private static final int LIVES_IN_A_HORIZON = 5;
  private static final Map<String, String> PLACEHOLDERS =
      Map.of("inspection", "5", "preventive", "100", "corrective", "500", REPAIR, "50");
  private final StudyInProgress study;

  FirstCosts(StudyInProgress study) {
    this.study = study;
  }

  void add(Map<String, String> prices, Tag subject) {
    Tag costs = study.add("costs", "id", ID, "name", "Given prices");
    boolean given = prices.values().stream().anyMatch(price -> !price.isBlank());
    Map<String, String> used = given ? prices : PLACEHOLDERS;
    ElementTypes.COSTS
        .declaration()
        .parameters()
        .forEach(
            price ->
                FirstStudy.set(costs, Map.of(price.name(), used.getOrDefault(price.name(), ""))));
    FirstStudy.set(costs, used);
    if (!given) {
      Tags.set(costs, "name", "Placeholder costs");
      Tags.set(
          costs,
          "note",
          "These prices are made up. Replace them with yours before you act on the ranking.");
      study.note(
          "The costs are placeholders. Replace them with yours before you act on the ranking.");
    }
    study.require(ID);
    Costs read = study.model(ID, Costs.class);
    Subject model = study.model(FirstElements.SUBJECT, Subject.class);
    Optional<Repaired> repaired = model.as(Repaired.class);
    if (repaired.isPresent()
        && Spec.of(costs).attribute(REPAIR).isEmpty()
        && read.corrective() > 0) {
      Tags.set(costs, REPAIR, Digits.exact(read.corrective()));
      study.note(
          "Each failure is repaired, and no price of a repair was given, so it is taken to be the corrective one.");
    }
    if (repaired.isEmpty()
        && read.downtime() > 0
        && Spec.of(subject).attribute("failure").isEmpty()) {
      Tags.set(subject, "failure", "hidden");
      study.note(
          "Since downtime has a price, a failure is taken to stay hidden until the next visit. If it is dealt with at once, set failure=\"evident\".");
    }
    if (Spec.of(costs).attribute(HORIZON).isEmpty()) {
      repaired.ifPresentOrElse(
          unit -> boundImprovingUnit(unit, costs), () -> boundEndlessLife(model.life(), costs));
    }
  }

  /** A unit whose failures grow ever rarer would cost nothing in the long run. */
  private void boundImprovingUnit(Repaired unit, Tag costs) {
    study
        .model(FirstStudy.DATA, Dataset.class)
        .as(EventData.class)
        .filter(log -> unit.failureRate().value() == 0)
        .ifPresent(
            log ->
                setHorizon(
                    costs,
                    LogTotals.of(log).longest(),
                    "Failures grow rarer with age, so in the long run they would cost nothing. Costs are added up over a horizon of about the length of the log."));
  }

  /** An infinite mean life leaves no long-run cost rate to rank by. */
  private void boundEndlessLife(LifeLaw life, Tag costs) {
    if (Double.isInfinite(life.mean().value())) {
      double median = life.quantile(0.5);
      if (median > 0 && Double.isFinite(median)) {
        setHorizon(
            costs,
            LIVES_IN_A_HORIZON * median,
            "The mean life is infinite, so costs are added up over a horizon of about "
                + LIVES_IN_A_HORIZON
                + " median lives.");
      } else if (Double.isInfinite(median)) {
        study.model(FirstStudy.DATA, Dataset.class).as(LifetimeData.class).stream()
            .flatMap(data -> data.lives().stream())
            .mapToDouble(each -> each.failed() ? each.upper() : each.lower())
            .max()
            .ifPresent(
                oldest -> {
                  Tags.set(costs, HORIZON, Digits.exact(LIVES_IN_A_HORIZON * oldest));
                  study.leave(
                      "At least half of the units never fail, so costs are added up over a horizon of "
                          + LIVES_IN_A_HORIZON
                          + " times the greatest age in the data. Set it to the time for which you plan.");
                });
      }
    }
  }

  private void setHorizon(Tag costs, double horizon, String reason) {
    Tags.set(
        costs, HORIZON, Digits.exact(new BigDecimal(horizon, new MathContext(2)).doubleValue()));
    study.leave(reason + " Set it to the time for which you plan.");
  }
}
