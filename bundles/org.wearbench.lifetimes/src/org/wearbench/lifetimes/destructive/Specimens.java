package org.wearbench.lifetimes.destructive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.result.Cell;

/** The rows of a destructive test, gathered by age and conditions. */
final class Specimens {
  /** How a value bounds the true one. */
  enum Censoring {
    EXACT,
    RIGHT,
    LEFT
  }

  /** One specimen's value, on the model's scale. */
  record Measurement(double value, Censoring censoring, int row) {}

  /**
   * The specimens of one age and one set of conditions.
   *
   * @param terms those of the acceleration model
   * @param all their values, with each bound taken as one
   * @param exact the values that are not censored
   */
  record Batch(
      double time,
      double[] terms,
      Covariates conditions,
      List<Measurement> measurements,
      StatisticalSummary all,
      StatisticalSummary exact) {}

  private record Row(double time, Measurement measurement, Covariates conditions) {}

  private final TableData table;
  private final int valueColumn;
  private final AccelerationModel acceleration;
  private final List<Batch> batches = new ArrayList<>();
  private final int count;

  /**
   * Reads the columns that some values name.
   *
   * @throws Problem naming the cell that cannot be used
   */
  Specimens(Dataset data, Values values) {
    table = data.require(TableData.class, "table");
    valueColumn = column(table, values, "value");
    List<Row> rows =
        IntStream.range(0, table.rows().size()).mapToObj(i -> row(table, i, values)).toList();
    count = rows.size();
    // Conditions do not matter at age 0, where they are often left blank.
    List<Covariates> aged =
        rows.stream().filter(row -> row.time() > 0).map(Row::conditions).toList();
    if (aged.isEmpty()) {
      throw new Problem(
          "dataset", "No specimen was aged. Add some that were measured after time 0.");
    }
    acceleration = new AccelerationModel(aged, row -> 1, values);
    Map<double[], List<Row>> alike = new TreeMap<>(Arrays::compare);
    for (Row row : rows) {
      double[] terms =
          row.time() > 0 ? acceleration.terms(row.conditions()) : new double[acceleration.size()];
      alike
          .computeIfAbsent(
              DoubleStream.concat(Arrays.stream(terms), DoubleStream.of(row.time())).toArray(),
              any -> new ArrayList<>())
          .add(row);
    }
    alike.forEach((key, own) -> batches.add(batch(Arrays.copyOf(key, key.length - 1), own)));
  }

  private static Batch batch(double[] terms, List<Row> rows) {
    List<Measurement> sorted =
        rows.stream()
            .map(Row::measurement)
            .sorted(
                Comparator.comparingDouble(Measurement::value)
                    .thenComparing(Measurement::censoring))
            .toList();
    return new Batch(
        rows.get(0).time(),
        terms,
        rows.get(0).conditions(),
        sorted,
        summary(sorted.stream()),
        summary(sorted.stream().filter(each -> each.censoring() == Censoring.EXACT)));
  }

  private static StatisticalSummary summary(Stream<Measurement> measurements) {
    SummaryStatistics summary = new SummaryStatistics();
    measurements.forEach(each -> summary.addValue(each.value()));
    return summary.getSummary();
  }

  private static Row row(TableData table, int row, Values values) {
    int timeColumn = column(table, values, "time");
    int valueColumn = column(table, values, "value");
    double time = table.number(row, timeColumn);
    double value = table.number(row, valueColumn);
    if (time < 0) {
      throw wrong(
          table, row, timeColumn, "an age cannot be negative. Correct it or remove the row.");
    }
    if (values.flag("logValue") && value <= 0) {
      throw wrong(
          table, row, valueColumn, "it has no logarithm. Correct it, or set logValue to false.");
    }
    Map<String, Cell> conditions = new HashMap<>();
    for (int column = 0; column < table.headers().size(); column++) {
      conditions.put(table.headers().get(column), table.rows().get(row).get(column));
    }
    return new Row(
        time + 0.0,
        new Measurement(
            values.flag("logValue") ? Math.log(value) : value, censoring(table, row, values), row),
        new Covariates(conditions));
  }

  private static Censoring censoring(TableData table, int row, Values values) {
    OptionalInt column =
        values.has("event")
            ? OptionalInt.of(column(table, values, "event"))
            : table.find("event", "censoring");
    String word =
        column.isPresent() ? table.text(row, column.getAsInt()).toLowerCase(Locale.ROOT) : "";
    return switch (word.replaceFirst("[ -]?censored$", "")) {
      case "exact" -> Censoring.EXACT;
      case "right" -> Censoring.RIGHT;
      case "left" -> Censoring.LEFT;
      default -> {
        if (!word.isEmpty()) {
          throw wrong(
              table,
              row,
              column.getAsInt(),
              "write exact, right where the true value is higher, or left where it is lower.");
        }
        yield Censoring.EXACT;
      }
    };
  }

  private static int column(TableData table, Values values, String parameter) {
    String name = values.text(parameter);
    return table
        .find(name)
        .orElseThrow(
            () ->
                new Problem(
                    parameter,
                    "The table has no column \""
                        + name
                        + "\" for "
                        + parameter
                        + ". "
                        + Names.suggest(name, table.headers())));
  }

  private static Problem wrong(TableData table, int row, int column, String why) {
    return new Problem(
        "dataset",
        "Line "
            + table.lines()[row]
            + ", column \""
            + table.headers().get(column)
            + "\", holds \""
            + table.text(row, column)
            + "\": "
            + why);
  }

  /** The same specimens, each with another value on the scale of the data. */
  TableData with(ToDoubleFunction<Batch> value) {
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    for (Batch batch : batches) {
      for (Measurement each : batch.measurements()) {
        List<Cell> cells = new ArrayList<>(rows.get(each.row()));
        cells.set(valueColumn, Cell.of(value.applyAsDouble(batch)));
        rows.set(each.row(), cells);
      }
    }
    return new TableData(table.headers(), rows, table.lines());
  }

  AccelerationModel acceleration() {
    return acceleration;
  }

  /** The batches, in an order that does not depend on that of the rows. */
  List<Batch> batches() {
    return batches;
  }

  /** The number of specimens. */
  int count() {
    return count;
  }
}
