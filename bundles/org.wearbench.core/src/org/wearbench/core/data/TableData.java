package org.wearbench.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Cell;

/**
 * Named columns, in the order of the file, for kinds whose data have a shape of their own.
 *
 * @param lines the line of each row in its file
 * @since 1.0
 */
public record TableData(List<String> headers, List<List<Cell>> rows, int[] lines)
    implements Dataset {
  @Override
  public String kind() {
    return "table";
  }

  /**
   * The index of the first of these headers that the table has, ignoring case and a unit in
   * brackets.
   */
  public OptionalInt find(String... names) {
    return Arrays.stream(names)
        .flatMapToInt(
            name -> IntStream.range(0, headers.size()).filter(i -> isHeaded(headers.get(i), name)))
        .findFirst();
  }

  /**
   * The index of a column that must be there, under any of these headers.
   *
   * @throws Problem if it is not
   */
  public int column(String... names) {
    return find(names)
        .orElseThrow(
            () ->
                new Problem(
                    "dataset",
                    "The table needs a column headed \""
                        + names[0]
                        + "\". It has: "
                        + String.join(", ", headers)
                        + "."));
  }

  /**
   * The number at a place.
   *
   * @throws Problem naming the line and column, if it is not one
   */
  public double number(int row, int column) {
    if (rows.get(row).get(column) instanceof Cell.Figure figure) {
      return figure.value();
    }
    throw new Problem(
        "dataset",
        "Line "
            + lines[row]
            + ", column \""
            + headers.get(column)
            + "\": \""
            + text(row, column)
            + "\" is not a number. Correct it or remove the row.");
  }

  /** The entry at a place, as text. */
  public String text(int row, int column) {
    Cell cell = rows.get(row).get(column);
    return cell instanceof Cell.Figure figure
        ? Digits.exact(figure.value())
        : ((Cell.Text) cell).text();
  }

  @Override
  public Rows asRows() {
    return Rows.of(Rows.columns(headers), rows.size(), rows::get);
  }

  /** Whether a header such as "Time (h)" has a name such as "time". */
  static boolean isHeaded(String header, String name) {
    return header.equalsIgnoreCase(name)
        || header.replaceFirst(" ?[,(\\[].*", "").equalsIgnoreCase(name);
  }

  @Override
  public int lineOf(int row) {
    return lines[row];
  }

  @Override
  public Optional<Dataset> keeping(IntPredicate row) {
    int[] kept = IntStream.range(0, rows.size()).filter(row).toArray();
    return Optional.of(
        new TableData(
            headers,
            new RowList<>(kept.length, i -> rows.get(kept[i])),
            Arrays.stream(kept).map(i -> lines[i]).toArray()));
  }
}
