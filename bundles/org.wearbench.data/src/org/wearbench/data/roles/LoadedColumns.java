package org.wearbench.data.roles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.columns.Column;
import org.wearbench.data.columns.DecimalMarks;
import org.wearbench.data.columns.IntList;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.formats.Separator;
import org.wearbench.data.sheet.Sheet;

/** The rows of a sheet, loaded as columns. Ask for the columns, then {@link #load}. */
public final class LoadedColumns {
  private final Sheet sheet;
  private final ColumnRoles roles;
  private final ResultBuilder result;
  private final List<Column> columns = new ArrayList<>();
  private final List<NumberColumn> numeric = new ArrayList<>();
  private final Map<String, MixedColumn> covariates = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final IntList lines = new IntList();
  private String marks = "";
  private int firstShortLine;
  private int firstWideLine;

  public LoadedColumns(ColumnRoles roles, ResultBuilder result) {
    this.roles = roles;
    this.result = result;
    sheet = roles.sheet();
  }

  public Sheet sheet() {
    return sheet;
  }

  public ColumnRoles roles() {
    return roles;
  }

  public ResultBuilder result() {
    return result;
  }

  public <C extends Column> C add(C column) {
    columns.add(column);
    if (column instanceof NumberColumn numbers) {
      numeric.add(numbers);
    }
    return column;
  }

  /** Has numbers that stand in no column settled with the others. */
  public void settleToo(NumberColumn column) {
    numeric.add(column);
  }

  public Optional<LabelColumn> labels(Role role) {
    return roles.find(role).map(column -> add(new LabelColumn(sheet, column)));
  }

  public Optional<NumberColumn> numbers(Role role) {
    return roles.find(role).map(column -> add(new NumberColumn(sheet, column)));
  }

  public Optional<TimeColumn> times(Role role) {
    return roles.find(role).map(column -> add(new TimeColumn(sheet, column)));
  }

  /** Adds the covariates, and gives them by name. */
  public Map<String, MixedColumn> covariates() {
    roles.claimCovariates();
    for (int column : roles.all(Role.COVARIATE)) {
      String name = sheet.header(column).text();
      covariates.put(
          name.isEmpty() || covariates.containsKey(name) ? name + (column + 1) : name,
          add(new MixedColumn(sheet, column)));
    }
    return covariates;
  }

  public static Covariates covariates(Map<String, MixedColumn> named, ToIntFunction<String> row) {
    if (named.isEmpty()) {
      return Covariates.NONE;
    }
    Map<String, Cell> cells = new HashMap<>();
    named.forEach((name, column) -> cells.put(name, column.cell(row.applyAsInt(name))));
    return new Covariates(cells);
  }

  /** Reads every row, and settles what the numbers and dates mean. */
  public void load(Run run) {
    Column[] all = columns.toArray(new Column[0]);
    long rowBytes = Integer.BYTES + columns.stream().mapToLong(Column::bytes).sum();
    long room = (long) (DataLimits.HEAP_SHARE * Runtime.getRuntime().maxMemory() / rowBytes);
    int named = sheet.isHeaded() ? sheet.headerRow().width() : sheet.width();
    sheet.forEach(
        run,
        row -> {
          if (lines.size() >= room || row.line() > DataLimits.ROWS) {
            throw tooMany(row);
          }
          if (row.cells().length != named) {
            checkWidth(row, named);
          }
          lines.add(row.line());
          for (Column column : all) {
            column.add(row.cell(column.index()), row.line());
          }
        });
    columns.stream()
        .filter(LabelColumn.class::isInstance)
        .forEach(column -> ((LabelColumn) column).finish());
    marks = DecimalMarks.settle(numeric, result);
    numeric.forEach(column -> column.warnOfMixedPercents(result));
    TimeColumn.settle(
        numeric.stream().filter(TimeColumn.class::isInstance).map(TimeColumn.class::cast).toList(),
        result);
  }

  private Problem tooMany(Row row) {
    return row.line() > DataLimits.ROWS
        ? DataLimits.exceeded(
            "The file has more than", DataLimits.ROWS, "lines", "Split it, or thin its readings.")
        : new Problem(
            "source",
            "The memory is full after "
                + Digits.of(lines.size())
                + " rows. Leave out columns with "
                + Role.IGNORE.tag()
                + ", or allow more memory with JAVA_OPTS=-Xmx4g.");
  }

  /** A number past the last header means that the cells are not where the header says. */
  private void checkWidth(Row row, int named) {
    Separator separator = sheet.rows().separator();
    if (firstShortLine == 0 && row.cells().length < named && separator.isBlank()) {
      firstShortLine = row.line();
    }
    for (int column = named; column < row.cells().length; column++) {
      if (!row.cell(column).isEmpty() && !(column < sheet.width() && roles.isGiven(column))) {
        if (Cells.isDatum(row.cell(column))
            && (separator == Separator.COMMA
                || separator.isBlank()
                || column >= row.cells().length - 1
                    && column >= sheet.headerRow().cells().length
                    && separator != Separator.NONE
                    && sheet.profile(column).filled() < sheet.sample().size())) {
          throw sheet.at(
              "source",
              row.line(),
              column,
              "there are more cells than "
                  + (sheet.isHeaded() ? "headers" : "in the first rows")
                  + ", so "
                  + Cells.quoted(row.cell(column))
                  + " has no place. Put quotes around any cell that holds "
                  + separator.plural()
                  + ", or add the missing header.");
        }
        firstWideLine = firstWideLine == 0 ? row.line() : firstWideLine;
      }
    }
  }

  public int size() {
    return lines.size();
  }

  public int line(int row) {
    return lines.get(row);
  }

  public IntList lines() {
    return lines;
  }

  /** The first line on which spaces separate too few cells, or 0. */
  public int firstShortLine() {
    return firstShortLine;
  }

  public Problem at(int row, Column column, String fault) {
    return sheet.at("source", line(row), column.index(), fault);
  }

  /** The age in a row, which must be there, finite and not negative. */
  public double age(NumberColumn column, int row) {
    double age = column.get(row);
    if (!(age >= 0 && age < Double.POSITIVE_INFINITY)) {
      throw badTime(age, line(row), column.index());
    }
    return age;
  }

  public Problem badTime(double age, int line, int column) {
    return sheet.at(
        "source",
        line,
        column,
        (Double.isNaN(age)
                ? "the time is missing"
                : age < 0
                    ? "the time is negative, or lies before the start"
                    : "the time is infinite")
            + ". Correct it, or put # before the row to leave it out.");
  }

  /** The count in a row; 1 without such a column. */
  public long count(Optional<NumberColumn> counts, int row) {
    double count = counts.isPresent() ? counts.get().get(row) : 1;
    if (!(count >= 0 && count <= 1e12 && count == Math.rint(count))) {
      throw at(
          row,
          counts.orElseThrow(),
          "the count is "
              + (Double.isNaN(count) ? "missing" : Digits.exact(count))
              + ", but must be a whole number from 0 to 1e12. Correct it; if this is no count, add "
              + Role.COVARIATE.tag()
              + ".");
    }
    return (long) count;
  }

  /** How the file was read, with a sentence on its layout. */
  public Result description(String layout) {
    ResultBuilder described = new ResultBuilder(result.units());
    described.add(Quantity.of("rows", "Rows read", "", size())).add(roles.table());
    described.info(
        "Read "
            + Digits.of(size())
            + (size() == 1 ? " row of " : " rows of ")
            + sheet.rows().format()
            + (marks.isEmpty() ? "" : ", with " + marks)
            + ". "
            + (sheet.isHeaded()
                ? "The header is on line " + sheet.headerRow().line() + "."
                : "There is no header."));
    described.info(
        sheet.stacking().isEmpty()
            ? layout
            : "Layout: records side by side, each counted as a row. " + sheet.stacking());
    sheet.skipped().report(described);
    sheet.rows().warnings().forEach(described::warn);
    if (firstWideLine > 0) {
      described.warn(
          "Cells to the right of the last header were not used; the first is on line "
              + firstWideLine
              + ".");
    }
    if (firstShortLine > 0) {
      described.warn(
          "Line "
              + firstShortLine
              + " has fewer cells than the table, and spaces cannot show which is missing. It was"
              + " taken to be the last; write NA for any other.");
    }
    return described.addAll(result.build()).build();
  }
}
