package org.wearbench.data.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;

/** Two counts in one cell, as in "2/77" or "2 of 77": the units that failed, and those tested. */
final class CountFractions {
  private static final int MOST_COLUMNS = 50;
  private static final Pattern FRACTION =
      Pattern.compile("(\\d{1,9}) ?(?:/|of|out of|sur) ?(\\d{1,9})");
  private static final String FAILED = "failures";
  private static final String PASSED = "passed";
  private static final String TESTED = "tested";

  /** The header of a part that may be the failures or the others. */
  private static final String UNCLEAR = "numerator";

  private record Fraction(long first, long second) {
    static Optional<Fraction> of(String cell) {
      Matcher parts = FRACTION.matcher(cell);
      return parts.matches()
          ? Optional.of(
              new Fraction(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))))
          : Optional.empty();
    }
  }

  private CountFractions() {}

  /** The column of such cells. Sizes such as 3/8 and months such as 3/24 are none. */
  static Optional<Integer> column(Sheet sheet) {
    return sheet
        .columns()
        .limit(MOST_COLUMNS)
        .filter(
            column ->
                !Patterns.isHeadedAs(sheet, column, Role.TIME, Role.START, Role.COVARIATE)
                    && sheet.header(column).unit().isEmpty()
                    && 2 * fractions(sheet, column).size() > sheet.profile(column).filled()
                    && (namesOutcome(sheet.header(column))
                        || fractions(sheet, column).stream()
                            .anyMatch(each -> each.first() == 0 || each.second() == 0)
                        || hasOneRowForEachInspection(sheet)))
        .boxed()
        .findFirst();
  }

  /** Gives each of the two counts a column, and says whether there were such cells. */
  static boolean split(Sheet sheet) {
    Optional<Integer> found = column(sheet);
    found.ifPresent(column -> split(sheet, column));
    return found.isPresent();
  }

  /** Asks what the smaller count is, where the table does not show it. */
  static void askOfPart(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    for (int column : roles.free()) {
      if (sheet.header(column).text().equals(UNCLEAR)) {
        sheet.ask(
            List.of(
                roles.answer(column, Role.FAILURES, "counts the units that failed"),
                roles.answer(column, Role.SURVIVORS, "counts the units that passed")));
      }
    }
  }

  private static void split(Sheet sheet, int column) {
    int[] others = sheet.columns().filter(other -> other != column).toArray();
    String[] names = names(sheet.header(column), fractions(sheet, column));
    sheet.stack(
        sheet.name(column) + " was read as " + names[0] + "/" + names[1] + ".",
        SideBySide.followed(sheet.headerRow(), others, names),
        (row, records) -> {
          String cell = row.cell(column);
          Matcher parts = FRACTION.matcher(cell);
          if (parts.matches()) {
            records.accept(SideBySide.followed(row, others, parts.group(1), parts.group(2)));
          } else if (!Cells.isMissing(cell)) {
            throw sheet.at(
                "source",
                row.line(),
                -1,
                Cells.quoted(cell) + " is no pair of counts. Write it as in 2/77.");
          }
        });
  }

  private static String[] names(Header header, List<Fraction> cells) {
    boolean failed = namesFailures(header);
    boolean passed = namesPasses(header);
    if (failed && passed) {
      boolean passesFirst =
          header.words().stream()
              .map(Header::of)
              .filter(word -> namesFailures(word) || namesPasses(word))
              .limit(1)
              .anyMatch(CountFractions::namesPasses);
      return passesFirst ? new String[] {PASSED, FAILED} : new String[] {FAILED, PASSED};
    }
    // Most tests have few failures, so a large share under a neutral header may be the passes.
    boolean few =
        2 * cells.stream().mapToLong(each -> Math.min(each.first(), each.second())).sum()
            < cells.stream().mapToLong(each -> Math.max(each.first(), each.second())).sum();
    String failures = Topic.TOTAL.isIn(header) ? "cumulative " + FAILED : FAILED;
    String part = passed ? PASSED : failed || few ? failures : UNCLEAR;
    return cells.stream().allMatch(each -> each.first() >= each.second())
            && cells.stream().anyMatch(each -> each.first() > each.second())
        ? new String[] {TESTED, part}
        : new String[] {part, TESTED};
  }

  private static boolean namesOutcome(Header header) {
    return namesFailures(header) || namesPasses(header) || header.has("result", "results");
  }

  private static boolean namesFailures(Header header) {
    return Topic.FAILURES.isIn(header) || header.has("fail", "rej");
  }

  private static boolean namesPasses(Header header) {
    return header.has("pass", "passed", "ok", "good", "survived", "surviving", "survivors");
  }

  private static boolean hasOneRowForEachInspection(Sheet sheet) {
    return sheet
        .columns()
        .filter(column -> Patterns.isHeadedAs(sheet, column, Role.TIME))
        .mapToObj(sheet::profile)
        .anyMatch(ages -> ages.isAllDifferent() && Patterns.isScheduled(ages.values()));
  }

  private static List<Fraction> fractions(Sheet sheet, int column) {
    return sheet.profile(column).isNumeric()
        ? List.of()
        : sheet.profile(column).cells().stream()
            .flatMap(cell -> Fraction.of(cell).stream())
            .toList();
  }
}
