package org.wearbench.analyses.fleet.advice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.data.Readings;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;

/**
 * The date that a policy gives one unit. A policy is set for the fleet, so it may come too late.
 *
 * @param delay the time from the unit's last reading to the date
 * @param risk the chance of failing before it
 */
record PlannedDate(
    Subject subject, Readings unit, Belief belief, NextAction orders, double delay, double risk) {
  private static final int MOST_NAMED = 5;

  /** An action is late for any unit that is likelier than this to fail before it. */
  private static final double LIKELY = 0.5;

  /** It is late from this chance on if the unit's conditions have at least doubled that chance. */
  private static final double NOTABLE = 0.1;

  /** A date that is late, and the time left until the chance of failing is notable. */
  private record Overdue(PlannedDate date, double safe) {}

  /** Warns of the dates that are late, most urgent first. */
  static void warnOfLate(Stream<PlannedDate> dates, ResultBuilder result) {
    List<Overdue> late =
        dates
            .filter(PlannedDate::isLate)
            .map(date -> new Overdue(date, date.belief.remainingLife().quantile(NOTABLE)))
            .sorted(Comparator.comparingDouble(Overdue::safe))
            .toList();
    late.stream()
        .limit(MOST_NAMED)
        .forEach(each -> result.warn(each.date.warning(each.safe, result.units())));
    if (late.size() > MOST_NAMED) {
      result.warn(
          "The date is too late for "
              + Subjects.count(late.size() - MOST_NAMED, "more unit")
              + ". The table gives each one's chance of failing before it.");
    }
  }

  /** Warns if a rule keeps a calendar, of which a unit's age need not tell. */
  static void warnOfCalendar(Rule rule, Subject subject, String dates, ResultBuilder result) {
    if (rule.as(ScheduledReplacement.class).filter(ScheduledReplacement::keepsCalendar).isPresent()
        && subject.detection() == Detection.EVIDENT) {
      result.warn(
          dates
              + " assume that each unit was put in at a planned replacement. One that replaced a"
              + " failure is due earlier, on the calendar's next date.");
    }
  }

  private boolean isLate() {
    if (belief.failed() || Double.isInfinite(delay) || orders.maintains() || risk <= NOTABLE) {
      return false;
    }
    return risk > LIKELY
        || subject.under(unit.covariates()) != subject
            && risk > 2 * subject.remainingLife(belief.age(), belief.level()).failure(delay);
  }

  private String warning(double safe, Units units) {
    return "The policy's date is too late for unit "
        + unit.unit()
        + ": its chance of failing before an age of "
        + units.show(belief.age() + delay, "{time}")
        + " is "
        + Digits.percent(risk)
        + ". To keep that under 10 %, act by an age of "
        + units.show(belief.age() + safe, "{time}")
        + ".";
  }
}
