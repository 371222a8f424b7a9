package org.wearbench.data.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell is. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "na",
          "n/a",
          "n.a.",
          "nan",
          "null",
          "none",
          "nd",
          "n.d.",
          "n/d",
          "missing",
          "manquant",
          "#n/a",
          "<na>",
          "nat",
          "-",
          "--",
          "---",
          "–",
          "—",
          "?",
          "*",
          ".");
  private static final int LONGEST_MISSING = 8;
  private static final Pattern CONTROLS =
      Pattern.compile("\u001B\\[[0-9;]*m|[\\p{Cc}\u200B\u200E\u200F\uFEFF\uFFFE\uFFFF&&[^\t\n]]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0 ]+[!?])");
  private static final int LONGEST_QUOTED = 40;

  private Cells() {}

  /** Without padding or invisible characters, and with accents in one form. */
  public static String clean(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
        return unquoted(
            Normalizer.normalize(
                SPACES.matcher(withoutControls(cell)).replaceAll(" ").strip(),
                Normalizer.Form.NFC));
      }
    }
    return unquoted(cell.trim());
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && cell.endsWith("'")
        ? cell.substring(1, cell.length() - 1)
        : cell;
  }

  public static String withoutControls(String text) {
    return CONTROLS.matcher(text).replaceAll("");
  }

  /** In lower case, without accents. */
  public static String folded(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(letter -> letter < 0x80)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  /** Whether it is empty, or a usual mark for no value. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number, a date or a time. */
  public static boolean isDatum(String cell) {
    return !cell.isEmpty()
        && (Numeral.parse(withoutPlus(cell)) != null
            || Dates.isDate(cell)
            || Dates.clock(cell).isPresent());
  }

  /** The age in 50+, 50* or &gt;50, which mark a unit that is still running. */
  public static String withoutPlus(String cell) {
    if (cell.length() < 2) {
      return cell;
    }
    if (cell.startsWith(">")) {
      return cell.substring(1).strip();
    }
    return cell.endsWith("+") || cell.endsWith("*")
        ? cell.substring(0, cell.length() - 1).strip()
        : cell;
  }

  /** The unit after the number in a cell such as "0.5 mm", or the empty text. */
  public static String unit(String cell) {
    int space = cell.lastIndexOf(' ');
    String last = cell.substring(space + 1);
    return space > 0
            && !last.equals("%")
            && Numeral.parse(cell.substring(0, space)) != null
            && Header.isUnit(last)
        ? last
        : "";
  }

  /** A cell without its {@link #unit}. */
  public static String withoutUnit(String cell) {
    return cell.substring(0, cell.length() - unit(cell).length()).strip();
  }

  /** Whether a row that starts so is a comment. A spreadsheet's error is none. */
  public static boolean isComment(String start) {
    return start.startsWith("#")
        ? !ERROR.matcher(start).lookingAt()
        : start.startsWith("//") || start.startsWith("```") || start.startsWith("%%");
  }

  /** In quotes, and cut to a length that suits a message. */
  public static String quoted(String cell) {
    boolean tooLong = cell.codePointCount(0, cell.length()) > LONGEST_QUOTED;
    return '"'
        + (tooLong ? cell.substring(0, cell.offsetByCodePoints(0, LONGEST_QUOTED)) + "…" : cell)
        + '"';
  }
}
