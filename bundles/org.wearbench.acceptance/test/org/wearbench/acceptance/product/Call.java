package org.wearbench.acceptance.product;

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
import org.wearbench.cli.Main;

/** One call of the command line. */
public record Call(int status, String out, String err) {
  public static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  /** Requires a status, fragments on standard error, and no stack trace. */
  public Call ends(int expected, String... fragments) {
    assertEquals(expected, status, err);
    Arrays.stream(fragments)
        .forEach(
            fragment -> assertTrue(err.contains(fragment), () -> fragment + " is not in: " + err));
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  public JsonObject json() {
    JsonReader reader = new JsonReader(new StringReader(out));
    reader.setStrictness(Strictness.STRICT);
    return JsonParser.parseReader(reader).getAsJsonObject();
  }
}
