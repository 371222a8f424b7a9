package org.wearbench.core.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Cell;

/**
 * The conditions of a unit or a row, by column name, as they were written. Letter case makes no
 * difference to a name.
 *
 * @since 1.0
 */
public record Covariates(Map<String, Cell> byName) {
  /** None. */
  public static final Covariates NONE = new Covariates(Map.of());

  /** Copies the map. */
  public Covariates {
    if (!(byName instanceof CovariateRow)) {
      Map<String, Cell> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      sorted.putAll(byName);
      byName = Collections.unmodifiableMap(sorted);
    }
  }

  /**
   * The conditions in each row of some columns, which must not change. No cell is copied, so
   * millions of rows can be gone through quickly.
   *
   * @since 1.1
   */
  public static IntFunction<Covariates> inColumns(Map<String, IntFunction<Cell>> columns) {
    Map<String, IntFunction<Cell>> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.putAll(columns);
    List<String> names = List.copyOf(sorted.keySet());
    List<IntFunction<Cell>> cells = List.copyOf(sorted.values());
    return row -> names.isEmpty() ? NONE : new Covariates(new CovariateRow(names, cells, row));
  }

  /** Whether a column goes by this name. */
  public boolean has(String name) {
    return header(name).isPresent();
  }

  /**
   * The whole header of the column that goes by a name, which may leave out the header's unit.
   *
   * @since 1.1
   */
  public Optional<String> header(String name) {
    return Stream.concat(
            byName.keySet().stream().filter(name::equalsIgnoreCase),
            byName.keySet().stream().filter(header -> TableData.isHeaded(header, name)))
        .findFirst();
  }

  /**
   * The number in a column.
   *
   * @throws Problem if there is no such column, or it holds text
   */
  public double number(String name) {
    Cell cell = byName.get(byName.containsKey(name) ? name : header(name).orElse(name));
    if (cell == null) {
      throw new Problem(
          "The data have no covariate \"" + name + "\". " + Names.suggest(name, byName.keySet()));
    }
    if (cell instanceof Cell.Figure figure) {
      return figure.value();
    }
    throw new Problem(
        "The covariate \""
            + name
            + "\" must be a number in every row. Fill in or code its other entries.");
  }

  /** Some cells, followed by those of the named covariates. */
  List<Cell> after(List<String> names, Cell... first) {
    return Stream.concat(
            Stream.of(first), names.stream().map(name -> byName.getOrDefault(name, Cell.EMPTY)))
        .toList();
  }
}
