package org.wearbench.report;

import org.wearbench.core.Digits;
import org.wearbench.core.result.Comparison;
import org.wearbench.core.result.ElementResult;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.StudyResult;

/** A study's results for a person at a terminal. */
public final class TextReport {
  private TextReport() {}

  /** The text. */
  public static String of(StudyResult study) {
    StringBuilder out = new StringBuilder(study.name()).append('\n');
    for (ElementResult element : study.elements()) {
      section(out, element.id(), element.result());
    }
    for (Comparison comparison : study.comparisons()) {
      section(out, comparison.subject() + " with " + comparison.costs(), comparison.result());
    }
    return out.toString();
  }

  private static void section(StringBuilder out, String title, Result result) {
    out.append('\n').append(title).append('\n');
    result
        .values()
        .forEach(
            value ->
                out.append("  ")
                    .append(value.name())
                    .append(' ')
                    .append(Digits.of(value.value(), 8))
                    .append(' ')
                    .append(value.unit())
                    .append('\n'));
    result
        .messages()
        .forEach(
            message ->
                out.append("  ")
                    .append(message.severity().word())
                    .append(": ")
                    .append(message.text())
                    .append('\n'));
  }
}
