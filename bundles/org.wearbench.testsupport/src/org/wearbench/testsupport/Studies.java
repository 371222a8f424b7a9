package org.wearbench.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.StudyResult;

/**
 * Runs studies as the command line does: from the text of a {@code .study} file, through the
 * installed kinds.
 */
public final class Studies {
  /** The root of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("wearbench.root"));

  private final StudyResult result;

  private Studies(StudyResult result) {
    this.result = result;
  }

  /** The text of a study with these elements. */
  public static String document(String elements) {
    return "<wb:Study xmlns:wb=\"urn:wearbench:study:1\" timeUnit=\"h\" seed=\"1\">\n"
        + elements
        + "\n</wb:Study>\n";
  }

  /** A study with these elements, as if it stood in the examples folder. */
  public static StudySpec spec(String elements) {
    try {
      return StudySpec.of(
          StudyResource.parse(document(elements), ROOT.resolve("examples/test.study")));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /**
   * Runs a study with these elements. The text is a format for the arguments, which are written in
   * no locale.
   */
  public static Studies run(String elements, Object... arguments) {
    return new Studies(
        new Engine(Catalogues.installed())
            .run(
                spec(
                    arguments.length == 0
                        ? elements
                        : String.format(Locale.ROOT, elements, arguments))));
  }

  /** Runs a study file. */
  public static Studies run(Path file) throws IOException {
    return new Studies(
        new Engine(Catalogues.installed()).run(StudySpec.of(StudyResource.open(file))));
  }

  /** The typed models of a study with these elements, computed on demand. */
  public static StudyView view(String elements) {
    return new Engine(Catalogues.installed()).view(spec(elements), Monitor.SILENT);
  }

  /** A public data set. The test is skipped where they are absent. */
  public static Path data(String name) {
    String folder = System.getProperty("wearbench.data", "");
    assumeTrue(
        !folder.isBlank() && Files.exists(Path.of(folder, name)),
        "the public data sets are not here");
    return Path.of(folder, name).toAbsolutePath();
  }

  /** A file of independently computed answers. */
  public static JsonObject reference(String name) {
    return json(name).getAsJsonObject();
  }

  /** One case of a file that lists such answers by id. */
  public static JsonObject reference(String name, String id) {
    return json(name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(each -> each.get("id").getAsString().equals(id))
        .findAny()
        .orElseThrow();
  }

  private static JsonElement json(String name) {
    try {
      return JsonParser.parseString(
          Files.readString(
              ROOT.resolve("bundles/org.wearbench.testsupport/reference").resolve(name)));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Requires a relative difference within a tolerance. */
  public static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, Double.isInfinite(expected) ? 0 : relative * Math.abs(expected));
  }

  /**
   * Requires a simulated value within four standard errors, which wrongly fails 6 times in 100,000
   * seeds. The standard error itself may be a tenth of the value at most.
   */
  public static void assertWithinNoise(double expected, Quantity actual) {
    assertEquals(expected, actual.value(), 4 * actual.standardError().orElseThrow(), actual.name());
    assertTrue(
        actual.standardError().orElseThrow() <= 0.1 * Math.abs(expected),
        () -> "too rough to tell: " + actual);
  }

  /** All results. */
  public StudyResult all() {
    return result;
  }

  /** The result of an element that must not have failed. */
  public Result ok(String id) {
    Result found = result.element(id).orElseThrow().result();
    assertFalse(found.failed(), () -> id + ": " + found.messages(Message.Severity.ERROR));
    return found;
  }

  /** A value with its errors. */
  public Quantity quantity(String id, String name) {
    return ok(id).value(name).orElseThrow(() -> new AssertionError(id + " has no value " + name));
  }

  /** A value. */
  public double value(String id, String name) {
    return quantity(id, name).value();
  }

  /** A number in a table. */
  public double cell(String id, String table, int row, String column) {
    return ((Cell.Figure) ok(id).table(table).orElseThrow().cell(row, column)).value();
  }

  /** Requires that an element's messages hold each of some fragments. */
  public void assertSays(String id, String... fragments) {
    String said =
        result.element(id).orElseThrow().result().messages().stream()
            .map(Message::text)
            .collect(Collectors.joining("\n"));
    for (String fragment : fragments) {
      assertTrue(said.contains(fragment), () -> "\"" + fragment + "\" is not in: " + said);
    }
  }

  /** Requires that an element has failed, with messages that hold each of some fragments. */
  public void assertFails(String id, String... fragments) {
    assertTrue(result.element(id).orElseThrow().result().failed(), id + " should have failed");
    assertSays(id, fragments);
  }
}
