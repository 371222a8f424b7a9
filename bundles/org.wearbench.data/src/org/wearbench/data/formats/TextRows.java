package org.wearbench.data.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.data.DataLimits;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;

/** The rows of delimited text. */
final class TextRows implements RowSource {
  private static final int HEAD_LINES = 600;
  private static final int MOST_LINES_IN_A_ROW = 100;
  private static final Pattern HINT =
      Pattern.compile("\"?sep=(.)\"?[\\s,;]*", Pattern.CASE_INSENSITIVE);
  private static final Pattern LAST_WORD = Pattern.compile("(\\S*|[^\\p{L}]*)\\d");
  private static final Pattern MORE_CELLS = Pattern.compile("[,;|\\t]");

  private final TextLines lines;
  private final boolean embedded;
  private final Deque<String> ahead = new ArrayDeque<>();
  private final Separator separator;
  private int line;

  /** The number of cells in the last row that had no remark. */
  private int usualWidth;

  private int firstJoinedLine;

  TextRows(DataSource source) {
    embedded = source.file().isEmpty();
    lines = new TextLines(source);
    try {
      readAhead();
    } catch (Problem problem) {
      lines.close();
      throw problem;
    }
    Matcher hint = HINT.matcher(ahead.isEmpty() ? "" : ahead.getFirst());
    separator =
        source
            .options()
            .optionalText(ReadOptions.SEPARATOR)
            .map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)))
            .or(() -> hint.matches() ? Separator.of(hint.group(1).charAt(0)) : Optional.empty())
            .orElseGet(() -> SeparatorDetection.detect(List.copyOf(ahead)));
  }

  private void readAhead() {
    long length = 0;
    long controls = 0;
    while (ahead.size() < HEAD_LINES && length < DataLimits.LINE_LENGTH / 4) {
      String text = lines.next();
      if (text == null) {
        break;
      }
      ahead.add(text);
      length += text.length();
      controls +=
          text.chars()
              .filter(letter -> letter > 0 && letter < ' ' && letter != '\t' && letter != 0x1B)
              .count();
    }
    if (controls > 2 + length / 50) {
      throw new Problem(
          "source",
          "The file is neither text nor an .xlsx workbook. Unpack it, or save the data as CSV.");
    }
  }

  @Override
  public @Nullable Row next() {
    String text = nextLine();
    if (text == null) {
      return null;
    }
    int first = line;
    String[] cells = separator.split(withoutRemark(text));
    if (cells == null && Cells.isComment(text.strip())) {
      return new Row(first, new String[] {text.strip()});
    }
    while (cells == null) {
      String more =
          line - first < MOST_LINES_IN_A_ROW && text.length() < DataLimits.LINE_LENGTH
              ? nextLine()
              : null;
      if (more == null) {
        throw new Problem(
            "source",
            place(first, -1)
                + " opens a quote that is not closed. Close it or remove it; a quote inside quotes is written twice.");
      }
      text += "\n" + more;
      cells = separator.split(text);
      if (firstJoinedLine == 0 && first > 1 && more.chars().anyMatch(Character::isDigit)) {
        firstJoinedLine = first;
      }
    }
    if (cells.length > DataLimits.COLUMNS) {
      throw DataLimits.exceeded(
          place(first, -1) + " has more cells than",
          DataLimits.COLUMNS,
          "columns",
          "Use the long layout, with one reading to a row.");
    }
    usualWidth = text.contains("#") ? usualWidth : cells.length;
    return new Row(first, cells);
  }

  /** Drops a remark such as " # checked" after a number at the end of a line. */
  private String withoutRemark(String text) {
    int hash = text.indexOf(" # ");
    if (hash < 0 || text.indexOf('"') >= 0) {
      return text;
    }
    String before = text.substring(0, hash).stripTrailing();
    String[] cells = separator.split(before);
    // Within a text such as "see order 12 # 3", or before further cells, it starts no remark.
    boolean remark =
        cells != null
            && cells.length > 0
            && LAST_WORD.matcher(cells[cells.length - 1]).matches()
            && (separator.isBlank()
                || !MORE_CELLS.matcher(text).region(hash, text.length()).find()
                || cells.length >= usualWidth);
    return remark ? before : text;
  }

  private @Nullable String nextLine() {
    line++;
    return ahead.isEmpty() ? lines.next() : ahead.removeFirst();
  }

  @Override
  public String format() {
    return lines.format()
        + (separator == Separator.NONE ? "" : " separated by " + separator.plural());
  }

  @Override
  public String place(int at, int column) {
    return "Line "
        + at
        + (embedded ? " of the embedded rows" : "")
        + (column < 0 ? "" : ", column " + (column + 1));
  }

  @Override
  public Separator separator() {
    return separator;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (lines.firstLegacyLine() > 0) {
      warnings.add(
          "Line "
              + lines.firstLegacyLine()
              + " is not UTF-8, so its letters were read as Windows-1252. If names look wrong, set the encoding, as in encoding=\"windows-1251\".");
    }
    if (firstJoinedLine > 0) {
      warnings.add(
          place(firstJoinedLine, -1)
              + " has a quoted cell that runs on into the next line. If that line is a row of its own, remove the quotes.");
    }
    return warnings;
  }

  @Override
  public String remainingText() {
    StringBuilder text = new StringBuilder();
    for (String next = nextLine(); next != null; next = nextLine()) {
      EmbeddedRows.append(text, Cells.withoutControls(next));
    }
    return text.toString();
  }

  @Override
  public void close() {
    lines.close();
  }
}
