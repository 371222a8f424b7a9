package org.wearbench.launcher;

import java.util.ArrayList;
import java.util.List;

/**
 * The arguments of {@code wearbench.cmd}, which hands them over in the environment. On its own
 * command line, {@code java.exe} would expand wildcards and lose letters outside the ANSI code
 * page.
 */
final class WindowsArguments {
  static final String VARIABLE = "WEARBENCH_ARGUMENTS";

  private WindowsArguments() {}

  /** The arguments in the environment, unless some were given directly. */
  static List<String> orElse(List<String> given) {
    String line = System.getenv(VARIABLE);
    return line == null || !given.isEmpty() ? given : split(line);
  }

  /** Splits a line by the rules of Microsoft's C runtime, which other programs quote for. */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int at = 0; at < line.length(); at++) {
      char letter = line.charAt(at);
      if (!quoted && (letter == ' ' || letter == '\t')) {
        if (begun) {
          arguments.add(argument.toString());
          argument.setLength(0);
        }
        begun = false;
      } else if (letter == '"') {
        // Before a quote, each pair of backslashes is one, and an odd one makes the quote a letter.
        argument.setLength(argument.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          argument.append('"');
        } else if (quoted && line.startsWith("\"", at + 1)) {
          argument.append(line.charAt(++at));
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else {
        argument.append(letter);
        begun = true;
      }
      backslashes = letter == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
