package org.wearbench.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.stream.IntStream;

/** The cases of {@code paroissin.json}. */
public final class ParoissinCases {
  private ParoissinCases() {}

  /** One case. */
  public static JsonObject of(String id) {
    return Studies.reference("paroissin.json", id);
  }

  /** A list of numbers, or a single one. */
  public static double[] numbers(JsonElement list) {
    return list.isJsonArray()
        ? list.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray()
        : new double[] {list.getAsDouble()};
  }

  /** Holds numbers against a case, within its own tolerance. */
  public static void check(String id, double... actual) {
    double[] expected = numbers(of(id).get("recomputed"));
    assertEquals(expected.length, actual.length, id);
    IntStream.range(0, actual.length)
        .forEach(i -> check(id, new JsonPrimitive(expected[i]), actual[i]));
  }

  /** Holds one number against a part of a case. */
  public static void check(String id, JsonElement expected, double actual) {
    check(id, expected.getAsDouble(), actual, of(id).getAsJsonObject("tolerance"));
  }

  private static void check(String id, double expected, double actual, JsonObject tolerance) {
    assertEquals(
        expected,
        actual,
        tolerance.get("abs").getAsDouble()
            + tolerance.get("rel").getAsDouble() * Math.abs(expected),
        id);
  }

  /** Parameters written as name=value, separated by spaces. */
  public static String parameters(String pairs) {
    return pairs.replaceAll("(\\w+)=(\\S+)", "<parameter name=\"$1\" value=\"$2\"/>");
  }
}
