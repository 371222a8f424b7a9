package org.wearbench.data.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Numeral;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.UnitOfTime;

/**
 * The rows of one sheet of a workbook, as the text that a careful export would hold. Only this
 * class loads the workbook libraries.
 */
final class WorkbookRows implements RowSource {
  private static final int ROWS_TO_CHOOSE_BY = 200;
  private static final Set<Integer> DATE_FORMATS =
      Set.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);
  private static final Set<Integer> CLOCK_FORMATS = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm");

  private enum NumberFormat {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK
  }

  private final ReadableWorkbook workbook;
  private final List<String> names;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private final String name;

  /** Numbers are written with the mark that the study gives for those that were typed as text. */
  private final char decimal;

  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  private WorkbookRows(ReadableWorkbook workbook, Values options) throws IOException {
    this.workbook = workbook;
    decimal = options.optionalText(ReadOptions.DECIMAL).equals(Optional.of("comma")) ? ',' : '.';
    Optional<String> wanted = options.optionalText(ReadOptions.SHEET);
    names = workbook.getSheets().map(sheet -> sheet.getName()).toList();
    int index = wanted.isPresent() ? named(wanted.get()) : withData();
    name = names.get(index);
    rows = rowsOf(index);
  }

  static RowSource open(Path file, Values options, Run run) {
    try {
      WorkbookLimits.check(file, run);
      ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
      try {
        return new WorkbookRows(workbook, options);
      } catch (IOException | RuntimeException fault) {
        workbook.close();
        throw fault;
      }
    } catch (IOException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  /** The library reports damage by exceptions of any class. */
  private static RuntimeException damaged(Exception fault) {
    if (fault instanceof Problem || fault instanceof CancellationException) {
      return (RuntimeException) fault;
    }
    if (String.valueOf(fault.getMessage()).matches("Unknown cell type ?: d")) {
      return new Problem(
          "source",
          "The workbook holds its dates as Strict Open XML does, which cannot be read. Save it"
              + " again as an ordinary Excel workbook (.xlsx) or as CSV.");
    }
    return new Problem(
        "source",
        "The workbook is damaged or cut short. Open it in a spreadsheet, and save it again as .xlsx"
            + " or CSV.");
  }

  private Iterator<org.dhatim.fastexcel.reader.Row> rowsOf(int index) throws IOException {
    // Closing the workbook closes its streams.
    return workbook.getSheet(index).orElseThrow().openStream().iterator();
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
  private int withData() throws IOException {
    List<Integer> filled = new ArrayList<>();
    List<Integer> headed = new ArrayList<>();
    for (int i = 0; i < names.size() && names.size() > 1; i++) {
      if (workbook.getSheet(i).orElseThrow().getVisibility() == SheetVisibility.VISIBLE) {
        List<Row> head = new ArrayList<>();
        for (Iterator<org.dhatim.fastexcel.reader.Row> each = rowsOf(i);
            each.hasNext() && head.size() < ROWS_TO_CHOOSE_BY; ) {
          head.add(convert(each.next()));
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
      return rows.hasNext() ? convert(rows.next()) : null;
    } catch (RuntimeException fault) {
      throw damaged(fault);
    }
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    String[] cells = new String[row.getCellCount()];
    Arrays.setAll(cells, i -> row.getOptionalCell(i).map(this::text).orElse(""));
    return new Row(row.getRowNum(), cells);
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return text(number, shown(cell));
    }
    if (value == null) {
      return cell.getType() == CellType.ERROR
          ? Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!")
          : cell.getFormula() == null || cell.getRawValue() != null
              ? ""
              : "#FORMULA WITHOUT A SAVED VALUE!";
    }
    return Cells.clean(value.toString());
  }

  private String text(BigDecimal number, NumberFormat shown) {
    double value = number.doubleValue();
    // A serial number holds a time to about a microsecond, so it is rounded to a millisecond.
    long milliseconds = Math.round(value * UnitOfTime.DAY * 1000);
    if (shown == NumberFormat.DATE && value >= 1 && value < 3e6) {
      return serialZero()
          .atStartOfDay()
          .plus(milliseconds, ChronoUnit.MILLIS)
          .toString()
          .replaceFirst("T00:00$", "");
    }
    if (shown == NumberFormat.CLOCK && value >= 0) {
      return String.format(
          Locale.ROOT,
          "%d:%02d:%06.3f",
          milliseconds / 3_600_000,
          milliseconds / 60_000 % 60,
          milliseconds % 60_000 / 1000.0);
    }
    String text =
        Digits.exact(
            shown == NumberFormat.PERCENT ? number.scaleByPowerOfTen(2).doubleValue() : value);
    Numeral numeral = Numeral.parse(text);
    // A fourth decimal shows that 1.234 is not a thousand.
    return text.replace('.', decimal)
        + (numeral != null && numeral.doubtful() ? "0" : "")
        + (shown == NumberFormat.PERCENT ? "%" : "");
  }

  private NumberFormat shown(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (DATE_FORMATS.contains(id)) {
      return NumberFormat.DATE;
    }
    if (CLOCK_FORMATS.contains(id)) {
      return NumberFormat.CLOCK;
    }
    return formats.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
        format -> {
          String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
          if (codes.contains("y") || codes.contains("d")) {
            return NumberFormat.DATE;
          }
          return codes.contains("h") || codes.contains("s")
              ? NumberFormat.CLOCK
              : codes.contains("%") ? NumberFormat.PERCENT : NumberFormat.NUMBER;
        });
  }

  @Override
  public String format() {
    return "the sheet \""
        + name
        + "\" of a workbook"
        + (workbook.isDate1904() ? " in the 1904 date system" : "");
  }

  @Override
  public String place(int line, int column) {
    return column < 0
        ? "Line " + line + " of the sheet \"" + name + "\""
        : "Cell "
            + new CellAddress(line - 1, column)
            + " of the sheet \""
            + name
            + "\", on line "
            + line
            + ", column "
            + (column + 1);
  }

  @Override
  public LocalDate serialZero() {
    return workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ZERO;
  }

  @Override
  public List<String> sheets() {
    return names;
  }

  @Override
  public List<String> warnings() {
    return warnings;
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
