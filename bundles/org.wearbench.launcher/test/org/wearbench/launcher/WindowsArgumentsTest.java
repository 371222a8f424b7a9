package org.wearbench.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  /** The examples of Microsoft's page "Parsing C command-line arguments". */
  @Test
  void splitsAsTheCRuntimeDoes() {
    assertEquals(List.of("a b c", "d", "e"), WindowsArguments.split("\"a b c\" d e"));
    assertEquals(List.of("ab\"c", "\\", "d"), WindowsArguments.split("\"ab\\\"c\" \"\\\\\" d"));
    assertEquals(List.of("a\\\\\\b", "de fg", "h"), WindowsArguments.split("a\\\\\\b d\"e f\"g h"));
    assertEquals(List.of("a\\\"b", "c", "d"), WindowsArguments.split("a\\\\\\\"b c d"));
    assertEquals(List.of("a\\\\b c", "d", "e"), WindowsArguments.split("a\\\\\\\\\"b c\" d e"));
    assertEquals(List.of("ab\" c d"), WindowsArguments.split("a\"b\"\" c d"));
  }

  @Test
  void anyQuotedArgumentsArriveWhole() {
    Random random = new Random(1);
    String letters = "a \t\\\"&%!()^*é";
    for (int trial = 0; trial < 2000; trial++) {
      List<String> arguments = new ArrayList<>();
      for (int count = random.nextInt(14); count > 0; count--) {
        arguments.add(
            random
                .ints(random.nextInt(7), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining()));
      }
      String line =
          arguments.stream().map(WindowsArgumentsTest::quoted).collect(Collectors.joining("  "));
      assertEquals(arguments, WindowsArguments.split(line), line);
    }
  }

  private static String quoted(String argument) {
    return '"'
        + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)$", "$1$1")
        + '"';
  }
}
