package org.wearbench.core.result;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Units;

/**
 * Rows of numbers and text.
 *
 * @param name its key in JSON
 * @since 1.0
 */
public record Table(String name, String title, List<Column> columns, List<List<Cell>> rows) {
  /** A column: its key in JSON, its heading, and the template of its unit. */
  public record Column(String name, String label, String unit) {}

  /** Copies the lists, and checks that every row is as wide as the headings. */
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("a row of the table " + name + " has the wrong width");
      }
    }
  }

  /** Starts a table. */
  public static Builder builder(String name, String title) {
    return new Builder(name, title);
  }

  /** The entry of a row in the column of this name. */
  public Cell cell(int row, String column) {
    int place = 0;
    while (place < columns.size() && !columns.get(place).name().equals(column)) {
      place++;
    }
    return rows.get(row).get(place);
  }

  Table in(Units units) {
    return new Table(
        name,
        title,
        columns.stream()
            .map(column -> new Column(column.name, column.label, units.expand(column.unit)))
            .toList(),
        rows);
  }

  /** Collects columns, then rows. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    private Builder(String name, String title) {
      this.name = name;
      this.title = title;
    }

    /** Adds a column. */
    public Builder column(String key, String label, String unit) {
      columns.add(new Column(key, label, unit));
      return this;
    }

    /** Adds a row. */
    public Builder row(Cell... cells) {
      rows.add(List.of(cells));
      return this;
    }

    /** Adds a row of numbers. */
    public Builder row(double... numbers) {
      return row(cells(0, numbers));
    }

    /** Adds a row of numbers under a heading. */
    public Builder row(String heading, double... numbers) {
      Cell[] cells = cells(1, numbers);
      cells[0] = Cell.of(heading);
      return row(cells);
    }

    private static Cell[] cells(int first, double[] numbers) {
      Cell[] cells = new Cell[first + numbers.length];
      for (int i = 0; i < numbers.length; i++) {
        cells[first + i] = Cell.of(numbers[i]);
      }
      return cells;
    }

    /** The table. */
    public Table build() {
      return new Table(name, title, columns, rows);
    }
  }
}
