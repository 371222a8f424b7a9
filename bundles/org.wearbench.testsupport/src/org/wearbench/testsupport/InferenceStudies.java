package org.wearbench.testsupport;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.numerics.RandomStream;

/** Pieces of the studies that these tests run. */
public final class InferenceStudies {
  private InferenceStudies() {}

  /** Parameters, from pairs of a name and a value. An empty value leaves it to be found. */
  public static String parameters(Object... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i ->
                "<parameter name='"
                    + pairs[2 * i]
                    + (pairs[2 * i + 1].equals("") ? "" : "' value='" + pairs[2 * i + 1])
                    + "'/>")
        .collect(Collectors.joining());
  }

  /** The dataset {@code data}, from a public file. */
  public static String shared(String file, String kind) {
    return "<dataset id='data' kind='" + kind + "' source='" + Studies.data(file) + "'/>";
  }

  /** A dataset of readings, from lines of unit, time and value. */
  public static String readings(String id, String rows) {
    return "<dataset id='" + id + "' kind='degradation'>unit,time,value\n" + rows + "</dataset>";
  }

  /** The process {@code wear}, fitted to {@code data}, and its component {@code unit}. */
  public static String fitted(String kind, String inside, double threshold) {
    return "<process id='wear' kind='"
        + kind
        + "' dataset='data'>"
        + inside
        + "</process><component id='unit' process='wear' threshold='"
        + threshold
        + "'/>";
  }

  /**
   * A power law fitted to one path, with its times multiplied and its levels divided by a factor.
   */
  public static String powerLaw(double factor, String estimator) {
    return readings(
            "data",
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        "A,"
                            + i * factor
                            + ","
                            + (Math.pow(i, 1.4) + 0.3 * Math.sin(3 * i)) / factor)
                .collect(Collectors.joining("\n")))
        + fitted("gamma", parameters("exponent", "") + estimator, 40 / factor);
  }

  public static String estimator(String kind, Object... pairs) {
    return "<estimator kind='" + kind + "'>" + parameters(pairs) + "</estimator>";
  }

  public static String analysis(String id, String kind, String attributes, Object... pairs) {
    return "<analysis id='"
        + id
        + "' kind='"
        + kind
        + "' "
        + attributes
        + ">"
        + parameters(pairs)
        + "</analysis>";
  }

  /**
   * Rows for units that start at 0 and are read 16 times, 250 apart, as the lasers were. Each unit
   * draws the law of its step, by index.
   */
  public static String simulated(
      int units, RandomStream random, Function<RandomStream, IntToDoubleFunction> unit) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < units; i++) {
      IntToDoubleFunction step = unit.apply(random);
      double level = 0;
      for (int reading = 0; reading <= 16; reading++) {
        level += reading == 0 ? 0 : step.applyAsDouble(reading);
        rows.append('U')
            .append(i)
            .append(',')
            .append(250 * reading)
            .append(',')
            .append(level)
            .append('\n');
      }
    }
    return rows.toString();
  }

  public static String text(Studies study, String id, String table, int row, String column) {
    return ((Cell.Text) study.ok(id).table(table).orElseThrow().cell(row, column)).text();
  }

  public static Quantity.Interval interval(Studies study, String id, String name) {
    return study.quantity(id, name).interval().orElseThrow();
  }
}
