package org.wearbench.data;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;

/** The size of the largest data that are read. */
public final class DataLimits {
  public static final long FILE_BYTES = DataSource.MOST_BYTES;
  public static final long UNPACKED_BYTES = 1_000_000_000L;

  /** For each part of a workbook that is held in memory, such as its shared texts. */
  public static final long HELD_BYTES = 100_000_000L;

  public static final int ROWS = 30_000_000;
  public static final int COLUMNS = 100_000;
  public static final int LINE_LENGTH = 4_000_000;

  /** Different names in one column. */
  public static final int NAMES = 1_000_000;

  /** The groups of like lives that a table of counts stands for. */
  public static final int GROUPS = 1_000_000;

  /** The share of the heap that the columns may fill. Sorting them needs the rest. */
  public static final double HEAP_SHARE = 0.75;

  private DataLimits() {}

  public static Problem exceeded(String what, long limit, String unit, String remedy) {
    return new Problem(
        "source", what + " the limit of " + Digits.of(limit) + " " + unit + ". " + remedy);
  }
}
