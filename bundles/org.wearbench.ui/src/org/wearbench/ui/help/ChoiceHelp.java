package org.wearbench.ui.help;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.kind.Parameter;

/**
 * The help of a choice that explains its words in turn: "How it is laid out. long: …; pairs: …".
 */
public final class ChoiceHelp {
  private ChoiceHelp() {}

  /** The general part, and then one for each word that is explained. */
  static List<String> parts(Parameter parameter) {
    if (parameter.type() != Parameter.Type.CHOICE) {
      return List.of(parameter.meaning());
    }
    String words =
        parameter.choices().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    return Stream.of(parameter.meaning().split("(?<=[.;]) (?=(?:" + words + "): )"))
        .map(part -> part.replaceFirst(";$", "."))
        .toList();
  }

  /** The general part, with that of one word. */
  public static String of(Parameter parameter, String word) {
    List<String> parts = parts(parameter);
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return parts.get(0)
        + " "
        + parts.stream()
            .skip(1)
            .filter(part -> part.startsWith(word + ": "))
            .findFirst()
            .orElse("F1 explains each choice.");
  }
}
