package org.wearbench.data.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;

/** The rows of one sheet of a workbook, as the text that a careful export would hold. */
final class WorkbookRows implements RowSource {
  private static final int ROWS_TO_CHOOSE_BY = 200;
  private final WorkbookParts workbook;
  private final WorkbookNumbers numbers;
  private final List<String> names;
  private final List<String> warnings = new ArrayList<>();
  private final String name;
  private final SheetCells rows;
  private final MergedCells merged = new MergedCells();

  private WorkbookRows(WorkbookParts workbook, Values options, Run run)
      throws IOException, XMLStreamException {
    this.workbook = workbook;
    workbook.load(run);
    numbers =
        new WorkbookNumbers(
            workbook,
            options.optionalText(ReadOptions.DECIMAL).equals(Optional.of("comma")) ? ',' : '.');
    Optional<String> wanted = options.optionalText(ReadOptions.SHEET);
    names = workbook.tabs().stream().map(WorkbookParts.Tab::name).toList();
    WorkbookParts.Tab tab =
        workbook.tabs().get(wanted.isPresent() ? named(wanted.get()) : withData());
    name = tab.name();
    merged.find(workbook.open(tab.part()), run);
    rows = new SheetCells(workbook, tab, numbers);
  }

  static RowSource open(Path file, Values options, Run run) {
    try {
      WorkbookLimits.check(file, run);
      WorkbookParts workbook = new WorkbookParts(file);
      try {
        return new WorkbookRows(workbook, options, run);
      } catch (IOException | XMLStreamException | RuntimeException fault) {
        workbook.close();
        throw fault;
      }
    } catch (IOException | XMLStreamException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  /** Damage shows as an exception of any class: a number that is none, or a missing part. */
  private static RuntimeException damaged(Exception fault) {
    if (fault instanceof Problem || fault instanceof CancellationException) {
      return (RuntimeException) fault;
    }
    return new Problem(
        "source",
        "The workbook is damaged or cut short. Open it in a spreadsheet, and save it again as .xlsx or CSV.");
  }

  private int named(String wanted) {
    for (int i = 0; i < names.size(); i++) {
      if (Cells.clean(names.get(i)).equalsIgnoreCase(Cells.clean(wanted))) {
        return i;
      }
    }
    if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
      return Integer.parseInt(wanted) - 1;
    }
    throw new Problem(
        ReadOptions.SHEET,
        "The workbook has no sheet \"" + wanted + "\". " + Names.suggest(wanted, names));
  }

  /**
   * The first visible sheet that holds a table of numbers; one with a known header comes before a
   * page of notes.
   */
  private int withData() throws IOException, XMLStreamException {
    List<Integer> filled = new ArrayList<>();
    List<Integer> headed = new ArrayList<>();
    for (int i = 0; i < names.size() && names.size() > 1; i++) {
      if (workbook.tabs().get(i).visible()) {
        List<Row> head = new ArrayList<>();
        SheetCells cells = new SheetCells(workbook, workbook.tabs().get(i), numbers);
        for (Row row = cells.next();
            row != null && head.size() < ROWS_TO_CHOOSE_BY;
            row = cells.next()) {
          head.add(row);
        }
        if (head.stream().filter(Row::hasDatum).count() > 1) {
          filled.add(i);
          if (head.stream()
              .anyMatch(
                  row ->
                      !row.hasDatum()
                          && Stream.of(row.cells())
                              .anyMatch(cell -> Header.of(cell).strength(Role.TIME) > 1))) {
            headed.add(i);
          }
        }
      }
    }
    int chosen = Stream.concat(headed.stream(), filled.stream()).findFirst().orElse(0);
    if (filled.size() > 1) {
      warnings.add(
          "Several sheets hold numbers: "
              + filled.stream().map(names::get).collect(Collectors.joining(", "))
              + ". Only \""
              + names.get(chosen)
              + "\" was read; choose with sheet=\"…\".");
    }
    return chosen;
  }

  @Override
  public @Nullable Row next() {
    try {
      Row row = rows.next();
      return row == null ? null : merged.fill(row);
    } catch (XMLStreamException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  @Override
  public String format() {
    return "the sheet \""
        + name
        + "\" of a workbook"
        + (serialZero().equals(Dates.SERIAL_ZERO) ? "" : " in the 1904 date system");
  }

  @Override
  public String place(int line, int column) {
    return rows.place(line, column);
  }

  @Override
  public LocalDate serialZero() {
    return workbook.serialZero();
  }

  @Override
  public List<String> sheets() {
    return names;
  }

  @Override
  public List<String> warnings() {
    return Stream.of(warnings.stream(), rows.warning().stream(), merged.warning().stream())
        .flatMap(texts -> texts)
        .toList();
  }

  @Override
  public String remainingText() {
    StringBuilder text = new StringBuilder();
    int line = 0;
    for (Row row = next(); row != null; row = next()) {
      while (++line < row.line()) {
        EmbeddedRows.append(text, "");
      }
      EmbeddedRows.append(text, EmbeddedRows.line(row));
    }
    return text.toString();
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException fault) {
      throw RowSource.unreadable(fault);
    }
  }
}
