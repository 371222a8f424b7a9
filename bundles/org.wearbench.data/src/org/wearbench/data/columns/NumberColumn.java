package org.wearbench.data.columns;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Numeral;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/**
 * Numbers, with NaN for a missing one. What 1,250 means is settled once the whole file has been
 * seen.
 */
public class NumberColumn implements Column {
  private static final Set<String> INFINITE =
      Set.of("inf", "+inf", "infinity", "+infinity", "infini", "∞", "+∞");
  private final Sheet sheet;
  private final int index;
  private final char given;
  private final DoubleList values = new DoubleList();
  private final MarkedCells points = new MarkedCells('.');
  private final MarkedCells commas = new MarkedCells(',');
  private final BitSet plusses = new BitSet();
  private boolean open;
  private boolean whole;
  private int firstPlainLine;
  private String unit = "";

  /** The cells that hold one of the two marks. */
  static final class MarkedCells {
    final char mark;

    /** The rows in which it may separate thousands. */
    final BitSet doubtful = new BitSet();

    /** Whether some cell shows that it is the decimal mark. */
    boolean proven;

    String example = "";
    int line;

    MarkedCells(char mark) {
      this.mark = mark;
    }
  }

  public NumberColumn(Sheet sheet, int index) {
    this.sheet = sheet;
    this.index = index;
    given =
        sheet
            .options()
            .optionalText(ReadOptions.DECIMAL)
            .map(mark -> mark.equals("point") ? '.' : ',')
            .orElse('\0');
  }

  /** Allows the marks of a life that has not ended: Infinity, and a plus after the age. */
  public final void allowOpenEnds() {
    open = true;
  }

  public static String notANumber(String cell) {
    return Cells.quoted(cell)
        + " is not a number. Correct it, or put # before the row to leave it out.";
  }

  /** Replaces each number. */
  public void convert(DoubleUnaryOperator conversion) {
    values.replaceAll(row -> conversion.applyAsDouble(get(row)));
  }

  @Override
  public final int index() {
    return index;
  }

  @Override
  public int bytes() {
    return Double.BYTES;
  }

  @Override
  public void add(String cell, int line) {
    add(cell, line, index);
  }

  /** Adds a cell that stands in some column of the file. */
  public void add(String cell, int line, int column) {
    if (!addNumber(cell, line, column) && !addMeasure(cell, line, column)) {
      if (!Cells.isMissing(cell)) {
        throw sheet.at("source", line, column, notANumber(cell));
      }
      values.add(Double.NaN);
    }
  }

  /** Adds a cell if it holds a number and a unit, which must be that of the whole column. */
  private boolean addMeasure(String cell, int line, int column) {
    String own = Cells.unit(cell);
    if (own.isEmpty()) {
      return false;
    }
    String usual = unit.isEmpty() ? sheet.header(column).unit() : unit;
    if (!usual.isEmpty()
        && !own.equals(usual)
        && (UnitOfTime.named(own).isEmpty()
            || !UnitOfTime.named(own).equals(UnitOfTime.named(usual)))) {
      throw sheet.at(
          "source",
          line,
          column,
          Cells.quoted(cell)
              + " is not in "
              + usual
              + ", as its column is. Write all its cells in one unit.");
    }
    unit = own;
    return addNumber(Cells.withoutUnit(cell), line, column);
  }

  /** Adds a cell if it holds a number. */
  final boolean addNumber(String cell, int line, int column) {
    Numeral numeral = Numeral.parse(cell);
    if (numeral == null && open) {
      if (INFINITE.contains(cell.toLowerCase(Locale.ROOT))) {
        values.add(Double.POSITIVE_INFINITY);
        return true;
      }
      numeral = Numeral.parse(Cells.withoutPlus(cell));
      plusses.set(values.size(), numeral != null);
    }
    if (numeral == null) {
      return false;
    }
    MarkedCells marked = numeral.decimal() == '.' ? points : commas;
    if (numeral.decimal() == 0) {
      whole |= numeral.value() != 0;
    } else if (numeral.doubtful()) {
      if (marked.line == 0) {
        marked.line = line;
        marked.example = cell;
      }
      marked.doubtful.set(values.size());
    } else if (given != 0 && given != marked.mark) {
      throw sheet.at(
          ReadOptions.DECIMAL,
          line,
          column,
          Cells.quoted(cell)
              + " is not a number with decimal=\""
              + sheet.options().text(ReadOptions.DECIMAL)
              + "\". Correct the cell or that attribute.");
    } else {
      marked.proven = true;
    }
    if (cell.charAt(cell.length() - 1) == '%') {
      unit = "%";
    } else if (firstPlainLine == 0 && numeral.value() != 0) {
      firstPlainLine = line;
    }
    values.add(numeral.value());
    return true;
  }

  public final DoubleList values() {
    return values;
  }

  public final double get(int row) {
    return values.get(row);
  }

  public final Sheet sheet() {
    return sheet;
  }

  public final MarkedCells marked(char mark) {
    return mark == '.' ? points : commas;
  }

  /** The decimal mark that the study gives, or 0. */
  public final char given() {
    return given;
  }

  /** Whether a number other than 0 has no mark. */
  final boolean hasWholeNumbers() {
    return whole;
  }

  /** The unit that its cells give, or the empty text. */
  public final String unit() {
    return unit;
  }

  /** The rows whose number is followed by a plus. */
  public final BitSet plusses() {
    return plusses;
  }

  /** Warns if some cells have a percent sign and others, which may be shares, have none. */
  public final void warnOfMixedPercents(ResultBuilder result) {
    if (unit.equals("%") && firstPlainLine > 0) {
      result.warn(
          sheet
              .at(
                  "",
                  firstPlainLine,
                  index,
                  "this number has no % sign, as others in its column have. 10% was read as 10, and 0.1 as 0.1, which are 100 times apart. Write them all alike.")
              .text());
    }
  }
}
