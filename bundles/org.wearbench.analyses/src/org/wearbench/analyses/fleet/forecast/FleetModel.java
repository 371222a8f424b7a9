package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.FURTHER;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * How units fare and what is done about it, under one set of parameters.
 *
 * @param rule that of the policy; with none, nothing is renewed
 */
record FleetModel(Subject subject, Optional<Rule> rule, Costs costs, ForecastPeriods periods) {
  /** Totals of 0. */
  PeriodTotals newTotals() {
    return new PeriodTotals(periods, FURTHER);
  }

  /** Whether each failure is repaired, and the unit runs on. */
  boolean repaired() {
    return subject.as(Repaired.class).isPresent();
  }

  /** Whether all that is done follows from the dates of failures, whatever the level of wear. */
  boolean scheduled() {
    return rule.map(own -> own.as(ScheduledReplacement.class).isPresent()).orElse(true);
  }

  /** The age at which a unit is replaced, if the rule is to do only that; it may be infinite. */
  OptionalDouble replacementAge() {
    return rule.flatMap(own -> own.as(ScheduledReplacement.class)).stream()
        .filter(shape -> !shape.keepsCalendar() || Double.isInfinite(shape.date()))
        .mapToDouble(ScheduledReplacement::date)
        .findAny();
  }
}
