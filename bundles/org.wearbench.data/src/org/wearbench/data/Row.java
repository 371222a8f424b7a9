package org.wearbench.data;

/** The trimmed cells of a row, and the line on which it starts. */
record Row(int line, String[] cells) {
  String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** The number of cells up to the last that is filled. */
  int width() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  /** The first cell that is filled, or the empty text. */
  String first() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  boolean hasDatum() {
    for (String cell : cells) {
      if (Cells.isDatum(cell)) {
        return true;
      }
    }
    return false;
  }
}
