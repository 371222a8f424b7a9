package org.wearbench.ui.preferences;

import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;
import org.wearbench.report.Figures;

/**
 * How tables on screen write numbers. The decimal mark stays a point, as it is in sentences,
 * reports and studies.
 *
 * @param digits the significant digits; 0 for as many as the number's error warrants
 * @param thousands what separates thousands
 */
public record NumberStyle(int digits, String thousands) {
  /** An entry of a table. */
  public String cell(Table.Column column, Cell cell) {
    String usual = Figures.cell(column, cell);
    return cell instanceof Cell.Figure figure ? number(figure.value(), usual) : usual;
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
                number(range.lower(), "")
                    + " to "
                    + number(range.upper(), "")
                    + " ("
                    + range.method()
                    + ")")
        .orElseGet(() -> grouped(Figures.interval(quantity)));
  }

  /** The size of an error. */
  public String error(Quantity quantity) {
    return grouped(Figures.error(quantity));
  }

  private String number(double value, String usual) {
    return grouped(digits > 0 ? Digits.of(value, digits) : usual);
  }

  private String grouped(String numbers) {
    return numbers.replaceAll("(?<=\\d),(?=\\d{3})", thousands);
  }
}
