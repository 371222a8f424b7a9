package org.wearbench.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;

/**
 * How the screen writes numbers. The decimal mark stays a point, as it is in reports and studies.
 *
 * @param digits the significant digits; 0 for as many as the number's error warrants
 * @param thousands what separates thousands
 */
public record NumberStyle(int digits, String thousands) {
  /** That of reports. */
  public static final NumberStyle USUAL = new NumberStyle(0, ",");

  /** A number with its thousands marked; or a quotation, which is the user's and stays. */
  private static final Pattern GROUPED =
      Pattern.compile("\"[^\"]*\"|(?<![\\w.,])(\\d{1,3}(?:,\\d{3})+)(?!,?\\d)");

  /** A text of fewer words in a table is taken for a name, or a cell of the user's. */
  private static final int FEWEST_WORDS = 3;

  /** An entry of a table. */
  public String cell(Table.Column column, Cell cell) {
    String usual = Figures.cell(column, cell);
    if (cell instanceof Cell.Figure figure) {
      return number(figure.value(), usual);
    }
    return usual.split(" ").length < FEWEST_WORDS ? usual : grouped(usual);
  }

  /** A value with its unit. */
  public String value(Quantity quantity) {
    String number = number(quantity.value(), Figures.value(quantity));
    return Double.isFinite(quantity.value()) ? (number + " " + quantity.unit()).strip() : number;
  }

  /** An interval with its method; empty without one. */
  public String interval(Quantity quantity) {
    return quantity
        .interval()
        .filter(any -> digits > 0)
        .map(
            range ->
                number(range.lower())
                    + " to "
                    + number(range.upper())
                    + " ("
                    + range.method()
                    + ")")
        .orElseGet(() -> grouped(Figures.interval(quantity)));
  }

  /** The size of an error. */
  public String error(Quantity quantity) {
    return grouped(Figures.error(quantity));
  }

  /** A number whose error is not known. */
  public String number(double value) {
    return number(value, Digits.of(value));
  }

  /** A text with the thousands of its numbers marked in this way. Their digits stay. */
  public String grouped(String text) {
    return GROUPED
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.start(1) < 0 ? found.group() : found.group().replace(",", thousands)));
  }

  private String number(double value, String usual) {
    return grouped(digits > 0 ? Digits.of(value, digits) : usual);
  }
}
