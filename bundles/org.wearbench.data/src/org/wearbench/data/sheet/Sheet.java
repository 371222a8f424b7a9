package org.wearbench.data.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Table;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.formats.Separator;

/** An open table: its header, its first rows to judge by, and the rest still to be read. */
public final class Sheet implements AutoCloseable {
  private static final int SAMPLE_ROWS = 10_000;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int FEWEST_SAMPLE_ROWS = 12;

  private final DataSource source;
  private final RowSource rows;
  private final SkippedRows skipped = new SkippedRows();
  private final List<Row> raw = new ArrayList<>();
  private final List<Row> sample = new ArrayList<>();
  private Map<Integer, ColumnProfile> profiles = new HashMap<>();
  private List<Header> headers = List.of();
  private Row header = new Row(0, new String[0]);
  private int width;

  private final boolean needsNumbers;
  private RowFilter filter;

  /** The rows above the table, which a layout may yet find to be data. */
  private final List<Row> titles = new ArrayList<>();

  /** Whether the sample is the whole file; and whether it stands for it, in a trial. */
  private boolean complete;

  private boolean trial;

  private List<Answer> question = List.of();

  /**
   * The header as it stands in the file, once records that stood side by side have been stacked.
   */
  private Optional<Row> unstacked = Optional.empty();

  private BiConsumer<Row, Consumer<Row>> records = (row, consumer) -> consumer.accept(row);
  private String stacking = "";

  private Sheet(DataSource source, RowSource rows, boolean needsNumbers) {
    this.needsNumbers = needsNumbers;
    filter = new RowFilter(List.of(), needsNumbers);
    this.source = source;
    this.rows = rows;
  }

  /**
   * Reads the first rows and finds the header.
   *
   * @param needsNumbers whether a row that holds one text alone is a note rather than data
   */
  public static Sheet open(DataSource source, Run run, boolean needsNumbers) {
    Sheet sheet = new Sheet(source, RowSource.open(source, run), needsNumbers);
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
        complete = true;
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
    filter = new RowFilter(raw, needsNumbers);
    List<Row> plain = raw.stream().filter(row -> !filter.isComment(row)).toList();
    int firstLine =
        findHeader(rows.separator().isBlank() ? HeaderSearch.withoutCutTitles(plain) : plain);
    for (Row row : raw) {
      if (row.line() >= firstLine && isData(row)) {
        sample.add(row);
      } else if (row.line() < firstLine && row.line() != header.line()) {
        titles.add(row);
      }
    }
    if (sample.isEmpty()) {
      throw new Problem(
          "source",
          (isHeaded()
                  ? "There are no rows of data below the header on line " + header.line()
                  : "There are no rows of data")
              + (source.file().isEmpty()
                  ? ". Type or paste some, on the workbench's Data page or inside the element."
                  : ". Export the data again, or check sheet=\"…\" and headerLine=\"…\"."));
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
              .map(RowFilter::uncommented);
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
              .filter(filter::isComment)
              .map(RowFilter::uncommented)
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

  /** Whether a row below the header holds data. If not, it is noted as skipped. */
  private boolean isData(Row row) {
    SkippedRows.Reason reason =
        filter.reasonToSkip(
            row, unstacked.orElse(header), sample.isEmpty() ? header : sample.get(0));
    if (reason != null) {
      skipped.add(reason, row.line());
    }
    return reason == null;
  }

  /**
   * A sheet of the first rows alone, on which a reading can be tried without changing this one.
   * Call it before any layout has rearranged this sheet, and do not close it.
   */
  public Sheet trial(Instructions more) {
    Values options = options();
    for (Map.Entry<String, String> attribute : more.attributes().entrySet()) {
      options = options.with(attribute.getKey(), attribute.getValue());
    }
    List<DataSource.ColumnRole> columns =
        new Instructions(Map.of(), source.columns()).plus(more).columns();
    Sheet copy = new Sheet(new DataSource(source.file(), "", options, columns), rows, needsNumbers);
    copy.trial = true;
    copy.complete = complete;
    copy.filter = filter;
    copy.titles.addAll(titles);
    copy.sample.addAll(sample);
    copy.profiles = profiles;
    copy.header = header;
    copy.headers = headers;
    copy.width = width;
    return copy;
  }

  /** Notes that the user could settle a doubt in one of these ways. The first question stands. */
  public void ask(List<Answer> answers) {
    question = question.isEmpty() ? answers : question;
  }

  /** The answers to the first question that reading this sheet raised. */
  public List<Answer> question() {
    return question;
  }

  /** Whether the sample holds every row of the file. */
  public boolean isComplete() {
    return complete;
  }

  /** Takes back rows that were so short that they passed for titles above a headerless table. */
  public void restoreTitles(Predicate<Row> isData) {
    while (!isHeaded() && !titles.isEmpty() && isData.test(titles.get(titles.size() - 1))) {
      sample.add(0, titles.remove(titles.size() - 1));
      profiles = new HashMap<>();
    }
  }

  /** Takes the first row for the header, as when it holds the times or the numbers of the units. */
  public void promoteFirstRow() {
    if (sample.size() < 2) {
      throw new Problem(
          "layout",
          "There is only one row, so there are no readings below the times. Check the layout.");
    }
    setHeader(sample.remove(0));
    profiles = new HashMap<>();
  }

  /**
   * From now on, gives the records that stand side by side in a row as rows of their own, under
   * other headers.
   */
  public void stack(String sentence, String[] names, BiConsumer<Row, Consumer<String[]>> cut) {
    int named = isHeaded() ? header.width() : Integer.MAX_VALUE;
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
    profiles = new HashMap<>();
  }

  /**
   * Swaps the rows and the columns of a table that is wholly in the sample. Its cells then count as
   * those of one line.
   */
  public void transpose(String sentence) {
    List<Row> all = Stream.concat(Stream.of(header), sample.stream()).toList();
    List<Row> turned = columns().mapToObj(column -> Row.ofColumn(all, column)).toList();
    stacking = sentence;
    unstacked = Optional.of(header);
    sample.clear();
    sample.addAll(turned.subList(1, turned.size()));
    setHeader(turned.get(0));
    width = all.size();
    profiles = new HashMap<>();
  }

  /** The rows above the table. */
  public List<Row> titles() {
    return titles;
  }

  /** How the records were stacked, or the empty text. */
  public String stacking() {
    return stacking;
  }

  /** Hands every row of data, from the first on, to a consumer. It can be called once. */
  public void forEach(Run run, Consumer<Row> consumer) {
    for (Row row : titles) {
      skipped.add(
          filter.isComment(row)
              ? SkippedRows.Reason.COMMENT
              : header.line() > 0 && row.line() > header.line()
                  ? SkippedRows.Reason.UNITS
                  : SkippedRows.Reason.TITLE,
          row.line());
    }
    sample.forEach(consumer);
    if (trial) {
      return;
    }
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

  @Override
  public void close() {
    rows.close();
  }

  /** The first cells as they stand in the file. */
  public Table firstRows() {
    return FirstRows.of(raw);
  }
}
