package org.wearbench.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;

/** A table as CSV, with numbers in full and text that a spreadsheet will not take for a formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^[\\t\\r]|^[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

  /** CSV has no escapes. Tabs and line ends are safe within quotes. */
  private static final Pattern CONTROL =
      Pattern.compile("[" + TextPage.CONTROLS + "&&[^\\t\\r\\n]]");

  private Csv() {}

  /** The headings and the rows. */
  public static String of(Table table) {
    StringBuilder text = new StringBuilder();
    text.append(line(table.columns().stream().map(column -> quoted(Figures.heading(column)))));
    table.rows().forEach(row -> text.append(line(row.stream().map(Csv::field))));
    return text.toString();
  }

  /** The values of a result as a table, with their errors and intervals. */
  public static Table table(List<Quantity> values) {
    Table.Builder table =
        Table.builder("values", "Values")
            .column("quantity", "Quantity", "")
            .column("value", "Value", "")
            .column("unit", "Unit", "")
            .column("standardError", "Standard error", "")
            .column("error", "Error bound", "")
            .column("lower", "Lower", "")
            .column("upper", "Upper", "")
            .column("method", "Interval", "");
    Function<OptionalDouble, Cell> cell =
        number -> number.isPresent() ? Cell.of(number.getAsDouble()) : Cell.EMPTY;
    for (Quantity value : values) {
      Optional<Quantity.Interval> interval = value.interval();
      table.row(
          Cell.of(value.label()),
          Cell.of(value.value()),
          Cell.of(value.unit()),
          cell.apply(value.standardError()),
          cell.apply(value.error()),
          interval.map(range -> Cell.of(range.lower())).orElse(Cell.EMPTY),
          interval.map(range -> Cell.of(range.upper())).orElse(Cell.EMPTY),
          interval.map(range -> Cell.of(range.method())).orElse(Cell.EMPTY));
    }
    return table.build();
  }

  private static String line(Stream<String> fields) {
    return fields.collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String field(Cell cell) {
    if (cell instanceof Cell.Figure figure) {
      return figure.value() == Double.NEGATIVE_INFINITY
          ? quoted("-Infinity")
          : Digits.exact(figure.value());
    }
    return quoted(((Cell.Text) cell).text());
  }

  /**
   * Text is always quoted, since a spreadsheet set to split at semicolons would otherwise start a
   * new cell inside it.
   */
  private static String quoted(String text) {
    String shown = CONTROL.matcher(text).replaceAll(" ");
    return text.isEmpty()
        ? ""
        : Quoting.FORMAT.format((FORMULA.matcher(shown).find() ? "'" : "") + shown);
  }

  private static final class Quoting {
    static final CSVFormat FORMAT = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
  }
}
