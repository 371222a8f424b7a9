package org.wearbench.data.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.sheet.Sheet;

/**
 * Names, held as codes. Letter case makes no difference, and nor does a ".0" after a whole number.
 */
public final class LabelColumn implements Column {
  private final Sheet sheet;
  private final int index;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntList rows = new IntList();
  private String merged = "";

  public LabelColumn(Sheet sheet, int index) {
    this.sheet = sheet;
    this.index = index;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public int bytes() {
    return Integer.BYTES;
  }

  @Override
  public void add(String cell, int line) {
    Integer code = codes.get(cell);
    rows.add(code != null && names.get(code).equals(cell) ? code : register(cell, line));
  }

  private int register(String cell, int line) {
    String name = plain(cell);
    int code = codes.computeIfAbsent(name.toUpperCase(Locale.ROOT), key -> names.size());
    if (code == names.size()) {
      if (code == DataLimits.NAMES) {
        throw DataLimits.exceeded(
            "By line " + line + ", " + sheet.name(index) + " has more different entries than",
            DataLimits.NAMES,
            "names",
            "If it is not needed, add " + Role.IGNORE.tag() + ".");
      }
      names.add(name);
    } else if (!names.get(code).equals(name)) {
      merged = Cells.quoted(names.get(code)) + " and " + Cells.quoted(name);
      // The spelling that is kept must not depend on the order of the rows.
      names.set(code, name.compareTo(names.get(code)) < 0 ? name : names.get(code));
    }
    codes.put(cell, code);
    return code;
  }

  /** 12 for 12.0, as a spreadsheet may write a whole number. */
  public static String plain(String cell) {
    return cell.endsWith("0")
            && cell.length() > 2
            && ".,".indexOf(cell.charAt(cell.length() - 2)) >= 0
            && cell.matches("-?\\d+[.,]0")
        ? cell.substring(0, cell.length() - 2)
        : cell;
  }

  public int code(int row) {
    return rows.get(row);
  }

  public String name(int row) {
    return names.get(code(row));
  }

  public List<String> names() {
    return names;
  }

  public int firstRowOf(int code) {
    return IntStream.range(0, rows.size())
        .filter(row -> code(row) == code)
        .findFirst()
        .orElseThrow();
  }

  /** Two spellings that were taken for one name, or the empty text. */
  public String merged() {
    return merged;
  }

  /** Gives back the memory that only adding needs. */
  public void finish() {
    codes.clear();
  }
}
