package org.wearbench.data.columns;

import org.wearbench.core.Problem;

/** Collects the cells of one column, compactly. */
public interface Column {
  /** Its place in a row, counted from 0. */
  int index();

  /**
   * Adds the next cell.
   *
   * @throws Problem if it does not belong here
   */
  void add(String cell, int line);

  /** The memory that a cell takes. */
  int bytes();
}
