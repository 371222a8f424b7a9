package org.wearbench.data.layouts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Embedding;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.formats.EmbeddedRows;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.study.RowText;

/**
 * Writes the cells of a file as rows for a study to hold: separated by tabs, with the separator,
 * the header and the decimal mark stated. A column that is left out stays as an empty one, so the
 * others keep their numbers. Only rows that read as the file does are given.
 */
final class SheetEmbedding {
  /** Where the roles are not known, each column takes a reading. A wider table holds only data. */
  private static final int MOST_TRIED = 60;

  private final SheetReader reader;
  private final DataSource source;
  private final Units units;
  private final Run run;
  private final Dataset original;
  private final Result reading;
  private final Row header;
  private final List<Integer> columns;

  /**
   * One way to write the rows.
   *
   * @param trimmed whether it has only the header and the rows of data, or else every line
   * @param decimal the decimal mark to state, or the empty text
   */
  private record Form(boolean trimmed, String decimal) {}

  SheetEmbedding(SheetReader reader, DataSource source, Units units, Run run) {
    this.reader = reader;
    this.source = source;
    this.units = units;
    this.run = run;
    ResultBuilder result = new ResultBuilder(units);
    original = reader.read(source, run, result);
    reading = result.build();
    try (Sheet sheet = Sheet.open(source, run, reader.needsNumbers())) {
      header = sheet.headerRow();
      columns = sheet.columns().boxed().toList();
    }
  }

  /**
   * The rows without the columns that are not read, and without some covariates.
   *
   * @throws Problem if no form of them reads as the file does
   */
  Embedding without(Predicate<String> spare) {
    Optional<Set<Integer>> unused = unusedByRole(spare);
    for (Form form : forms()) {
      Optional<Embedding> direct = unused.flatMap(dropped -> proven(form, dropped, spare));
      if (direct.isPresent()) {
        return direct.get();
      }
      Optional<Embedding> complete = proven(form, Set.of(), spare);
      if (complete.isPresent()) {
        return oneByOne(form, complete.get(), unused.map(List::copyOf).orElse(columns), spare);
      }
    }
    throw new Problem(
        "source",
        "As text they do not read as the file does. Save the table as CSV and use that; or save the results in the study, and send the data file beside it.");
  }

  private Embedding oneByOne(
      Form form, Embedding complete, List<Integer> candidates, Predicate<String> spare) {
    Embedding best = complete;
    Set<Integer> dropped = new TreeSet<>();
    for (int column : candidates.size() > MOST_TRIED ? List.<Integer>of() : candidates) {
      dropped.add(column);
      Optional<Embedding> less = proven(form, dropped, spare);
      if (less.isEmpty()) {
        dropped.remove(column);
      }
      best = less.orElse(best);
    }
    return best;
  }

  /** A mark that was in doubt is left unstated if it can be, so that the reviewer is warned too. */
  private List<Form> forms() {
    boolean doubted =
        reading.messages().stream()
            .anyMatch(message -> message.field().equals(ReadOptions.DECIMAL));
    List<String> marks =
        source
            .options()
            .optionalText(ReadOptions.DECIMAL)
            .map(List::of)
            .orElse(doubted ? List.of("", "point", "comma") : List.of("point", "comma", ""));
    return Stream.of(true, false)
        .flatMap(trimmed -> marks.stream().map(mark -> new Form(trimmed, mark)))
        .toList();
  }

  /** Empty if the account of the reading gives no roles, or those of a rearranged table. */
  private Optional<Set<Integer>> unusedByRole(Predicate<String> spare) {
    Optional<Table> account =
        reading
            .table("columns")
            .filter(
                table -> table.columns().stream().anyMatch(column -> column.name().equals("role")));
    if (account.isEmpty()) {
      return Optional.empty();
    }
    Set<Integer> unused = new TreeSet<>();
    for (int row = 0; row < account.get().rows().size(); row++) {
      String place = text(account.get().cell(row, "column"));
      String role = text(account.get().cell(row, "role"));
      if (place.matches("\\d+")) {
        int column = Integer.parseInt(place) - 1;
        if (!text(account.get().cell(row, "header")).equals(header.cell(column))) {
          return Optional.empty();
        }
        if (role.equals("not used")
            || role.equals(Role.COVARIATE.word()) && spare.test(name(column))) {
          unused.add(column);
        }
      }
    }
    return Optional.of(unused);
  }

  private Optional<Embedding> proven(Form form, Set<Integer> dropped, Predicate<String> spare) {
    Embedding embedding = write(form, dropped);
    Values options = source.options();
    for (Map.Entry<String, String> attribute : embedding.attributes().entrySet()) {
      String name = attribute.getKey();
      options =
          attribute.getValue().isEmpty()
              ? options.without(name)
              : options.with(
                  name,
                  reader.declaration().parameter(name).orElseThrow().parse(attribute.getValue()));
    }
    try {
      Dataset copy =
          reader.read(
              new DataSource(
                  Optional.empty(), "\n" + embedding.rows(), options, embedding.columns()),
              run,
              new ResultBuilder(units));
      return Optional.of(embedding)
          .filter(
              each -> RowText.same(original, copy, each.leftOut().stream().filter(spare).toList()));
    } catch (Problem misread) {
      return Optional.empty();
    }
  }

  private Embedding write(Form form, Set<Integer> dropped) {
    StringBuilder text = new StringBuilder();
    Consumer<Row> append =
        row -> {
          String[] cells =
              IntStream.range(0, row.cells().length)
                  .mapToObj(column -> dropped.contains(column) ? "" : row.cell(column))
                  .toArray(String[]::new);
          EmbeddedRows.append(text, EmbeddedRows.line(new Row(row.line(), cells)).stripTrailing());
        };
    Map<String, String> attributes =
        new HashMap<>(
            Map.of(
                ReadOptions.SEPARATOR,
                "tab",
                ReadOptions.DECIMAL,
                form.decimal(),
                ReadOptions.SHEET,
                "",
                ReadOptions.ENCODING,
                ""));
    int skipped = 0;
    if (form.trimmed()) {
      attributes.put(ReadOptions.HEADER_LINE, header.line() > 0 ? "1" : "0");
      int kept = dataRows(append);
      skipped = Math.max(0, everyLine(row -> {}) - kept);
    } else {
      everyLine(append);
    }
    return new Embedding(
        text.toString(),
        attributes,
        source.columns().stream()
            .filter(named -> dropped.stream().noneMatch(column -> isNamed(column, named.name())))
            .toList(),
        dropped.stream().map(this::name).toList(),
        skipped);
  }

  /** Hands on the header, its units and the rows of data, and returns how many that were. */
  private int dataRows(Consumer<Row> consumer) {
    AtomicInteger count = new AtomicInteger();
    Consumer<Row> counted = consumer.andThen(row -> count.incrementAndGet());
    try (Sheet sheet = Sheet.open(source, run, reader.needsNumbers())) {
      if (sheet.isHeaded()) {
        counted.accept(header);
        String[] below =
            IntStream.range(0, header.width())
                .mapToObj(sheet::header)
                .map(each -> each.equals(Header.of(each.text())) ? "" : "(" + each.unit() + ")")
                .toArray(String[]::new);
        Stream.of(new Row(0, below)).filter(row -> row.filled() > 0).forEach(counted);
      }
      sheet.forEach(run, counted);
    }
    return count.get();
  }

  /** Hands on a row for each line of the file, and returns how many were not empty. */
  private int everyLine(Consumer<Row> consumer) {
    int filled = 0;
    int line = 0;
    try (RowSource rows = RowSource.open(source, run)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        run.checkCancelled();
        while (++line < row.line()) {
          consumer.accept(new Row(line, new String[0]));
        }
        consumer.accept(row);
        filled += row.filled() > 0 ? 1 : 0;
      }
    }
    return filled;
  }

  private String name(int column) {
    return header.cell(column).isEmpty() ? Integer.toString(column + 1) : header.cell(column);
  }

  private boolean isNamed(int column, String name) {
    List<String> words = Header.of(Cells.clean(name)).words();
    Predicate<Integer> exact = each -> header.cell(each).equalsIgnoreCase(Cells.clean(name));
    return columns.stream().anyMatch(exact)
        ? exact.test(column)
        : name.strip().equals(Integer.toString(column + 1))
            || !words.isEmpty() && Header.of(header.cell(column)).words().equals(words);
  }

  private static String text(Cell cell) {
    return cell instanceof Cell.Text words ? words.text() : "";
  }
}
