package org.wearbench.analyses.fleet.remaining;

import java.math.BigDecimal;
import java.math.MathContext;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Subject;

/**
 * The span in which a failure counts towards a unit's risk.
 *
 * @param now the time at which every unit is known to work, if it is later than its last reading
 * @param fixed whether {@code time} is a date on the data's clock; otherwise it is a length of time
 *     from the present
 */
record RiskHorizon(double now, double time, boolean fixed) {
  static final Parameter DATE =
      Parameter.number(
              "date",
              "Date",
              "Gives the chance of failing before this time, on the clock of the data's time column.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .optional();
  static final Parameter HORIZON =
      Parameter.number(
              "horizon",
              "Horizon",
              "Gives the chance of failing within this time from each unit's present. With neither this nor a date, it is a tenth of the median life.")
          .positive()
          .unit("{time}")
          .optional();
  static final Parameter NOW =
      Parameter.number(
              "now",
              "Present time",
              "The units are known to work at this time, on the data's clock, though they were last read earlier. Remaining lives then count from it.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .optional();

  static void validate(Values values) {
    if (values.has(DATE.name()) && values.has(HORIZON.name())) {
      throw new Problem(HORIZON.name(), "It has both a date and a horizon. Keep one.");
    }
    if (values.has(DATE.name())
        && values.has(NOW.name())
        && values.number(DATE.name()) <= values.number(NOW.name())) {
      throw new Problem(DATE.name(), "The date is not after the present time. Give a later date.");
    }
  }

  static RiskHorizon of(Values values, Subject subject) {
    double now = values.optionalNumber(NOW.name()).orElse(0);
    return values.has(DATE.name())
        ? new RiskHorizon(now, values.number(DATE.name()), true)
        : new RiskHorizon(
            now, values.optionalNumber(HORIZON.name()).orElseGet(() -> usual(subject)), false);
  }

  private static double usual(Subject subject) {
    double median = subject.life().quantile(0.5);
    double tenth =
        (median > 0 && Double.isFinite(median) ? median : subject.life().timeScale()) / 10;
    return Math.max(
        subject.timeStep(), new BigDecimal(tenth).round(new MathContext(2)).doubleValue());
  }

  /** The age from which a unit's remaining life counts. */
  double present(UnitInService unit) {
    return Math.max(now, unit.age());
  }

  /** The time that a unit has worked since it was last seen. */
  double unseen(UnitInService unit) {
    return present(unit) - unit.age();
  }

  /** The time from a unit's present to the deadline; not positive if that has passed. */
  double span(UnitInService unit) {
    return fixed ? time - present(unit) : time;
  }

  /** "before 5,000 h", or "within 500 h". */
  String phrase(Units units) {
    return (fixed ? "before " : "within ") + units.show(time, "{time}");
  }
}
