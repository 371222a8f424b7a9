package org.wearbench.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.data.Rows;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;
import org.wearbench.report.Csv;
import org.wearbench.report.Figures;
import org.wearbench.report.NumberStyle;
import org.wearbench.ui.preferences.StudyPreferences;

/**
 * A table as it is read on screen.
 *
 * @param row the entries of a row, which are made only when they are in sight
 * @param texts the same as they are written
 * @param export the same with every digit, for a spreadsheet
 */
public record DisplayTable(
    String title,
    List<String> headings,
    int size,
    IntFunction<List<Cell>> row,
    IntFunction<List<String>> texts,
    Supplier<Table> export) {
  static DisplayTable of(Table table) {
    NumberStyle style = StudyPreferences.numbers();
    return new DisplayTable(
        table.title(),
        table.columns().stream().map(Figures::heading).toList(),
        table.rows().size(),
        table.rows()::get,
        index ->
            IntStream.range(0, table.columns().size())
                .mapToObj(
                    column ->
                        style.cell(
                            table.columns().get(column), table.rows().get(index).get(column)))
                .toList(),
        () -> table);
  }

  /** The rows of a dataset, with their numbers as they were read. */
  public static DisplayTable of(String title, Rows rows, Units units) {
    List<Table.Column> columns =
        rows.columns().stream()
            .map(
                column ->
                    new Table.Column(column.name(), column.label(), units.expand(column.unit())))
            .toList();
    IntFunction<List<Cell>> row =
        index ->
            IntStream.range(0, rows.columns().size())
                .mapToObj(column -> rows.cell(index, column))
                .toList();
    return new DisplayTable(
        title,
        columns.stream().map(Figures::heading).toList(),
        rows.size(),
        row,
        index ->
            row.apply(index).stream()
                .map(
                    cell ->
                        cell instanceof Cell.Figure figure
                            ? Digits.exact(figure.value())
                            : Figures.cell(cell))
                .toList(),
        () ->
            new Table(
                "data", title, columns, IntStream.range(0, rows.size()).mapToObj(row).toList()));
  }

  /**
   * Values with their intervals and errors. A method that all the intervals share heads their
   * column.
   */
  static DisplayTable of(List<Quantity> values) {
    List<String> methods =
        values.stream()
            .flatMap(value -> value.interval().stream())
            .map(Quantity.Interval::method)
            .distinct()
            .toList();
    Map<String, Function<Quantity, String>> columns = new LinkedHashMap<>();
    columns.put("Quantity", Quantity::label);
    NumberStyle style = StudyPreferences.numbers();
    columns.put("Value", style::value);
    if (methods.size() == 1) {
      columns.put(
          methods.get(0), value -> style.interval(value).replace(" (" + methods.get(0) + ")", ""));
    } else if (!methods.isEmpty()) {
      columns.put("Interval", style::interval);
    }
    if (values.stream().anyMatch(value -> !Figures.error(value).isEmpty())) {
      columns.put("Precision", style::error);
    }
    IntFunction<List<String>> texts =
        index -> columns.values().stream().map(column -> column.apply(values.get(index))).toList();
    return new DisplayTable(
        "Values",
        List.copyOf(columns.keySet()),
        values.size(),
        index -> texts.apply(index).stream().map(Cell::of).toList(),
        texts,
        () -> Csv.table(values));
  }
}
