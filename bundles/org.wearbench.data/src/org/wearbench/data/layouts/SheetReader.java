package org.wearbench.data.layouts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.Embedding;
import org.wearbench.core.data.Glance;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.UnitOfTime;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.sheet.Sheet;

/** What the built-in kinds of dataset share: they read a {@link Sheet}. */
public abstract class SheetReader implements DatasetKind {
  /**
   * Reads the rows. Messages go into the body's own result; the description of that into the one
   * given.
   */
  protected abstract Dataset read(Sheet sheet, Run run, ResultBuilder result);

  /** How much the first rows look like this kind's. */
  protected abstract Glance.Likeness likeness(Sheet sheet);

  /** Whether every row of data holds a number. */
  protected boolean needsNumbers() {
    return true;
  }

  @Override
  public final Dataset read(DataSource source, Run run, ResultBuilder result) {
    try (Sheet sheet = Sheet.open(source, run, needsNumbers())) {
      return read(sheet, run, result);
    }
  }

  @Override
  public final Optional<Glance> glance(DataSource source, Run run) {
    try (Sheet sheet = Sheet.open(source, run, needsNumbers())) {
      return Optional.of(
          new Glance(
              likenessOrNone(sheet), sheet.firstRows(), sheet.rows().sheets(), timeUnit(sheet)));
    }
  }

  @Override
  public final String embed(DataSource source, Run run) {
    try (RowSource rows = RowSource.open(source, run)) {
      return rows.remainingText();
    }
  }

  private Glance.Likeness likenessOrNone(Sheet sheet) {
    try {
      return likeness(sheet);
    } catch (Problem unlike) {
      return Glance.Likeness.NONE;
    }
  }

  /** The unit that a header of ages names; or else, for dates, days. */
  private static String timeUnit(Sheet sheet) {
    Row first = sheet.isHeaded() ? sheet.headerRow() : sheet.sample().get(0);
    List<Header> headers =
        IntStream.range(0, Math.min(first.width(), 50))
            .mapToObj(
                column -> sheet.isHeaded() ? sheet.header(column) : Header.of(first.cell(column)))
            .toList();
    boolean dates =
        Stream.of(first.cells()).anyMatch(Dates::isDate)
            || IntStream.range(0, headers.size())
                .anyMatch(
                    column -> TimeColumn.holdsDates(sheet.header(column), sheet.profile(column)));
    boolean clocks =
        IntStream.range(0, headers.size()).anyMatch(column -> sheet.profile(column).isClocks());
    return sheet
        .options()
        .optionalText(ReadOptions.AGE_UNIT)
        .or(
            () ->
                IntStream.range(0, headers.size())
                    .filter(
                        column ->
                            !sheet.profile(column).isClocks() && !sheet.profile(column).isDates())
                    .mapToObj(headers::get)
                    .filter(header -> header.strength(Role.TIME) > 0 || header.has("h"))
                    .sorted(Comparator.comparingInt(header -> -header.strength(Role.TIME)))
                    .filter(
                        header -> header.strength(Role.TIME) == 3 || !header.timeUnit().isEmpty())
                    .limit(1)
                    .map(Header::timeUnit)
                    .filter(unit -> !unit.isEmpty() || !dates && !clocks)
                    .findFirst())
        .orElse(dates ? UnitOfTime.DAYS.symbol() : clocks ? UnitOfTime.HOURS.symbol() : "");
  }

  @Override
  public final Embedding embedding(
      DataSource source, Units units, Predicate<String> wanted, Run run) {
    return new SheetEmbedding(this, source, units, run).without(wanted.negate());
  }
}
