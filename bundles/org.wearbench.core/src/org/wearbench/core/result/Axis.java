package org.wearbench.core.result;

import java.util.List;
import org.wearbench.core.Units;
import org.wearbench.numerics.Normal;

/**
 * An axis of a chart.
 *
 * @param categories if not empty, the labels of the positions 0, 1, 2 and so on
 * @since 1.0
 */
public record Axis(String title, String unit, Scale scale, List<String> categories) {
  /** How positions are spread. */
  public enum Scale {
    /** Evenly. */
    LINEAR,
    /** By their logarithms. */
    LOGARITHMIC,
    /** Evenly, with nothing drawn: for diagrams. */
    HIDDEN,
    /**
     * Percentages, by ln(−ln(1 − share)), as on Weibull paper.
     *
     * @since 1.1
     */
    WEIBULL,
    /**
     * Percentages, by their normal scores.
     *
     * @since 1.1
     */
    PROBIT,
    /**
     * Percentages, by the logarithms of their odds.
     *
     * @since 1.1
     */
    LOGIT;

    /**
     * Whether it spreads percentages between 0 and 100, as probability paper does.
     *
     * @since 1.1
     */
    public boolean probability() {
      return this == WEIBULL || this == PROBIT || this == LOGIT;
    }

    /**
     * Where a value lies, on a scale that is drawn evenly; not finite if it has no place.
     *
     * @since 1.1
     */
    public double position(double value) {
      double share = Math.max(0, Math.min(1, value / 100));
      return switch (this) {
        case LINEAR, HIDDEN -> value;
        case LOGARITHMIC -> Math.log(Math.max(0, value));
        case WEIBULL -> Math.log(-Math.log1p(-share));
        case PROBIT -> Double.isNaN(share) ? share : Normal.quantile(share);
        case LOGIT -> Math.log(share) - Math.log1p(-share);
      };
    }

    /**
     * The value at a position.
     *
     * @since 1.1
     */
    public double value(double position) {
      return switch (this) {
        case LINEAR, HIDDEN -> position;
        case LOGARITHMIC -> Math.exp(position);
        case WEIBULL -> -100 * Math.expm1(-Math.exp(position));
        case PROBIT -> 100 * Normal.cdf(position);
        case LOGIT -> 100 / (1 + Math.exp(-position));
      };
    }
  }

  /** Copies the list. */
  public Axis {
    categories = List.copyOf(categories);
  }

  /** A linear axis. */
  public static Axis of(String title, String unit) {
    return new Axis(title, unit, Scale.LINEAR, List.of());
  }

  /** A logarithmic axis. */
  public static Axis logarithmic(String title, String unit) {
    return new Axis(title, unit, Scale.LOGARITHMIC, List.of());
  }

  /** An axis of labels. */
  public static Axis categories(String title, List<String> labels) {
    return new Axis(title, "", Scale.LINEAR, labels);
  }

  /** An axis that is not drawn. */
  public static Axis hidden() {
    return new Axis("", "", Scale.HIDDEN, List.of());
  }

  /** The title with its unit: "Age (h)". */
  public String caption() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  Axis in(Units units) {
    return new Axis(title, units.expand(unit), scale, categories);
  }
}
