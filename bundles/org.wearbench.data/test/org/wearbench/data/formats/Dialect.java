package org.wearbench.data.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.wearbench.testsupport.Workbooks;

/** One of the many ways in which people save a table, drawn at random. */
final class Dialect {
  private final Random random;
  private final boolean workbook;
  private final String separator;
  private final boolean decimalComma;
  private final String thousands;
  private final boolean quoted;

  Dialect(Random random) {
    this.random = random;
    workbook = random.nextInt(8) == 0;
    separator = workbook ? "|" : pick(",", ";", "\t", " ", "   ");
    decimalComma = !workbook && random.nextInt(separator.equals(",") ? 8 : 2) == 0;
    thousands =
        workbook || random.nextInt(3) > 0 ? "" : pick(decimalComma ? "." : ",", "\u00A0", "'");
    quoted = !workbook && random.nextInt(5) == 0;
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The value of the attribute that names its decimal mark. */
  String decimal() {
    return decimalComma ? "comma" : "point";
  }

  String number(double value) {
    String[] parts = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().split("\\.");
    return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands)
        + (parts.length == 1 ? "" : (decimalComma ? "," : ".") + parts[1]);
  }

  String missing() {
    return isSpaced() ? "NA" : pick("", "", "NA", "n/a");
  }

  /** A word in one of its letter cases. */
  String cased(String word) {
    return pick(word, word, word.toUpperCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
  }

  /**
   * The file, with titles, comments, empty rows and an empty column here and there. The header may
   * be empty.
   */
  byte[] save(List<String> header, List<List<String>> rows) throws IOException {
    int gap = isSpaced() || random.nextInt(5) > 0 ? -1 : random.nextInt(rows.get(0).size() + 1);
    List<String> lines = new ArrayList<>();
    for (int i = random.nextInt(6); i < 2; i++) {
      lines.add(
          pick(
              "Essai n° 12",
              "Wear test, rig B",
              "# exported 2024-01-31",
              "Operator: J. Smith",
              "Results",
              ""));
    }
    if (!header.isEmpty()) {
      lines.add(line(header, gap));
    }
    for (List<String> row : rows) {
      if (random.nextInt(25) == 0) {
        lines.add(pick("", "# rig stopped, restarted", separator.repeat(row.size() - 1)));
      }
      lines.add(line(row, gap));
    }
    if (workbook) {
      return Workbooks.of(random.nextBoolean(), "Data", String.join("\n", lines));
    }
    String end = pick("\n", "\r\n", "\r");
    String encoding = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = encoding.startsWith("UTF") ? pick("", "\uFEFF") : "";
    return (mark + String.join(end, lines) + pick("", end, end + end)).getBytes(encoding);
  }

  private boolean isSpaced() {
    return separator.startsWith(" ");
  }

  private String line(List<String> cells, int gap) {
    List<String> written = new ArrayList<>();
    for (String cell : cells) {
      String padding = workbook || isSpaced() || random.nextInt(10) > 0 ? "" : " ";
      written.add(
          padding + (quoted || cell.contains(separator) ? '"' + cell + '"' : cell) + padding);
    }
    if (gap >= 0) {
      written.add(gap, "");
    }
    return String.join(separator, written);
  }
}
