package org.wearbench.data.cells;

import java.util.List;

/** The trimmed cells of a row, and the line on which it starts. */
public record Row(int line, String[] cells) {
  public String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  public int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** The number of cells up to the last that is filled. */
  public int width() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  /** The first cell that is filled, or the empty text. */
  public String first() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  public boolean hasDatum() {
    for (String cell : cells) {
      if (Cells.isDatum(cell)) {
        return true;
      }
    }
    return false;
  }

  /** A column of some rows, as a row on the line of the first. */
  public static Row ofColumn(List<Row> rows, int column) {
    return new Row(
        rows.get(0).line(), rows.stream().map(row -> row.cell(column)).toArray(String[]::new));
  }
}
