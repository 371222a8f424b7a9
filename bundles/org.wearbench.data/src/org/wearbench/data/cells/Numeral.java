package org.wearbench.data.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A number as someone wrote it.
 *
 * @param value with a single point or comma taken as the decimal mark
 * @param decimal the decimal mark that it has or implies: a point, a comma, or 0 for none
 * @param doubtful whether that mark could as well separate thousands, as in 1,250
 */
public record Numeral(double value, char decimal, boolean doubtful) {
  private static final int LONGEST = 64;

  /**
   * So many digits, and their power of ten, are exact in a double; their quotient is then rounded
   * correctly.
   */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS =
      DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();
  private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d{1,4}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\2\\d{3})*)(?:([.,])(\\d*))?");

  /** The number in a cell, or null. */
  public static @Nullable Numeral parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return null;
    }
    Numeral plain = plain(cell);
    return plain != null ? plain : dressed(cell);
  }

  private static @Nullable Numeral plain(String text) {
    int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    long mantissa = 0;
    int digits = 0;
    int mark = -1;
    int at = start;
    for (; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9') {
        mantissa = 10 * mantissa + letter - '0';
        digits++;
      } else if (mark < 0 && (letter == '.' || letter == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    boolean exponent = at < text.length();
    int decimals = mark < 0 ? 0 : at - mark - 1;
    char decimal = mark < 0 ? 0 : text.charAt(mark);
    if (digits == 0
        || decimal == ',' && decimals == 0
        || exponent
            && ((text.charAt(at) | ' ') != 'e'
                || !EXPONENT.matcher(text).region(at, text.length()).matches())) {
      return null;
    }
    double value =
        exponent || digits > EXACT_DIGITS
            ? Double.parseDouble(text.replace(',', '.'))
            : (text.charAt(0) == '-' ? -mantissa : mantissa) / TENS[decimals];
    boolean doubtful =
        !exponent && decimals == 3 && digits > 3 && digits <= 6 && text.charAt(start) != '0';
    return Double.isFinite(value) ? new Numeral(value + 0.0, decimal, doubtful) : null;
  }

  /** With separators of thousands, a percent sign, a typographic minus or full-width digits. */
  private static @Nullable Numeral dressed(String cell) {
    char[] letters = cell.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= '！' && letters[i] <= '～') {
        letters[i] -= '！' - '!';
      }
      if (letters[i] == '−' || letters[i] == '–') {
        letters[i] = '-';
      }
    }
    String text =
        new String(letters, 0, letters.length - (letters[letters.length - 1] == '%' ? 1 : 0))
            .strip();
    Numeral plain = text.isEmpty() ? null : plain(text);
    Matcher grouped = GROUPED.matcher(text);
    if (plain != null || !grouped.matches() || grouped.group(2).equals(grouped.group(3))) {
      return plain;
    }
    String group = grouped.group(2);
    String mark = grouped.group(3);
    double value =
        Double.parseDouble(
            grouped.group(1).replace(group, "") + (mark == null ? "" : "." + grouped.group(4)));
    return new Numeral(
        value,
        mark != null ? mark.charAt(0) : group.equals(",") ? '.' : group.equals(".") ? ',' : 0,
        false);
  }
}
