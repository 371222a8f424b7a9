package org.wearbench.acceptance.files;

import java.util.List;
import java.util.Random;

/** Damage of the kinds that disks, editors and merges do. */
final class Mutations {
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "-",
          ".",
          "0",
          "1",
          "9999999999",
          "1e308",
          "-1",
          "NA",
          "Inf",
          "+",
          "%",
          ":",
          "/",
          "é",
          "\uFEFF",
          "\u0000",
          "2024-02-30",
          "12:60",
          "<",
          ">",
          "&",
          "&#1;",
          "=",
          "<!--",
          "]]>",
          "time",
          "failed",
          "\n\n",
          ",,,,");

  private Mutations() {}

  static String of(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(damaged.length() + 1);
      int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(5) == 0 ? 60 : 4));
      switch (random.nextInt(12)) {
        case 0 -> damaged.setLength(from);
        case 1, 2, 3 -> damaged.delete(from, to);
        case 4, 5 ->
            damaged.insert(random.nextInt(damaged.length() + 1), damaged.substring(from, to));
        default -> damaged.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return damaged.toString();
  }
}
