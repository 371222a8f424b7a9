package org.wearbench.lifetimes.repair;

import java.util.Locale;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.WeibullLife;

/**
 * What sets off a preventive action, given one number: a period, a virtual age or a mean gap.
 *
 * @param gapShape the Weibull shape of the gaps between random dates
 */
record PreventiveTiming(Trigger trigger, double gapShape) {
  enum Trigger {
    CALENDAR,
    VIRTUAL_AGE,
    RANDOM
  }

  static final Parameter TIMING =
      Parameter.choice(
          "timing",
          "Timing",
          "calendar: every period. virtual-age: whenever the virtual age reaches the period, so that a good repair postpones the action. random: at dates whose gaps have the period as their mean.",
          "calendar",
          "virtual-age",
          "random");
  static final Parameter GAP_SHAPE =
      Parameter.number(
              "gapShape",
              "Shape of the gaps",
              "For random dates, the Weibull shape of the gaps: 1 is a Poisson process, and more is more regular.")
          .in(Domain.closed(0.5, 100))
          .byDefault("1");

  static PreventiveTiming of(Values values) {
    return new PreventiveTiming(
        Trigger.valueOf(values.text(TIMING.name()).toUpperCase(Locale.ROOT).replace('-', '_')),
        values.number(GAP_SHAPE.name()));
  }

  /** The law of the gaps between random dates. */
  WeibullLife gaps(double mean) {
    return new WeibullLife(gapShape, mean / new WeibullLife(gapShape, 1).mean().value());
  }

  String label() {
    return switch (trigger) {
      case CALENDAR -> "Period";
      case VIRTUAL_AGE -> "Virtual age at an action";
      case RANDOM -> "Mean gap";
    };
  }

  /** When to act, given the number in words. */
  String phrase(String number) {
    return switch (trigger) {
      case CALENDAR -> "every " + number;
      case VIRTUAL_AGE -> "whenever its virtual age reaches " + number;
      case RANDOM -> "every " + number + " on average";
    };
  }
}
