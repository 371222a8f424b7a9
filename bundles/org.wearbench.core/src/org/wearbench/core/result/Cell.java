package org.wearbench.core.result;

/**
 * One entry of a table.
 *
 * @since 1.0
 */
public sealed interface Cell {
  /** Nothing to show. */
  Cell EMPTY = of("");

  /** A number, never NaN. */
  record Figure(double value) implements Cell {
    /** Refuses NaN. */
    public Figure {
      Defined.require("an entry of a table", value);
    }
  }

  /** Text, which is always shown as it is. */
  record Text(String text) implements Cell {}

  /** A number. */
  static Cell of(double value) {
    return new Figure(value);
  }

  /** Text. */
  static Cell of(String text) {
    return new Text(text);
  }
}
