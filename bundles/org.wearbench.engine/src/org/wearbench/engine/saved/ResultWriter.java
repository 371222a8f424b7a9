package org.wearbench.engine.saved;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.Spec;
import org.wearbench.model.Tags;

/** Writes a result as tags with readable numbers, which read back exactly. */
public final class ResultWriter {
  private ResultWriter() {}

  public static List<Spec> write(Result result) {
    return Stream.of(
            result.values().stream().map(ResultWriter::value),
            result.messages().stream()
                .map(
                    message ->
                        tag(
                            "message",
                            List.of(),
                            message.text(),
                            "severity",
                            message.severity().word(),
                            "key",
                            message.key(),
                            "field",
                            message.field())),
            result.tables().stream().map(ResultWriter::table),
            result.charts().stream().map(ResultWriter::chart))
        .flatMap(tags -> tags)
        .toList();
  }

  /** A tag with attributes given as name, value, name, value. Empty ones are left out. */
  static Spec tag(String name, List<Spec> children, String text, String... attributes) {
    Map<String, String> set = new LinkedHashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        set.put(attributes[i], Tags.writable(attributes[i + 1]));
      }
    }
    return new Spec(name, set, children, text.isBlank() ? "" : Tags.writable(text), 0);
  }

  /** Texts in quotes, separated by spaces. */
  static String texts(List<String> texts) {
    return cells(texts.stream().map(Cell::of).toList());
  }

  private static Spec leaf(String name, String... attributes) {
    return tag(name, List.of(), "", attributes);
  }

  private static Spec value(Quantity value) {
    Optional<Quantity.Interval> interval = value.interval();
    return leaf(
        "value",
        "name",
        value.name(),
        "value",
        Digits.exact(value.value()),
        "unit",
        value.unit(),
        "standardError",
        number(value.standardError()),
        "simulated",
        value.simulated() ? "true" : "",
        "error",
        number(value.error()),
        "lower",
        interval.map(range -> Digits.exact(range.lower())).orElse(""),
        "upper",
        interval.map(range -> Digits.exact(range.upper())).orElse(""),
        "interval",
        interval.map(Quantity.Interval::method).orElse(""),
        "label",
        value.label());
  }

  private static Spec table(Table table) {
    return tag(
        "table",
        Stream.concat(
                table.columns().stream()
                    .map(
                        column ->
                            leaf(
                                "column",
                                "name",
                                column.name(),
                                "label",
                                column.label(),
                                "unit",
                                column.unit())),
                table.rows().stream().map(row -> tag("row", List.of(), cells(row))))
            .toList(),
        "",
        "name",
        table.name(),
        "title",
        table.title());
  }

  /** The tag of a chart. */
  public static Spec chart(Chart chart) {
    return tag(
        "chart",
        Stream.concat(
                Stream.of(axis("x", chart.x()), axis("y", chart.y())),
                chart.layers().stream().map(ResultWriter::layer))
            .toList(),
        "",
        "name",
        chart.name(),
        "title",
        chart.title());
  }

  private static Spec axis(String name, Axis axis) {
    return tag(
        name,
        List.of(),
        texts(axis.categories()),
        "title",
        axis.title(),
        "unit",
        axis.unit(),
        "scale",
        word(axis.scale()));
  }

  private static Spec layer(Layer layer) {
    if (layer instanceof Layer.Series series) {
      return leaf(
          "series",
          "name",
          layer.name(),
          "style",
          word(series.style()),
          "x",
          numbers(series.x()),
          "y",
          numbers(series.y()));
    }
    if (layer instanceof Layer.Band band) {
      return leaf(
          "band",
          "name",
          layer.name(),
          "x",
          numbers(band.x()),
          "lower",
          numbers(band.lower()),
          "upper",
          numbers(band.upper()));
    }
    if (layer instanceof Layer.Bars bars) {
      return leaf("bars", "name", layer.name(), "heights", numbers(bars.heights()));
    }
    if (layer instanceof Layer.Surface map) {
      return tag(
          "surface",
          Stream.concat(
                  Stream.of(axis("z", map.scale())),
                  Arrays.stream(map.z()).map(row -> tag("row", List.of(), numbers(row))))
              .toList(),
          "",
          "name",
          layer.name(),
          "x",
          numbers(map.x()),
          "y",
          numbers(map.y()));
    }
    Layer.Box box = (Layer.Box) layer;
    return leaf(
        "box",
        "name",
        layer.name(),
        "label",
        box.label(),
        "x",
        numbers(box.left(), box.right()),
        "y",
        numbers(box.bottom(), box.top()));
  }

  private static String cells(List<Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Cell.Figure figure
                    ? Digits.exact(figure.value())
                    : '"' + ((Cell.Text) cell).text().replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(" "));
  }

  private static String numbers(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Digits::exact).collect(Collectors.joining(" "));
  }

  private static String number(OptionalDouble number) {
    return numbers(number.stream().toArray());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
