package org.wearbench.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.Glance;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.ResultBuilder;

/** What the built-in kinds of dataset share: they read a {@link Sheet}. */
abstract class SheetReader implements DatasetKind {
  /**
   * Reads the rows. Messages go into the body's own result; the description of that into the one
   * given.
   */
  abstract Dataset read(Sheet sheet, Run run, ResultBuilder result);

  /** How much the first rows look like this kind's. */
  abstract Glance.Likeness likeness(Sheet sheet);

  /** Whether every row of data holds a number. */
  boolean needsNumbers() {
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

  /** A caution, if units differ in conditions that the first models do not use. */
  static <T> List<String> pooled(List<T> units, Function<T, Covariates> covariates) {
    Map<String, Cell> first = covariates.apply(units.get(0)).byName();
    List<String> differing =
        first.keySet().stream()
            .filter(
                name ->
                    units.stream()
                        .anyMatch(
                            unit ->
                                !Objects.equals(
                                    first.get(name), covariates.apply(unit).byName().get(name))))
            .map(Cells::quoted)
            .toList();
    return differing.isEmpty()
        ? List.of()
        : List.of(
            "The units differ in "
                + String.join(" and ", differing)
                + ", but these models pool them all. If those are conditions of a test, the lives"
                + " hold for none of them: make each a covariate of the process, and give its value"
                + " in use.");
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
        .optionalText(Options.AGE_UNIT)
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
        .orElse(dates ? TimeUnits.DAYS.symbol() : clocks ? TimeUnits.HOURS.symbol() : "");
  }
}
