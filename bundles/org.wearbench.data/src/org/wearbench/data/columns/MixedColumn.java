package org.wearbench.data.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.result.Cell;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.sheet.Sheet;

/** Numbers and texts together, as a covariate or a column of a table may hold. */
public final class MixedColumn extends NumberColumn {
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<Cell> texts = new ArrayList<>();

  /** The rows whose slot holds the code of a text. */
  private final BitSet textual = new BitSet();

  private final boolean numeric;

  public MixedColumn(Sheet sheet, int index) {
    super(sheet, index);
    numeric = sheet.profile(index).isNumeric();
  }

  @Override
  public void add(String cell, int line, int column) {
    if (!addNumber(cell, line, column)) {
      int code =
          codes.computeIfAbsent(
              numeric && Cells.isMissing(cell) ? "" : cell,
              text -> {
                texts.add(Cell.of(text));
                return texts.size() - 1;
              });
      if (code == DataLimits.NAMES) {
        throw DataLimits.exceeded(
            "By line " + line + ", " + sheet().name(column) + " has more different texts than",
            DataLimits.NAMES,
            "names",
            "If it is not needed, add " + Role.IGNORE.tag() + ".");
      }
      textual.set(values().size());
      values().add(code);
    }
  }

  @Override
  public void convert(DoubleUnaryOperator conversion) {
    values().replaceAll(row -> textual.get(row) ? get(row) : conversion.applyAsDouble(get(row)));
  }

  public Cell cell(int row) {
    return textual.get(row) ? texts.get((int) get(row)) : Cell.of(get(row));
  }

  /** Orders two rows: numbers, then texts. */
  public int compare(int first, int second) {
    if (cell(first) instanceof Cell.Text one && cell(second) instanceof Cell.Text other) {
      return one.text().compareTo(other.text());
    }
    return textual.get(first) == textual.get(second)
        ? Double.compare(get(first), get(second))
        : textual.get(first) ? 1 : -1;
  }
}
