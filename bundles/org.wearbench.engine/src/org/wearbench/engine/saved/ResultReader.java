package org.wearbench.engine.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.Spec;

/** Reads what {@link ResultWriter} wrote. Tags of later versions are passed over. */
public final class ResultReader {
  private ResultReader() {}

  /** The result in a tag; if that is damaged, a failed one that says so. */
  static Result read(Spec saved) {
    try {
      return new Result(
          saved.children("value").stream().map(ResultReader::value).toList(),
          saved.children("table").stream().map(ResultReader::table).toList(),
          saved.children("chart").stream().map(ResultReader::chart).toList(),
          saved.children("message").stream().map(ResultReader::message).toList());
    } catch (IllegalArgumentException
        | ArithmeticException
        | IndexOutOfBoundsException
        | NoSuchElementException damage) {
      return Result.of(
          List.of(
              Message.of(
                  new Problem(
                      "The result saved on line "
                          + saved.line()
                          + " is damaged and cannot be shown. Run the study again."))));
    }
  }

  /** An attribute as it stands, or the empty text. */
  public static String text(Spec tag, String attribute) {
    return tag.attributes().getOrDefault(attribute, "");
  }

  /** The entries of a list in which texts are quoted and numbers are bare. */
  public static List<String> tokens(String list) {
    List<String> tokens = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= list.length(); i++) {
      if (i == list.length() || !quoted && Character.isWhitespace(list.charAt(i))) {
        if (i > start) {
          tokens.add(list.substring(start, i));
        }
        start = i + 1;
      } else if (list.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return tokens;
  }

  static List<String> texts(String list) {
    return tokens(list).stream().map(ResultReader::unquoted).toList();
  }

  private static String unquoted(String token) {
    return token.length() > 1 && token.startsWith("\"")
        ? token.substring(1, token.length() - 1).replace("\"\"", "\"")
        : token;
  }

  private static Message message(Spec tag) {
    Message message =
        new Message(
            constant(Message.Severity.class, text(tag, "severity")),
            tag.text(),
            text(tag, "field"));
    return tag.attribute("key").map(message::withKey).orElse(message);
  }

  private static Quantity value(Spec tag) {
    return new Quantity(
        text(tag, "name"),
        text(tag, "label"),
        text(tag, "unit"),
        Double.parseDouble(text(tag, "value")),
        Arrays.stream(numbers(tag, "standardError")).findFirst(),
        Arrays.stream(numbers(tag, "error")).findFirst(),
        tag.attribute("lower")
            .map(
                lower ->
                    new Quantity.Interval(
                        Double.parseDouble(lower),
                        Double.parseDouble(text(tag, "upper")),
                        text(tag, "interval"))),
        text(tag, "simulated").equals("true"));
  }

  private static Table table(Spec tag) {
    return new Table(
        text(tag, "name"),
        text(tag, "title"),
        tag.children("column").stream()
            .map(
                column ->
                    new Table.Column(
                        text(column, "name"), text(column, "label"), text(column, "unit")))
            .toList(),
        tag.children("row").stream()
            .map(
                row ->
                    tokens(row.text()).stream()
                        .map(
                            token ->
                                token.startsWith("\"")
                                    ? Cell.of(unquoted(token))
                                    : Cell.of(Double.parseDouble(token)))
                        .toList())
            .toList());
  }

  private static Chart chart(Spec tag) {
    return new Chart(
        text(tag, "name"),
        text(tag, "title"),
        axis(tag, "x"),
        axis(tag, "y"),
        tag.children().stream().flatMap(ResultReader::layer).toList());
  }

  private static Axis axis(Spec parent, String name) {
    Spec tag = parent.child(name).orElseThrow();
    return new Axis(
        text(tag, "title"),
        text(tag, "unit"),
        constant(Axis.Scale.class, text(tag, "scale")),
        texts(tag.text()));
  }

  private static Stream<Layer> layer(Spec tag) {
    String name = text(tag, "name");
    double[] x = numbers(tag, "x");
    double[] y = numbers(tag, "y");
    return switch (tag.tag()) {
      case "series" ->
          Stream.of(new Layer.Series(name, constant(Layer.Style.class, text(tag, "style")), x, y));
      case "band" ->
          Stream.of(new Layer.Band(name, x, numbers(tag, "lower"), numbers(tag, "upper")));
      case "bars" -> Stream.of(new Layer.Bars(name, numbers(tag, "heights")));
      case "surface" ->
          Stream.of(
              new Layer.Surface(
                  name,
                  axis(tag, "z"),
                  x,
                  y,
                  tag.children("row").stream()
                      .map(row -> numbers(row.text()))
                      .toArray(double[][]::new)));
      case "box" -> Stream.of(new Layer.Box(name, text(tag, "label"), x[0], x[1], y[0], y[1]));
      default -> Stream.empty();
    };
  }

  private static double[] numbers(Spec tag, String attribute) {
    return numbers(text(tag, attribute));
  }

  private static double[] numbers(String list) {
    return tokens(list).stream().mapToDouble(Double::parseDouble).toArray();
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }
}
