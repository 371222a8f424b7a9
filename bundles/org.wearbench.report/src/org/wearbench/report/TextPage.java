package org.wearbench.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Plain text for a terminal: headings, wrapped paragraphs and aligned columns. */
public final class TextPage {
  private static final int WIDTH = 100;

  /** The characters that steer a terminal or reorder text, as a class of a regular expression. */
  static final String CONTROLS = "[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]";

  private static final Pattern CONTROL = Pattern.compile(CONTROLS);

  private final StringBuilder text = new StringBuilder();

  /** Text without the characters that would steer a terminal. */
  public static String plain(String raw) {
    return CONTROL.matcher(raw).replaceAll(" ");
  }

  /** Adds an underlined heading. */
  public TextPage heading(String title, char underline) {
    blank();
    text.append(plain(title))
        .append('\n')
        .append(String.valueOf(underline).repeat(Math.min(WIDTH, title.length())))
        .append('\n');
    return this;
  }

  /** Adds an empty line, unless there is one already. */
  public TextPage blank() {
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
    }
    return this;
  }

  /** Adds one line. A terminal folds it to its own width, and a search finds it whole. */
  public TextPage line(int indent, String line) {
    text.append(" ".repeat(indent)).append(plain(line)).append('\n');
    return this;
  }

  /** Adds rows of equal length in columns, some of them flush right. */
  public TextPage columns(int indent, List<List<String>> rows, IntPredicate flushRight) {
    int count = rows.isEmpty() ? 0 : rows.get(0).size();
    int[] widths =
        IntStream.range(0, count)
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < count; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        if (widths[column] > 0) {
          line.add(flushRight.test(column) ? padding + row.get(column) : row.get(column) + padding);
        }
      }
      line(indent, line.toString().stripTrailing());
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
