package org.wearbench.data;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Numbers, with NaN for a missing one. What 1,250 means is settled once the whole file has been
 * seen.
 */
class NumberColumn implements Column {
  private static final Set<String> INFINITE =
      Set.of("inf", "+inf", "infinity", "+infinity", "infini", "∞", "+∞");
  private final Sheet sheet;
  private final int index;
  private final char given;
  private final Doubles values = new Doubles();
  private final Marked points = new Marked('.');
  private final Marked commas = new Marked(',');
  private final BitSet plusses = new BitSet();
  private boolean open;
  private boolean whole;
  private String unit = "";

  /** The cells that hold one of the two marks. */
  static final class Marked {
    final char mark;

    /** The rows in which it may separate thousands. */
    final BitSet doubtful = new BitSet();

    /** Whether some cell shows that it is the decimal mark. */
    boolean proven;

    String example = "";
    int line;

    Marked(char mark) {
      this.mark = mark;
    }
  }

  NumberColumn(Sheet sheet, int index) {
    this.sheet = sheet;
    this.index = index;
    given =
        sheet
            .options()
            .optionalText(Options.DECIMAL)
            .map(mark -> mark.equals("point") ? '.' : ',')
            .orElse('\0');
  }

  /** Allows the marks of a life that has not ended: Infinity, and a plus after the age. */
  final void allowOpenEnds() {
    open = true;
  }

  static String notANumber(String cell) {
    return Cells.quoted(cell)
        + " is not a number. Correct it, or put # before the row to leave it out.";
  }

  /** The age in 50+, 50* or &gt;50, which mark a unit that is still running. */
  static String withoutPlus(String cell) {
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

  /** Replaces each number. */
  void convert(DoubleUnaryOperator conversion) {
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
  void add(String cell, int line, int column) {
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
        && (TimeUnits.named(own).isEmpty()
            || !TimeUnits.named(own).equals(TimeUnits.named(usual)))) {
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
      numeral = Numeral.parse(withoutPlus(cell));
      plusses.set(values.size(), numeral != null);
    }
    if (numeral == null) {
      return false;
    }
    Marked marked = numeral.decimal() == '.' ? points : commas;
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
          Options.DECIMAL,
          line,
          column,
          Cells.quoted(cell)
              + " is not a number with decimal=\""
              + sheet.options().text(Options.DECIMAL)
              + "\". Correct the cell or that attribute.");
    } else {
      marked.proven = true;
    }
    if (cell.charAt(cell.length() - 1) == '%') {
      unit = "%";
    }
    values.add(numeral.value());
    return true;
  }

  final Doubles values() {
    return values;
  }

  final double get(int row) {
    return values.get(row);
  }

  final Sheet sheet() {
    return sheet;
  }

  final Marked marked(char mark) {
    return mark == '.' ? points : commas;
  }

  /** The decimal mark that the study gives, or 0. */
  final char given() {
    return given;
  }

  /** Whether a number other than 0 has no mark. */
  final boolean hasWholeNumbers() {
    return whole;
  }

  /** The unit that its cells give, or the empty text. */
  final String unit() {
    return unit;
  }

  /** The rows whose number is followed by a plus. */
  final BitSet plusses() {
    return plusses;
  }
}
