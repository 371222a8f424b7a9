package org.wearbench.data.layouts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.SourceRows;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Row;
import org.wearbench.data.formats.EmbeddedRows;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.formats.Separator;
import org.wearbench.data.sheet.Sheet;

/** Cuts the lines of a table into cells for a grid, and keeps the text of each. */
final class SheetLines {
  private static final Map<Separator, String> MARKS =
      Map.of(
          Separator.TAB, "\t", Separator.COMMA, ",", Separator.SEMICOLON, ";", Separator.BAR, "|");

  private SheetLines() {}

  static SourceRows of(DataSource source, Run run, boolean needsNumbers) {
    List<Row> rows = new ArrayList<>();
    List<String> texts;
    Separator separator;
    boolean workbook;
    try (RowSource open = RowSource.open(source, run)) {
      texts = open.remainingText().lines().toList();
    }
    try (RowSource open = RowSource.open(source, run)) {
      separator = open.separator();
      workbook = !open.sheets().isEmpty();
      for (Row row = open.next(); row != null; row = open.next()) {
        run.checkCancelled();
        rows.add(row);
      }
    }
    // Spaces cannot hold an empty cell, so such lines are written anew, with tabs.
    boolean asTyped = MARKS.containsKey(separator);
    List<SourceRows.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int end = i + 1 < rows.size() ? rows.get(i + 1).line() - 1 : texts.size();
      String text =
          asTyped ? String.join("\n", texts.subList(row.line() - 1, end)) : EmbeddedRows.line(row);
      lines.add(new SourceRows.Line(row.line(), text, List.of(row.cells())));
    }
    Map<String, String> attributes =
        new HashMap<>(Map.of(ReadOptions.SHEET, "", ReadOptions.ENCODING, ""));
    attributes.put(
        ReadOptions.SEPARATOR,
        (asTyped ? separator : Separator.TAB).name().toLowerCase(Locale.ROOT));
    if (workbook && !source.options().has(ReadOptions.DECIMAL)) {
      attributes.put(ReadOptions.DECIMAL, "point");
    }
    return new SourceRows(
        lines,
        headerLine(source, run, needsNumbers, rows),
        MARKS.getOrDefault(separator, "\t"),
        attributes);
  }

  private static int headerLine(DataSource source, Run run, boolean needsNumbers, List<Row> rows) {
    try (Sheet sheet = Sheet.open(source, run, needsNumbers)) {
      return sheet.headerRow().line();
    } catch (Problem noRowsYet) {
      return rows.isEmpty() || rows.get(0).hasDatum() ? 0 : rows.get(0).line();
    }
  }
}
