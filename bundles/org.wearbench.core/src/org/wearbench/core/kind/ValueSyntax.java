package org.wearbench.core.kind;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;

/** Reads typed values, the same in every locale. */
final class ValueSyntax {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?|Infinity)");

  private ValueSyntax() {}

  static Value parse(Parameter parameter, String text) {
    return switch (parameter.type()) {
      case NUMBER, INTEGER -> Value.Numbers.of(new double[] {number(parameter, text)});
      case LIST -> Value.Numbers.of(row(parameter, text));
      case MATRIX -> matrix(parameter, text);
      case CHOICE -> word(parameter, text, parameter.choices());
      case FLAG -> word(parameter, text, List.of("true", "false"));
      case TEXT, REFERENCE, PATHS -> new Value.Word(text);
    };
  }

  private static Value word(Parameter parameter, String text, List<String> choices) {
    if (!choices.contains(text)) {
      throw problem(parameter, text, "is not known. " + Names.suggest(text, choices));
    }
    return new Value.Word(text);
  }

  private static Value matrix(Parameter parameter, String text) {
    double[][] rows =
        Arrays.stream(text.split(";")).map(row -> row(parameter, row)).toArray(double[][]::new);
    if (Arrays.stream(rows).mapToInt(row -> row.length).distinct().count() != 1) {
      throw problem(parameter, text, "has rows of different lengths. Write a matrix as 1 2; 3 4.");
    }
    return Value.Numbers.of(rows);
  }

  private static double[] row(Parameter parameter, String text) {
    return Arrays.stream(text.strip().split("\\s+"))
        .mapToDouble(entry -> number(parameter, entry))
        .toArray();
  }

  private static double number(Parameter parameter, String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw problem(
          parameter,
          text,
          "is not a number. Write it with a decimal point and no unit or commas, as in 1250.5.");
    }
    double value = Double.parseDouble(text);
    if (!parameter.domain().contains(value)) {
      throw problem(
          parameter, text, "is out of range. It must be " + parameter.domain().describe() + ".");
    }
    if (parameter.type() == Parameter.Type.INTEGER && value != Math.rint(value)) {
      throw problem(parameter, text, "must be a whole number.");
    }
    return value;
  }

  private static Problem problem(Parameter parameter, String text, String fault) {
    return new Problem(parameter.name(), parameter.name() + " = \"" + text + "\" " + fault);
  }
}
