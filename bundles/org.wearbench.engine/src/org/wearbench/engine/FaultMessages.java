package org.wearbench.engine;

import java.util.Collection;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Installed;

/** Puts unexpected exceptions into words. */
final class FaultMessages {
  private FaultMessages() {}

  /** The root cause, in one line. */
  static String describe(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null) {
      return describe(cause);
    }
    String message = fault.getMessage();
    return fault.getClass().getSimpleName()
        + (message == null ? "" : " (" + message.lines().findFirst().orElse("") + ")");
  }

  /** What the user is told of a fault met while these kinds were at work. */
  static Problem problem(Throwable fault, Collection<Installed<?>> used) {
    if (fault instanceof Problem problem) {
      return problem;
    }
    if (fault instanceof OutOfMemoryError) {
      return new Problem(
          "There is not enough memory. Ask for less work, or allow more with JAVA_OPTS=-Xmx4g.");
    }
    String kinds =
        used.stream()
            .map(kind -> kind.name() + " from the plug-in " + kind.plugin())
            .distinct()
            .collect(Collectors.joining(", "));
    return new Problem(
        "The computation broke down: "
            + describe(fault)
            + "."
            + (kinds.isEmpty() ? "" : " It used " + kinds + ".")
            + " Check for extreme values; if there are none, send the study to the author.");
  }
}
