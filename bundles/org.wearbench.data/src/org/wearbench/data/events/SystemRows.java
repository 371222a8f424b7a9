package org.wearbench.data.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Numeral;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * A row for each system: perhaps its name, then its age at each failure, and perhaps at the end.
 */
final class SystemRows extends LogRows {
  private static final int MOST_COLUMNS = 2000;

  /** The places of the names, of the ages, and of the ends among those. */
  private record Places(Optional<Integer> names, List<Integer> ages, Optional<Integer> ends) {}

  @Override
  public String word() {
    return "unit-rows";
  }

  @Override
  public String meaning() {
    return "a repair log, with a row of ages for each system";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    sheet.restoreTitles(
        row ->
            Stream.of(row.cells())
                .skip(row.filled() > 1 ? 1 : 0)
                .allMatch(
                    cell -> cell.isEmpty() || Numeral.parse(Cells.withoutPlus(cell)) != null));
    Places places = places(sheet);
    boolean marked =
        places.ends().isPresent()
            || sheet.sample().stream()
                .flatMap(row -> Stream.of(row.cells()))
                .anyMatch(cell -> Cells.isDatum(cell) && SystemAges.isMarkedAsEnd(cell));
    LogGaps.ask(sheet, places.ages());
    boolean lastIsEnd =
        (!marked || sheet.options().has(EventReader.LAST_AGE))
            && SystemAges.lastIsEnd(sheet).orElse(false);
    return SystemAges.stack(
        sheet,
        "Each row was read as the ages of one system.",
        places.ages(),
        (row, records) -> {
          String name = places.names().map(row::cell).orElse("Line " + row.line());
          // A later row may be longer than any of the first.
          int[] ages =
              IntStream.range(places.ages().get(0), row.width())
                  .filter(column -> !Cells.isMissing(row.cell(column)))
                  .toArray();
          for (int column : ages) {
            records.accept(
                SystemAges.event(
                    sheet,
                    row,
                    column,
                    name,
                    places
                        .ends()
                        .map(end -> end == column)
                        .orElse(lastIsEnd && column == ages[ages.length - 1])));
          }
        });
  }

  private Places places(Sheet sheet) {
    List<Integer> columns = sheet.columns().limit(MOST_COLUMNS).boxed().toList();
    int first = columns.get(0);
    ColumnProfile lead = sheet.profile(first);
    boolean consecutive =
        lead.filled() > 2
            && IntStream.range(1, lead.values().length)
                .allMatch(row -> lead.values()[row] == lead.values()[row - 1] + 1);
    boolean named = lead.isText() || consecutive || Patterns.isHeadedAs(sheet, first, Role.UNIT);
    List<Integer> ages = columns.subList(named ? 1 : 0, columns.size());
    if (ages.size() < 2
        || named && !lead.isAllDifferent()
        || ages.stream()
            .map(sheet::profile)
            .anyMatch(column -> !column.isNumeric() && !column.isEmpty())) {
      throw misfit(
          "a row for each system, with its name or without, and then nothing but its ages");
    }
    return new Places(
        named ? Optional.of(first) : Optional.empty(),
        ages,
        ages.stream()
            .filter(
                column ->
                    sheet
                        .header(column)
                        .has(
                            "end",
                            "fin",
                            "censored",
                            "censoring",
                            "current",
                            "observed",
                            "final",
                            "retired"))
            .findFirst());
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = evidence.original();
    Places places = places(sheet);
    List<Integer> failures =
        places.ages().stream()
            .filter(column -> !places.ends().equals(Optional.of(column)))
            .toList();
    List<double[]> rows =
        IntStream.range(0, sheet.sample().size())
            .mapToObj(
                row ->
                    failures.stream()
                        .mapToDouble(column -> sheet.profile(column).values()[row])
                        .toArray())
            .toList();
    boolean packed =
        rows.stream()
            .allMatch(
                row -> Arrays.stream(row).dropWhile(Double::isFinite).noneMatch(Double::isFinite));
    boolean ragged =
        rows.stream()
                .map(row -> Arrays.stream(row).filter(Double::isFinite).count())
                .distinct()
                .count()
            > 1;
    boolean ordinals =
        failures.stream()
            .allMatch(
                column ->
                    sheet.header(column).text().matches("(?i)\\d+(st|nd|rd|th|er|re|e)\\b.*"));
    boolean headed =
        failures.size() > 1 && ordinals
            || failures.size() > 1
                && Patterns.areNumbered(sheet, failures)
                && failures.stream()
                    .map(sheet::header)
                    .allMatch(
                        header ->
                            Topic.FAILURES.isIn(header)
                                || header.namesGaps()
                                || header.has("repair", "event", "panne", "f"));
    boolean gaps = LogGaps.areIn(roles.sheet());
    evidence
        .plus(
            ragged && packed,
            7,
            "the rows differ in length" + (gaps ? "" : ", and the ages rise along each"))
        .plus(headed, 6, "the headers number the failures")
        .plus(
            places.ends().isPresent() && failures.size() > 1,
            1,
            "a column gives the end of observation")
        .minus(!ragged, 1)
        .minus(places.ages().stream().map(sheet::header).anyMatch(Topic.MONEY::isIn), 12)
        .minus(
            sheet.isHeaded()
                && !headed
                && failures.stream().anyMatch(column -> !sheet.header(column).text().isEmpty()),
            failures.size() > 1 && Patterns.areNumbered(sheet, failures) ? 3 : 8)
        .minus(
            !packed
                || !gaps && !rows.stream().allMatch(row -> SystemAges.isRising(Arrays.stream(row))),
            12)
        .minus(
            rows.stream().flatMapToDouble(Arrays::stream).anyMatch(age -> age <= 0)
                || Patterns.isOnLevels(sheet.profile(failures.get(0))),
            6);
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    SystemAges.requireSettled(roles.sheet());
    return super.read(roles, run, result);
  }
}
