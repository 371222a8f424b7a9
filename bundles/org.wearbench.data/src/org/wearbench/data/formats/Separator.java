package org.wearbench.data.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Numeral;

/**
 * What stands between the cells of a line. Quotes follow RFC 4180. A CSV library would not do here:
 * lines may be padded, aligned with runs of spaces, or be titles that obey no rule.
 */
public enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  BAR('|', "bars"),
  COMMA(',', "commas"),
  /** Two or more spaces, so that a cell may hold single ones. */
  ALIGNED(' ', "runs of spaces"),
  SPACE(' ', "spaces"),
  /** One cell to a line. */
  NONE('\0', "");

  /** What belongs to the word before it: a unit in brackets, a time of day, AM or PM. */
  private static final Pattern SEQUEL = Pattern.compile("[(\\[]\\D*|\\d{1,2}:\\d\\d.*|[AP]M|%");

  private final char mark;
  private final String plural;

  Separator(char mark, String plural) {
    this.mark = mark;
    this.plural = plural;
  }

  public String plural() {
    return plural;
  }

  /** Whether an empty cell leaves no trace. */
  public boolean isBlank() {
    return mark == ' ';
  }

  /** The separator that is this character. */
  public static Optional<Separator> of(char mark) {
    return Stream.of(TAB, SEMICOLON, BAR, COMMA, SPACE).filter(each -> each.mark == mark).findAny();
  }

  /** The cells of a line, or null if a quote is still open at its end. */
  public String @Nullable [] split(String line) {
    List<String> cells = new ArrayList<>();
    int length = line.length();
    for (int at = 0; at <= length && cells.size() <= DataLimits.COLUMNS; at++) {
      while (at < length && (line.charAt(at) == ' ' || line.charAt(at) == '\t' && this != TAB)) {
        at++;
      }
      if (at == length && isBlank()) {
        break;
      }
      int start = at;
      at = cellEnd(line, start);
      String cell = line.substring(start, at);
      if (cell.startsWith("\"")) {
        int close = closingQuote(line, start + 1);
        int after = close < 0 ? length : cellEnd(line, close + 1);
        if (close >= 0 && line.substring(close + 1, after).isBlank()) {
          cell = line.substring(start + 1, close).replace("\"\"", "\"");
          at = after;
        } else if (close < 0 || line.lastIndexOf('\n', close) > start) {
          return null;
        }
      }
      add(cells, Cells.clean(cell));
    }
    return cells.toArray(new String[0]);
  }

  private void add(List<String> cells, String cell) {
    int last = cells.size() - 1;
    if (this == SPACE
        && last >= 0
        && Numeral.parse(cell) == null
        && SEQUEL.matcher(cell).matches()
        && (!Character.isDigit(cell.charAt(0)) || Dates.isDate(cells.get(last)))) {
      cells.set(last, cells.get(last) + " " + cell);
    } else {
      cells.add(cell);
    }
  }

  private int cellEnd(String line, int from) {
    if (!isBlank()) {
      int found = this == NONE ? -1 : line.indexOf(mark, from);
      return found < 0 ? line.length() : found;
    }
    int at = from;
    while (at < line.length()
        && line.charAt(at) != '\t'
        && !line.startsWith(this == SPACE ? " " : "  ", at)) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String line, int from) {
    int at = line.indexOf('"', from);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }
}
