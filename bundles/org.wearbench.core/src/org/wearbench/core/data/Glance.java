package org.wearbench.core.data;

import java.util.List;
import org.wearbench.core.result.Table;

/**
 * What the first rows of a file show, before anyone has said how to read it.
 *
 * @param likeness how much they look like data of the kind that was asked
 * @param firstRows the cells as they stand in the file
 * @param sheets the names of a workbook's sheets
 * @param timeUnit the unit of time that the headers name, or the empty text
 * @param interpretations the ways in which this kind could read the file, since 1.1. A kind that
 *     gives none is judged by its likeness alone.
 * @since 1.0
 */
public record Glance(
    Likeness likeness,
    Table firstRows,
    List<String> sheets,
    String timeUnit,
    List<Interpretation> interpretations) {
  /** How much rows look like data of one kind, from least to most. */
  public enum Likeness {
    /** Not at all. */
    NONE,
    /** They can be read as such, like any other rows. */
    POSSIBLE,
    /** Their contents suggest it. */
    LIKELY,
    /** Their headers suggest it. */
    CLEAR,
    /** They hold what no other kind does. */
    CERTAIN
  }

  /** Copies the lists. */
  public Glance {
    sheets = List.copyOf(sheets);
    interpretations = List.copyOf(interpretations);
  }

  /** Without interpretations. */
  public Glance(Likeness likeness, Table firstRows, List<String> sheets, String timeUnit) {
    this(likeness, firstRows, sheets, timeUnit, List.of());
  }
}
