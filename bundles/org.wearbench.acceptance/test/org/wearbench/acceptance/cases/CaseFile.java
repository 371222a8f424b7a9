package org.wearbench.acceptance.cases;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.wearbench.cli.Main;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

/** Runs a case through the command line and judges it, as {@code cases/README.md} describes. */
final class CaseFile {
  private CaseFile() {}

  /** A test for each case under a folder of this bundle. */
  static List<DynamicTest> tests(String folder, Path scratch) throws IOException {
    Path root = Studies.ROOT.resolve("bundles/org.wearbench.acceptance").resolve(folder);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> file.toString().endsWith(".json"))
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      root.relativize(file).toString(),
                      () -> check(file, Files.createTempDirectory(scratch, "case"))))
          .toList();
    }
  }

  private static void check(Path file, Path scratch) throws IOException {
    JsonObject spec = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    String name = file.getFileName().toString().replace(".json", "");
    try (DirectoryStream<Path> own = Files.newDirectoryStream(file.getParent(), name + ".*")) {
      for (Path each : own) {
        Files.copy(each, scratch.resolve(each.getFileName()));
      }
    }
    for (String data : words(spec, "data")) {
      Files.copy(Studies.data(data), scratch.resolve(Path.of(data).getFileName()));
    }
    Path study = scratch.resolve(name + ".study");
    if (spec.has("new")) {
      List<Object> arguments = new ArrayList<>(List.of("new", study));
      for (String word : words(spec, "new")) {
        arguments.add(Files.isRegularFile(scratch.resolve(word)) ? scratch.resolve(word) : word);
      }
      CommandCall call = CommandCall.of(Main::execute, arguments.toArray());
      if (!Files.exists(study)) {
        assertTrue(mentions(call.err(), words(spec, "orRefuses")), name + ": " + call.err());
        return;
      }
    }
    CommandCall run = CommandCall.of(Main::execute, "run", study, "--format", "json");
    if (run.out().isBlank()) {
      assertTrue(mentions(run.err(), words(spec, "orRefuses")), name + ": " + run.err());
      return;
    }
    JsonObject found = withRoles(run.json());
    assertAll(
        name,
        spec.getAsJsonObject("expect").entrySet().stream()
            .map(
                want ->
                    () -> {
                      assertTrue(found.has(want.getKey()), want.getKey() + " is absent");
                      judge(
                          want.getKey(),
                          found.getAsJsonObject(want.getKey()),
                          want.getValue().getAsJsonObject());
                    }));
  }

  /** Adds the results that a case names by their role, since {@code new} chooses the ids. */
  private static JsonObject withRoles(JsonObject output) {
    JsonObject results = output.getAsJsonObject("results");
    JsonObject found = results.deepCopy();
    List<JsonElement> rankings = items(output, "comparisons");
    for (JsonElement result : results.asMap().values()) {
      String role = "<" + result.getAsJsonObject().get("type").getAsString() + ">";
      found.asMap().putIfAbsent(role, result);
    }
    found.add(
        "<any>",
        withMessages(
            new JsonObject(), Stream.concat(results.asMap().values().stream(), rankings.stream())));
    if (!rankings.isEmpty()) {
      JsonObject ranking = rankings.get(0).getAsJsonObject();
      JsonElement subject = results.get(ranking.get("subject").getAsString());
      JsonObject best = results.getAsJsonObject(words(ranking, "policies").get(0));
      found.add("<subject>", subject);
      found.add("<best>", withMessages(best.deepCopy(), Stream.of(best, subject, ranking)));
    }
    return found;
  }

  private static JsonObject withMessages(JsonObject result, Stream<JsonElement> sources) {
    JsonArray messages = new JsonArray();
    sources.forEach(source -> items(source.getAsJsonObject(), "messages").forEach(messages::add));
    result.add("messages", messages);
    return result;
  }

  private static void judge(String id, JsonObject result, JsonObject wants) {
    String said =
        items(result, "messages").stream()
            .map(JsonElement::getAsJsonObject)
            .filter(message -> !message.get("severity").getAsString().equals("info"))
            .map(message -> message.get("text").getAsString())
            .collect(Collectors.joining(" "));
    if (mentions(said, words(wants, "orSays"))) {
      return;
    }
    assertTrue(!wants.has("says") || mentions(said, words(wants, "says")), id + " says: " + said);
    if (wants.has("kind")) {
      assertEquals(wants.get("kind"), result.get("kind"), id);
    }
    if (wants.has("values")) {
      assertEquals("ok", result.get("status").getAsString(), id + ": " + said);
      JsonObject values = result.getAsJsonObject("values");
      wants
          .getAsJsonObject("values")
          .asMap()
          .forEach(
              (name, want) -> {
                assertTrue(values.has(name), id + " has no value " + name);
                holds(id + " " + name, values.getAsJsonObject(name), want.getAsJsonObject());
              });
    }
  }

  private static void holds(String name, JsonObject found, JsonObject want) {
    double own = Math.min(number(found, "standardError", 0), number(want, "mostError", 0));
    if (want.has("value")) {
      double right = want.get("value").getAsDouble();
      double allowed =
          number(want, "relative", 1e-4) * Math.abs(right)
              + 4 * Math.hypot(own, number(want, "noise", 0));
      String field = want.has("field") ? want.get("field").getAsString() : "value";
      assertEquals(
          right, number(found, field, Double.NaN), Double.isFinite(allowed) ? allowed : 0, name);
    } else {
      double value = number(found, "value", Double.NaN);
      assertTrue(
          value >= number(want, "least", Double.NEGATIVE_INFINITY) - 4 * own
              && value <= number(want, "most", Double.POSITIVE_INFINITY) + 4 * own,
          name + " is " + value + ", outside " + want);
    }
  }

  private static double number(JsonObject object, String key, double otherwise) {
    return object.has(key) ? object.get(key).getAsDouble() : otherwise;
  }

  private static List<JsonElement> items(JsonObject object, String key) {
    return object.has(key) ? object.getAsJsonArray(key).asList() : List.of();
  }

  private static List<String> words(JsonObject object, String key) {
    return items(object, key).stream().map(JsonElement::getAsString).toList();
  }

  private static boolean mentions(String text, List<String> words) {
    return words.stream()
        .anyMatch(word -> text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)));
  }
}
