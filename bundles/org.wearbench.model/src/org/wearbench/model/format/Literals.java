package org.wearbench.model.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;

/** Converts between the text of a study and typed values. Text that is no such value gives none. */
public final class Literals {
  private static final Parameter NUMBER =
      Parameter.number("", "", "")
          .in(Domain.closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));

  private Literals() {}

  /** The value of a type that some text spells. */
  public static Optional<?> value(EDataType type, String text) {
    Class<?> held = type.getInstanceClass();
    if (type instanceof EEnum words) {
      return Optional.ofNullable(words.getEEnumLiteralByLiteral(text.strip()))
          .map(EEnumLiteral::getInstance);
    }
    if (held == Double.class) {
      return number(text);
    }
    if (held == Integer.class || held == Long.class) {
      return whole(text, held == Long.class);
    }
    if (held == Boolean.class) {
      return Optional.of(text.strip())
          .filter(word -> word.matches("true|false"))
          .map("true"::equals);
    }
    return held == double[].class ? numbers(text) : Optional.of(text);
  }

  /** One number, as the engine would read it. */
  public static Optional<Double> number(String text) {
    try {
      NUMBER.parse(text);
      return Optional.of(Double.valueOf(text.strip()));
    } catch (Problem notANumber) {
      return Optional.empty();
    }
  }

  /** Numbers with spaces between them. */
  public static Optional<double[]> numbers(String text) {
    String[] words = text.isBlank() ? new String[0] : text.strip().split("\\s+");
    double[] numbers =
        Arrays.stream(words).flatMap(word -> number(word).stream()).mapToDouble(x -> x).toArray();
    return numbers.length == words.length ? Optional.of(numbers) : Optional.empty();
  }

  /** A value as a study writes it. Numbers read back exactly. */
  public static String text(Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Digits::exact).collect(Collectors.joining(" "));
    }
    return value instanceof Double number ? Digits.exact(number) : String.valueOf(value);
  }

  private static Optional<?> whole(String text, boolean wide) {
    try {
      return number(text)
          .map(valid -> new BigDecimal(text.strip()))
          .map(exact -> wide ? (Object) exact.longValueExact() : (Object) exact.intValueExact());
    } catch (ArithmeticException | NumberFormatException notWhole) {
      return Optional.empty();
    }
  }
}
