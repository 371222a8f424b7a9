package org.wearbench.core.result;

import java.util.List;
import org.wearbench.core.Units;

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
    HIDDEN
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
