package org.wearbench.data.events;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/**
 * Numbers that stand in for a column of events: counts of failures, and codes or costs that mark an
 * end.
 */
final class LogMarks {
  /** With fewer units, a word may close each by chance. */
  private static final int FEWEST_CLOSED = 3;

  private static final int MOST_COLUMNS = 20;

  private LogMarks() {}

  /** Under "Replacements", 0, 1 and 2 count the failures of a row, unless they only add up. */
  static void claimCounts(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (!roles.has(Role.UNIT)
        || roles.has(Role.COUNT)
        || roles.has(Role.EVENT)
        || sheet.options().has(ReadOptions.FAILURE_CODE)
        || roles.open().stream().anyMatch(column -> sheet.profile(column).isStatus())) {
      return;
    }
    List<int[]> units = Patterns.groups(sheet, LogRoles.unit(roles));
    roles.open().stream()
        .filter(
            column ->
                sheet
                        .header(column)
                        .has("replacements", "remplacements", "failures", "pannes", "repairs")
                    && !sheet.header(column).namesTimes()
                    && !Topic.MONEY.isIn(sheet.header(column))
                    && sheet.profile(column).isWhole()
                    && sheet.profile(column).known().anyMatch(count -> count == 0)
                    && !units.stream()
                        .allMatch(
                            rows ->
                                SystemAges.isRising(
                                    Arrays.stream(rows)
                                        .mapToDouble(row -> sheet.profile(column).values()[row]))))
        .limit(1)
        .forEach(column -> roles.claim(column, Role.COUNT, "its header"));
  }

  /** Offers the codes under which each unit's last row, and no other, is its end. */
  static void askOfEnds(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (!sheet.options().has(ReadOptions.FAILURE_CODE)) {
      roles.find(Role.EVENT).ifPresent(events -> askOfOnlyEvent(sheet, events));
    }
    if (sheet.options().has(ReadOptions.FAILURE_CODE)
        || sheet.options().has(ReadOptions.END_CODE)) {
      return;
    }
    if (roles.has(Role.EVENT)) {
      int events = roles.require(Role.EVENT);

      // If 1 were a failure, the units would go on after their ends.
      if (sheet.profile(events).isStatus()
          && sheet.profile(events).distinct() == 2
          && sheet.profile(events).known().filter(code -> code == 0).count()
              > Patterns.groups(sheet, LogRoles.unit(roles)).size()
          && !Topic.FAILURES.isIn(sheet.header(events))
          && closesEachUnit(roles, events, 1)) {
        sheet.ask(
            List.of(Answer.of(ReadOptions.FAILURE_CODE, "0", "1 marks the end of observation")));
      }
      return;
    }
    for (int column : roles.open()) {
      if (Topic.MONEY.isIn(sheet.header(column)) && closesEachUnit(roles, column, 0)) {
        sheet.ask(
            List.of(
                new Answer(
                    "a cost of 0 marks the end of observation",
                    roles
                        .instructions(column, Role.EVENT)
                        .plus(Instructions.of(ReadOptions.END_CODE, "0"))),
                roles.answer(column, Role.IGNORE, "is only a cost, and every row a failure")));
      }
    }
  }

  private static boolean closesEachUnit(ColumnRoles roles, int column, int mark) {
    Sheet sheet = roles.sheet();
    double[] marks = sheet.profile(column).values();
    List<int[]> units = Patterns.groups(sheet, LogRoles.unit(roles));
    return LogEvidence.areMost(
        LogEvidence.closed(
            units, row -> marks[row] == mark, sheet.profile(roles.require(Role.TIME))),
        units);
  }

  /**
   * Offers as the end of observation a word of any language that stands in each unit's last row,
   * and in no other.
   */
  static void askOfClosingWord(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> ages =
        roles.has(Role.TIME)
            ? roles.all(Role.TIME)
            : roles.open().stream()
                .filter(
                    column ->
                        sheet.profile(column).isTimes()
                            && sheet.profile(column).isMostlyDifferent())
                .toList();
    if (ages.size() != 1 || sheet.options().has(ReadOptions.END_CODE)) {
      return;
    }
    // A header such as "Component" may have made units of the events.
    List<Integer> open =
        Stream.concat(
                roles.all(Role.UNIT).stream().filter(column -> !roles.isGiven(column)),
                roles.open().stream())
            .limit(MOST_COLUMNS)
            .toList();
    boolean named = roles.all(Role.UNIT).stream().anyMatch(roles::isGiven);
    double[] times = sheet.profile(ages.get(0)).values();
    for (int unit : named ? roles.all(Role.UNIT) : open) {
      List<int[]> units = Patterns.groups(sheet, unit);
      for (int events : roles.has(Role.EVENT) ? roles.all(Role.EVENT) : open) {
        if (events != unit && sheet.profile(events).isText() && !sheet.profile(events).isStatus()) {
          closingWord(sheet.profile(events).cells(), times, units)
              .ifPresent(
                  word ->
                      sheet.ask(
                          List.of(
                              new Answer(
                                  Cells.quoted(word) + " marks the end of observation",
                                  roles
                                      .instructions(unit, Role.UNIT)
                                      .plus(roles.instructions(events, Role.EVENT))
                                      .plus(Instructions.of(ReadOptions.END_CODE, word))))));
        }
      }
    }
  }

  private static Optional<String> closingWord(
      List<String> events, double[] times, List<int[]> units) {
    if (units.size() < FEWEST_CLOSED || 2 * units.size() > events.size()) {
      return Optional.empty();
    }
    return Arrays.stream(units.get(0))
        .boxed()
        .max(Comparator.comparingDouble(row -> times[row]))
        .map(events::get)
        .filter(word -> isOwnCode(word) && Collections.frequency(events, word) == units.size())
        .filter(
            word ->
                units.stream()
                    .allMatch(
                        rows -> {
                          double last =
                              Arrays.stream(rows)
                                  .mapToDouble(row -> times[row])
                                  .max()
                                  .orElseThrow();
                          return Arrays.stream(rows)
                              .anyMatch(row -> times[row] == last && events.get(row).equals(word));
                        }));
  }

  /**
   * Where a log has one sort of event besides its ends, that is what it counts, unless it is
   * routine.
   */
  private static void askOfOnlyEvent(Sheet sheet, int events) {
    List<String> words = sheet.profile(events).cells().stream().distinct().toList();
    List<String> others =
        words.stream()
            .filter(
                word ->
                    !Status.key(word).matches("end|fin|endofobservation")
                        && !sheet
                            .options()
                            .optionalText(ReadOptions.END_CODE)
                            .equals(Optional.of(word)))
            .toList();
    if (sheet.isComplete()
        && words.size() == 2
        && others.size() == 1
        && isOwnCode(others.get(0))
        && !sheet.options().has(ReadOptions.PREVENTIVE_CODE)
        && !sheet.options().has(ReadOptions.IGNORE_CODE)
        && !StatusCodes.namesAMode(sheet.header(events), others.get(0))
        && !Topic.INSPECTION.isIn(Header.of(others.get(0)))
        && !Topic.INSTALLATION.isIn(Header.of(others.get(0)))) {
      sheet.ask(
          List.of(
              Answer.of(
                  ReadOptions.FAILURE_CODE,
                  others.get(0),
                  Cells.quoted(others.get(0)) + ", the only event, is a failure")));
    }
  }

  /** Whether a cell is a word without a known meaning, which a list of codes can hold. */
  private static boolean isOwnCode(String cell) {
    return !Cells.isMissing(cell)
        && !Cells.isDatum(cell)
        && !cell.contains(",")
        && Status.of(cell).isEmpty();
  }
}
