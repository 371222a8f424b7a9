package org.wearbench.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command line. */
public record CommandCall(int status, String out, String err) {
  public static CommandCall of(Program program, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        program.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new CommandCall(status, out.toString(), err.toString());
  }

  /** Requires a status, fragments on standard error, and no stack trace. */
  public CommandCall ends(int expected, String... fragments) {
    assertEquals(expected, status, err);
    Arrays.stream(fragments)
        .forEach(
            fragment -> assertTrue(err.contains(fragment), () -> fragment + " is not in: " + err));
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  /** Standard output as strict JSON. */
  public JsonObject json() {
    JsonReader reader = new JsonReader(new StringReader(out));
    reader.setStrictness(Strictness.STRICT);
    return JsonParser.parseReader(reader).getAsJsonObject();
  }

  /**
   * The command line's entry point, which this bundle cannot name, since its tests use this one.
   */
  public interface Program {
    /** Returns the exit status. */
    int execute(PrintWriter out, PrintWriter err, String... arguments);
  }
}
