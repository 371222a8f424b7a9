package org.wearbench.core.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rows of a data file as a study holds them, with how they are to be read.
 *
 * @param attributes those to set on the dataset; an empty value removes one
 * @param columns the roles that the dataset names from now on
 * @param leftOut the headers of the columns that are not in the rows
 * @param skippedLines how many lines of titles, comments, notes and totals are not in them
 * @since 1.1
 */
public record Embedding(
    String rows,
    Map<String, String> attributes,
    List<DataSource.ColumnRole> columns,
    List<String> leftOut,
    int skippedLines) {
  /** Copies the collections. */
  public Embedding {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    columns = List.copyOf(columns);
    leftOut = List.copyOf(leftOut);
  }
}
