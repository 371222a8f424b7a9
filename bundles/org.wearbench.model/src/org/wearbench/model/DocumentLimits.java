package org.wearbench.model;

/** The size of the largest study that opens. Each limit keeps it within a heap of 512 MB. */
public final class DocumentLimits {
  /** The length of the file. */
  public static final int BYTES = 50_000_000;

  /** Elements that each refer to the next. */
  public static final int CHAIN = 100;

  /** Tags inside one another. */
  static final int DEPTH = 32;

  /** Tags, attributes and comments together. */
  static final int NODES = 1_000_000;

  /** Attributes of one tag. */
  static final int ATTRIBUTES = 200;

  /** Tags directly inside the study. */
  static final int ELEMENTS = 10_000;

  private DocumentLimits() {}

  static DocumentException tooLong() {
    return new DocumentException(
        0,
        "The study is larger than the limit of "
            + BYTES / 1_000_000
            + " MB. Keep its rows in a data file, and name that with source=\"…\".");
  }
}
