package org.wearbench.model;

import java.io.IOException;

/**
 * A study that cannot be read or saved. Its message names the line, where there is one, and the
 * remedy.
 */
public final class DocumentException extends IOException {
  private static final long serialVersionUID = 1L;
  private final int line;

  /** A fault at a line, or at 0 for the file as a whole. */
  public DocumentException(int line, String message) {
    super(line > 0 ? "Line " + line + ": " + message : message);
    this.line = line;
  }

  /** The line at fault, or 0. */
  public int line() {
    return line;
  }
}
