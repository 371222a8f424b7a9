package org.wearbench.data.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.Status;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.formats.Separator;

/** An open table: its header, its first rows to judge by, and the rest still to be read. */
public final class Sheet implements AutoCloseable {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int FEWEST_SAMPLE_ROWS = 12;
  private static final int SHOWN = 30;
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-?|sous-)?(totals?|totaux|sum|somme|mean|average|avg|moyenne|median|std"
              + " ?dev|ecart-type) ?:?");
  private static final Pattern HASH_NAME = Pattern.compile("#\\w+");
  private static final Pattern RULE = Pattern.compile("[-=_+:* ]{3,}");
  private final DataSource source;
  private final RowSource rows;
  private final SkippedRows skipped = new SkippedRows();
  private final List<Row> raw = new ArrayList<>();
  private final List<Row> sample = new ArrayList<>();
  private final Map<Integer, ColumnProfile> profiles = new HashMap<>();
  private List<Header> headers = List.of();
  private Row header = new Row(0, new String[0]);
  private int width;

  /** Whether units are named like #1, so that only "# " starts a comment. */
  private boolean hashNames;

  private boolean needsNumbers = true;

  /**
   * The header as it stands in the file, once records that stood side by side have been stacked.
   */
  private Optional<Row> unstacked = Optional.empty();

  private BiConsumer<Row, Consumer<Row>> records = (row, consumer) -> consumer.accept(row);
  private String stacking = "";

  private Sheet(DataSource source, RowSource rows) {
    this.source = source;
    this.rows = rows;
  }

  /**
   * Reads the first rows and finds the header.
   *
   * @param needsNumbers whether a row that holds one text alone is a note rather than data
   */
  public static Sheet open(DataSource source, Run run, boolean needsNumbers) {
    Sheet sheet = new Sheet(source, RowSource.open(source, run));
    sheet.needsNumbers = needsNumbers;
    try {
      sheet.survey(run);
      return sheet;
    } catch (RuntimeException fault) {
      sheet.close();
      throw fault;
    }
  }

  private void survey(Run run) {
    int cells = 0;
    int kept = 0;
    while (kept < SAMPLE_ROWS && (cells < SAMPLE_CELLS || kept < FEWEST_SAMPLE_ROWS)) {
      run.checkCancelled();
      Row row = rows.next();
      if (row == null) {
        break;
      }
      if (row.filled() == 0) {
        skipped.add(SkippedRows.Reason.EMPTY, row.line());
      } else {
        raw.add(row);
        cells += row.cells().length;
        kept++;
      }
    }
    hashNames =
        2
                * raw.stream()
                    .filter(row -> HASH_NAME.matcher(row.first()).matches() && row.hasDatum())
                    .count()
            > raw.stream().filter(Row::hasDatum).count();
    List<Row> plain = raw.stream().filter(row -> !isComment(row)).toList();
    int firstLine =
        findHeader(rows.separator().isBlank() ? HeaderSearch.withoutCutTitles(plain) : plain);
    for (Row row : raw) {
      if (row.line() >= firstLine && isData(row)) {
        sample.add(row);
      } else if (row.line() < firstLine && row.line() != header.line()) {
        skipped.add(
            isComment(row)
                ? SkippedRows.Reason.COMMENT
                : header.line() > 0 && row.line() > header.line()
                    ? SkippedRows.Reason.UNITS
                    : SkippedRows.Reason.TITLE,
            row.line());
      }
    }
    if (sample.isEmpty()) {
      throw new Problem(
          "source",
          (isHeaded()
                  ? "There are no rows of data below the header on line " + header.line()
                  : "There are no rows of data")
              + ". Export the data again, or check sheet=\"…\" and headerLine=\"…\".");
    }
    alignShortFirstRow();
    width = Math.max(header.width(), sample.stream().mapToInt(Row::width).max().orElse(0));
  }

  /** Sets the header, if there is one, and gives the line from which rows are data. */
  private int findHeader(List<Row> plain) {
    OptionalDouble given = options().optionalNumber(ReadOptions.HEADER_LINE);
    HeaderSearch headings = new HeaderSearch(plain);
    Optional<Row> found;
    if (given.isPresent()) {
      found =
          raw.stream()
              .filter(row -> row.line() == given.getAsDouble())
              .findAny()
              .map(Sheet::uncommented);
      if (found.isEmpty() && given.getAsDouble() > 0) {
        throw new Problem(
            ReadOptions.HEADER_LINE,
            "Line "
                + Digits.exact(given.getAsDouble())
                + " is empty or past the end, so it is no header. Correct headerLine.");
      }
    } else {
      found = headings.header().stream().mapToObj(plain::get).findAny();
    }
    if (found.isEmpty() && !plain.isEmpty()) {
      Row first = plain.get(given.isPresent() && !needsNumbers ? 0 : headings.start());
      // Some programs write the header as a comment.
      found =
          raw.stream()
              .filter(row -> given.isEmpty() && row.line() < first.line())
              .reduce((above, last) -> last)
              .filter(this::isComment)
              .map(Sheet::uncommented)
              .filter(
                  row ->
                      row.width() == first.width()
                          && !row.hasDatum()
                          && Stream.of(row.cells())
                              .anyMatch(
                                  cell ->
                                      Header.of(cell).strength(Role.TIME)
                                          > (row.width() > 1 ? 0 : 1)));
      if (found.isEmpty()) {
        return first.line();
      }
    }
    found.ifPresent(this::setHeader);
    Optional<Row> units =
        plain.stream()
            .filter(row -> row.line() > header.line())
            .findFirst()
            .filter(
                row -> HeaderSearch.isUnits(row, header) && plain.stream().anyMatch(Row::hasDatum));
    units.ifPresent(
        row ->
            headers =
                IntStream.range(0, headers.size())
                    .mapToObj(i -> headers.get(i).withUnit(row.cell(i)))
                    .toList());
    return units.orElse(header).line() + 1;
  }

  private static Row uncommented(Row row) {
    List<String> cells = new ArrayList<>(List.of(row.cells()));
    cells.set(0, cells.get(0).replaceFirst("^(#+|//|%%)\\s*", ""));
    return new Row(row.line(), cells.toArray(new String[0]));
  }

  private void setHeader(Row row) {
    header = row;
    headers = Header.of(row);
  }

  /** R writes no header above the names of the rows. */
  private void alignShortFirstRow() {
    Row first = isHeaded() ? header : sample.get(0);
    List<Row> rest = sample.subList(isHeaded() ? 0 : 1, sample.size());
    boolean possible = rows.separator().isBlank() || rows.separator() == Separator.TAB;
    if (possible
        && rest.size() > 1
        && rest.stream().allMatch(row -> row.width() == first.cells().length + 1)) {
      ColumnProfile names = ColumnProfile.of(rest.stream().map(row -> row.cell(0)).toList());
      if (names.isRowNumbers() || names.isText() && names.isAllDifferent()) {
        Row shifted =
            new Row(
                first.line(),
                Stream.concat(Stream.of(""), Stream.of(first.cells())).toArray(String[]::new));
        if (isHeaded()) {
          setHeader(shifted);
        } else {
          sample.set(0, shifted);
        }
      }
    }
  }

  private boolean isComment(Row row) {
    String first = row.first();
    if (Cells.isComment(first)) {
      return !(hashNames && HASH_NAME.matcher(first).matches());
    }
    return first.length() > 2
            && first.charAt(0) == first.charAt(first.length() - 1)
            && !Character.isLetterOrDigit(first.charAt(0))
            && Stream.of(row.cells())
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())
        || first.startsWith("% ");
  }

  /** Whether a row below the header holds data. If not, it is noted as skipped. */
  private boolean isData(Row row) {
    SkippedRows.Reason reason = reasonToSkip(row);
    if (reason != null) {
      skipped.add(reason, row.line());
    }
    return reason == null;
  }

  private SkippedRows.@Nullable Reason reasonToSkip(Row row) {
    String first = row.first();
    if (first.isEmpty()) {
      return SkippedRows.Reason.EMPTY;
    }
    if (Character.isDigit(first.charAt(0))) {
      return null;
    }
    if (isComment(row)) {
      return row.filled() > 1 && Cells.isDatum(row.cell(row.width() - 1))
          ? SkippedRows.Reason.COMMENTED_ROW
          : SkippedRows.Reason.COMMENT;
    }
    Row written = unstacked.orElse(header);
    if (first.equalsIgnoreCase(written.first())
        && IntStream.range(0, row.width())
            .allMatch(i -> row.cell(i).equalsIgnoreCase(written.cell(i)))) {
      return SkippedRows.Reason.HEADER;
    }
    if ("tTsSmMaAgGeEéÉ".indexOf(first.charAt(0)) >= 0
        && !Character.isDigit(first.charAt(first.length() - 1))
        && SUMMARY.matcher(Cells.folded(first)).matches()) {
      return SkippedRows.Reason.SUMMARY;
    }
    boolean alone =
        row.filled() == 1
            && Math.max(header.filled(), sample.isEmpty() ? 0 : sample.get(0).filled()) > 1;
    return needsNumbers
            && alone
            && !row.hasDatum()
            && !Cells.isMissing(first)
            && Status.of(first).isEmpty()
        ? SkippedRows.Reason.NOTE
        : null;
  }

  /** Takes the first row for the header, as when it holds the times or the numbers of the units. */
  public void promoteFirstRow() {
    if (sample.size() < 2) {
      throw new Problem(
          "layout",
          "There is only one row, so there are no readings below the times. Check the layout.");
    }
    setHeader(sample.remove(0));
    profiles.clear();
  }

  /**
   * From now on, gives the records that stand side by side in a row as rows of their own, under
   * other headers.
   */
  public void stack(String sentence, String[] names, BiConsumer<Row, Consumer<String[]>> cut) {
    int named = header.width();
    stacking = sentence;
    unstacked = Optional.of(header);
    records =
        (row, consumer) -> {
          if (row.width() > named && Cells.isDatum(row.cell(row.width() - 1))) {
            throw new Problem(
                "source",
                rows.place(row.line(), row.width() - 1)
                    + ": there are more cells than headers. Remove the cell, or add the missing"
                    + " header.");
          }
          List<String[]> found = new ArrayList<>();
          cut.accept(row, found::add);
          if (found.isEmpty()) {
            skipped.add(SkippedRows.Reason.NO_COUNT, row.line());
          }
          found.forEach(cells -> consumer.accept(new Row(row.line(), cells)));
        };
    List<Row> stacked = sample.stream().mapMulti(records).toList();
    if (stacked.isEmpty()) {
      throw new Problem("source", "No row holds a unit. Check the columns of counts.");
    }
    sample.clear();
    sample.addAll(stacked);
    setHeader(new Row(header.line(), names));
    width = names.length;
    profiles.clear();
  }

  /** How the records were stacked, or the empty text. */
  public String stacking() {
    return stacking;
  }

  /** Hands every row of data, from the first on, to a consumer. It can be called once. */
  public void forEach(Run run, Consumer<Row> consumer) {
    sample.forEach(consumer);
    int count = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (++count % 1024 == 0) {
        run.checkCancelled();
      }
      if (isData(row)) {
        records.accept(row, consumer);
      }
    }
  }

  public DataSource source() {
    return source;
  }

  public Values options() {
    return source.options();
  }

  public RowSource rows() {
    return rows;
  }

  public SkippedRows skipped() {
    return skipped;
  }

  public List<Row> sample() {
    return sample;
  }

  public int width() {
    return width;
  }

  public boolean isHeaded() {
    return header.line() > 0;
  }

  public Row headerRow() {
    return header;
  }

  public Header header(int column) {
    return column < headers.size() ? headers.get(column) : Header.of("");
  }

  public ColumnProfile profile(int column) {
    return profiles.computeIfAbsent(
        column, key -> ColumnProfile.of(sample.stream().map(row -> row.cell(column)).toList()));
  }

  /** The columns that have a header or an entry. */
  public IntStream columns() {
    return IntStream.range(0, width)
        .filter(column -> !header.cell(column).isEmpty() || !profile(column).isEmpty());
  }

  /** Names a column for a message. */
  public String name(int column) {
    return header.cell(column).isEmpty()
        ? "column " + (column + 1)
        : Cells.quoted(header.cell(column));
  }

  /** A problem with a cell, which it names by its line and column. */
  public Problem at(String field, int line, int column, String fault) {
    return new Problem(
        field,
        rows.place(line, unstacked.isPresent() ? -1 : column)
            + (column < 0 || header.cell(column).isEmpty() ? "" : " (" + name(column) + ")")
            + ": "
            + fault);
  }

  /** The first cells as they stand in the file. */
  public Table firstRows() {
    List<Row> shown = raw.subList(0, Math.min(SHOWN, raw.size()));
    int columns = Math.min(SHOWN, shown.stream().mapToInt(Row::width).max().orElse(0));
    Table.Builder table =
        Table.builder("firstRows", "The first rows of the file").column("line", "Line", "");
    IntStream.rangeClosed(1, columns)
        .forEach(column -> table.column("column" + column, Integer.toString(column), ""));
    shown.forEach(
        row ->
            table.row(
                Stream.concat(
                        Stream.of(Cell.of(row.line())),
                        IntStream.range(0, columns).mapToObj(column -> Cell.of(row.cell(column))))
                    .toArray(Cell[]::new)));
    return table.build();
  }

  @Override
  public void close() {
    rows.close();
  }
}
