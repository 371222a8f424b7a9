package org.wearbench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.StudyResult;

/** How the numbers of a result are written for a person, wherever they are shown. */
public final class Figures {
  private static final int ESTIMATED_DIGITS = 4;
  private static final int COMPUTED_DIGITS = 5;
  private static final int MOST_DIGITS = 10;
  private static final int ERROR_DIGITS = 2;

  private Figures() {}

  /** The value alone, with enough digits to reach the first one of its standard error. */
  public static String value(Quantity quantity) {
    return Digits.of(quantity.value(), digits(quantity));
  }

  /** The value and its unit: "3,998 h". */
  public static String withUnit(Quantity quantity) {
    return Double.isFinite(quantity.value())
        ? (value(quantity) + " " + quantity.unit()).strip()
        : value(quantity);
  }

  /**
   * "standard error 0.0027" or "numerical error below 3e-9"; empty for a number that has neither.
   */
  public static String error(Quantity quantity) {
    return Stream.concat(
            quantity.standardError().stream()
                .mapToObj(size -> "standard error " + Digits.of(size, ERROR_DIGITS)),
            quantity.error().stream()
                .filter(bound -> bound > 0)
                .mapToObj(bound -> "numerical error below " + roundedUp(bound)))
        .collect(Collectors.joining(", "));
  }

  /** The same for a report, without a numerical error that cannot change the digits shown. */
  public static String visibleError(Quantity quantity) {
    return error(
        isVisible(quantity.error().orElse(0), quantity.value()) ? quantity : quantity.withError(0));
  }

  /** A row for a report, without an error that is too small to show in the figure before it. */
  public static List<String> visibleRow(Table table, List<Cell> row) {
    List<String> cells = new ArrayList<>(row(table, row));
    for (int i = 1; i < row.size(); i++) {
      if (isError(table.columns().get(i))
          && row.get(i) instanceof Cell.Figure error
          && row.get(i - 1) instanceof Cell.Figure figure
          && !isVisible(error.value(), figure.value())) {
        cells.set(i, "");
      }
    }
    return cells;
  }

  private static boolean isVisible(double error, double value) {
    return error > 0
        && (Double.isInfinite(error)
            || value != 0 && error >= Math.abs(value) * Math.pow(10, -COMPUTED_DIGITS));
  }

  private static boolean isError(Table.Column column) {
    return column.name().toLowerCase(Locale.ROOT).endsWith("error");
  }

  /** "0.0239 to 0.0346 (95 % profile likelihood)"; empty without an interval. */
  public static String interval(Quantity quantity) {
    int digits = Math.max(ESTIMATED_DIGITS, digits(quantity) - 1);
    return quantity
        .interval()
        .map(
            range ->
                Digits.of(range.lower(), digits)
                    + " to "
                    + Digits.of(range.upper(), digits)
                    + " ("
                    + range.method()
                    + ")")
        .orElse("");
  }

  /** An entry of a table. */
  public static String cell(Cell cell) {
    return cell instanceof Cell.Figure figure
        ? Digits.of(figure.value(), COMPUTED_DIGITS)
        : ((Cell.Text) cell).text();
  }

  /**
   * The entries of a row. Those of a column whose key ends in "error" have the few digits of an
   * error.
   */
  public static List<String> row(Table table, List<Cell> row) {
    return IntStream.range(0, row.size())
        .mapToObj(column -> cell(table.columns().get(column), row.get(column)))
        .toList();
  }

  /** An entry of a column. */
  public static String cell(Table.Column column, Cell cell) {
    return cell instanceof Cell.Figure figure && isError(column)
        ? Digits.of(figure.value(), ERROR_DIGITS)
        : cell(cell);
  }

  /** A column's label with its unit: "Age (h)". */
  public static String heading(Table.Column column) {
    return Axis.of(column.label(), column.unit()).caption();
  }

  /** Whether a column holds numbers, and so is set flush right. */
  public static boolean numeric(Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Cell.Figure);
  }

  /** An element's name, and what it is: "wear (gamma process)". */
  public static String title(ElementInfo element) {
    String id =
        element.label().equals(element.id()) || element.id().equals(element.kind())
            ? ""
            : element.id() + ", ";
    return element.label() + " (" + id + (element.kind() + " " + element.type()).strip() + ")";
  }

  /** What a comparison ranks. */
  public static String title(Comparison comparison, StudyResult study) {
    UnaryOperator<String> label =
        id -> study.element(id).map(found -> found.element().label()).orElse(id);
    return "Policies for "
        + label.apply(comparison.subject())
        + ", with the costs \""
        + label.apply(comparison.costs())
        + "\"";
  }

  private static int digits(Quantity quantity) {
    double error = quantity.standardError().orElse(0);
    if (error == 0) {
      return COMPUTED_DIGITS;
    }
    double needed = Math.ceil(Math.log10(Math.abs(quantity.value()) / error)) + 1;
    return needed > ESTIMATED_DIGITS ? (int) Math.min(MOST_DIGITS, needed) : ESTIMATED_DIGITS;
  }

  private static String roundedUp(double bound) {
    return Digits.of(
        Double.isFinite(bound)
            ? BigDecimal.valueOf(bound).round(new MathContext(1, RoundingMode.UP)).doubleValue()
            : bound);
  }
}
