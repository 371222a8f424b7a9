package org.wearbench.core.kind;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;

/**
 * The value of a parameter.
 *
 * @since 1.0
 */
public sealed interface Value {
  /** The value as it is written in a study. */
  String text();

  /** A word, an id or free text. */
  record Word(String text) implements Value {}

  /** A matrix. A list is its only row, and a number its only entry. */
  record Numbers(List<List<Double>> rows) implements Value {
    /** Copies the rows. */
    public Numbers {
      rows = rows.stream().map(List::copyOf).toList();
    }

    /** A matrix with these rows. */
    public static Numbers of(double[]... rows) {
      return new Numbers(
          Arrays.stream(rows).map(row -> Arrays.stream(row).boxed().toList()).toList());
    }

    /** A copy of the entries. */
    public double[][] toArray() {
      return rows.stream()
          .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
          .toArray(double[][]::new);
    }

    @Override
    public String text() {
      return rows.stream()
          .map(row -> row.stream().map(Digits::exact).collect(Collectors.joining(" ")))
          .collect(Collectors.joining("; "));
    }
  }
}
