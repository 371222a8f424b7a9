package org.wearbench.testsupport;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.subject.Subject;

/**
 * Writes the studies that the tests of processes share. The process is "p" and its component "c".
 */
public final class ProcessStudies {
  private ProcessStudies() {}

  /** Parameter tags from "shape=2, rate=1, exponent": one without a value is found. */
  public static String parameters(String text) {
    return Arrays.stream(text.split(","))
        .filter(entry -> !entry.isBlank())
        .map(entry -> entry.strip().split("="))
        .map(
            pair ->
                "<parameter name='"
                    + pair[0]
                    + (pair.length > 1 ? "' value='" + pair[1] : "")
                    + "'/>")
        .collect(Collectors.joining());
  }

  public static String given(JsonObject values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(","));
  }

  public static String component(String kind, String parameters, String attributes) {
    return "<process id='p' kind='"
        + kind
        + "'>"
        + parameters(parameters)
        + "</process><component id='c' process='p' "
        + attributes
        + "/>";
  }

  public static String withStrength(
      String kind, String parameters, String attributes, String law, String strength) {
    return component(kind, parameters, attributes)
        .replaceFirst(
            "/>$",
            "><strength kind='" + law + "'>" + parameters(strength) + "</strength></component>");
  }

  public static Subject subject(String kind, String parameters, String attributes) {
    return Studies.view(component(kind, parameters, attributes)).model("c", Subject.class);
  }

  /** A process fitted to rows of CSV; {@code inner} holds further tags, such as an estimator. */
  public static String fitted(String rows, String kind, String parameters, String inner) {
    return "<dataset id='d' kind='degradation'>"
        + rows
        + "</dataset><process id='p' kind='"
        + kind
        + "' dataset='d'>"
        + parameters(parameters)
        + inner
        + "</process>";
  }

  public static String threshold(Object level) {
    return "<component id='c' process='p' threshold='" + level + "'/>";
  }

  /** The rows of a public data set that pass a test, under its heading. */
  public static String rows(String file, Predicate<String> keep) {
    try {
      List<String> lines = Files.readAllLines(Studies.data(file));
      return Stream.concat(Stream.of(lines.get(0)), lines.stream().skip(1).filter(keep))
          .collect(Collectors.joining("\n"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static String rows(String file) {
    return rows(file, row -> true);
  }

  /** One unit, read at times 0, 1, 2 and so on. */
  public static String path(double... levels) {
    return "unit,time,value\n"
        + IntStream.range(0, levels.length)
            .mapToObj(i -> "A," + i + "," + levels[i])
            .collect(Collectors.joining("\n"));
  }

  public static double[] numbers(JsonElement list) {
    return list.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  /** A mean life of null in a reference is an infinite one. */
  public static void assertLife(JsonObject reference, Studies run, String id, double relative) {
    JsonElement mean = reference.get("meanLife");
    Studies.assertClose(
        mean.isJsonNull() ? Double.POSITIVE_INFINITY : mean.getAsDouble(),
        run.value(id, "meanLife"),
        relative);
    Studies.assertClose(
        reference.get("median").getAsDouble(), run.value(id, "medianLife"), relative);
    Studies.assertClose(reference.get("b10").getAsDouble(), run.value(id, "b10"), relative);
  }
}
