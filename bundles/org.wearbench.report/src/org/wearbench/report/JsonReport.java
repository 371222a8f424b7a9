package org.wearbench.report;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** The results of a study as JSON. An infinite number is the string "Infinity" or "-Infinity". */
public final class JsonReport {
  private final JsonWriter json;

  private JsonReport(JsonWriter json) {
    this.json = json;
  }

  /** Writes one object and a line end. */
  public static void write(StudyResult study, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(new ControlEscaper(out));
    json.setIndent(" ");
    new JsonReport(json).study(study);
    out.write('\n');
    out.flush();
  }

  private interface Item<T> {
    void write(T item) throws IOException;
  }

  private void study(StudyResult study) throws IOException {
    json.beginObject().name("study").value(study.name()).name("seed").value(study.seed());
    json.name("timeUnit").value(study.units().time()).name("currency").value(study.units().money());
    array("recommendation", study.recommendation(), json::value);
    objects("results", study.elements(), ElementResult::id, this::element);
    array("comparisons", study.comparisons(), this::comparison);
    array("messages", study.messages(), this::message);
    json.endObject();
  }

  private void element(ElementResult element) throws IOException {
    json.name("type")
        .value(element.element().type())
        .name("kind")
        .value(element.element().kind())
        .name("name")
        .value(element.element().label());
    result(element.result());
    json.name("fingerprint").value(element.fingerprint()).name("seed").value(element.seed());
    array("versions", element.versions(), json::value);
  }

  private void comparison(Comparison comparison) throws IOException {
    json.beginObject()
        .name("subject")
        .value(comparison.subject())
        .name("costs")
        .value(comparison.costs());
    array("policies", comparison.policies(), json::value);
    result(comparison.result());
    json.endObject();
  }

  private void result(Result result) throws IOException {
    json.name("status").value(result.failed() ? "failed" : "ok");
    objects("values", result.values(), Quantity::name, this::quantity);
    objects("tables", result.tables(), Table::name, this::table);
    objects("charts", result.charts(), Chart::name, this::chart);
    array("messages", result.messages(), this::message);
  }

  private void quantity(Quantity quantity) throws IOException {
    number("value", quantity.value());
    if (quantity.standardError().isPresent()) {
      number("standardError", quantity.standardError().getAsDouble());
    }
    if (quantity.error().isPresent()) {
      number("error", quantity.error().getAsDouble());
    }
    for (Quantity.Interval interval : quantity.interval().stream().toList()) {
      number("lower", interval.lower());
      number("upper", interval.upper());
      json.name("method").value(interval.method());
    }
    json.name("label").value(quantity.label()).name("unit").value(quantity.unit());
  }

  private void message(Message message) throws IOException {
    json.beginObject()
        .name("severity")
        .value(message.severity().word())
        .name("key")
        .value(message.key())
        .name("text")
        .value(message.text());
    if (!message.field().isEmpty()) {
      json.name("field").value(message.field());
    }
    json.endObject();
  }

  private void table(Table table) throws IOException {
    json.name("title").value(table.title());
    array(
        "columns",
        table.columns(),
        column ->
            json.beginObject()
                .name("name")
                .value(column.name())
                .name("label")
                .value(column.label())
                .name("unit")
                .value(column.unit())
                .endObject());
    array(
        "rows",
        table.rows(),
        row ->
            json.jsonValue(
                oneLine(
                    row.stream()
                        .map(
                            cell ->
                                cell instanceof Cell.Figure figure
                                    ? literal(figure.value())
                                    : new JsonPrimitive(Figures.cell(cell)).toString()))));
  }

  private void chart(Chart chart) throws IOException {
    json.name("title").value(chart.title());
    axis("x", chart.x());
    axis("y", chart.y());
    array("layers", chart.layers(), this::layer);
  }

  private void axis(String name, Axis axis) throws IOException {
    json.name(name)
        .beginObject()
        .name("title")
        .value(axis.title())
        .name("unit")
        .value(axis.unit())
        .name("scale")
        .value(word(axis.scale()));
    array("categories", axis.categories(), json::value);
    json.endObject();
  }

  private void layer(Layer layer) throws IOException {
    json.beginObject().name("name").value(layer.name()).name("type");
    if (layer instanceof Layer.Series series) {
      json.value("series").name("style").value(word(series.style()));
      json.name("x").jsonValue(numbers(series.x())).name("y").jsonValue(numbers(series.y()));
    } else if (layer instanceof Layer.Band band) {
      json.value("band").name("x").jsonValue(numbers(band.x()));
      json.name("lower")
          .jsonValue(numbers(band.lower()))
          .name("upper")
          .jsonValue(numbers(band.upper()));
    } else if (layer instanceof Layer.Bars bars) {
      json.value("bars").name("heights").jsonValue(numbers(bars.heights()));
    } else if (layer instanceof Layer.Surface surface) {
      json.value("surface")
          .name("x")
          .jsonValue(numbers(surface.x()))
          .name("y")
          .jsonValue(numbers(surface.y()));
      axis("scale", surface.scale());
      array("z", List.of(surface.z()), row -> json.jsonValue(numbers(row)));
    } else if (layer instanceof Layer.Box box) {
      json.value("box").name("label").value(box.label());
      json.name("x")
          .jsonValue(numbers(box.left(), box.right()))
          .name("y")
          .jsonValue(numbers(box.bottom(), box.top()));
    }
    json.endObject();
  }

  private <T> void array(String name, List<T> items, Item<T> each) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      each.write(item);
    }
    json.endArray();
  }

  private <T> void objects(String name, List<T> items, Function<T, String> key, Item<T> members)
      throws IOException {
    json.name(name).beginObject();
    for (T item : items) {
      json.name(key.apply(item)).beginObject();
      members.write(item);
      json.endObject();
    }
    json.endObject();
  }

  private void number(String name, double value) throws IOException {
    json.name(name).jsonValue(literal(value));
  }

  private static String numbers(double... values) {
    return oneLine(Arrays.stream(values).mapToObj(JsonReport::literal));
  }

  private static String oneLine(Stream<String> literals) {
    return literals.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String literal(double value) {
    return Double.isFinite(value) ? Digits.exact(value) : "\"" + value + "\"";
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
