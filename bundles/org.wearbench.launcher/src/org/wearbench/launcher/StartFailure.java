package org.wearbench.launcher;

import java.io.IOException;

/** Why the product cannot start, in words for its user. */
final class StartFailure extends IOException {
  private static final long serialVersionUID = 1L;

  StartFailure(String message) {
    super(message);
  }
}
