package org.wearbench.data.lifetimes;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of a table with a row for each life. */
final class LifeRoles {
  private static final Set<Role> ROLES =
      EnumSet.complementOf(EnumSet.of(Role.VALUE, Role.FAILURES, Role.SURVIVORS, Role.REMAINING));

  private LifeRoles() {}

  static ColumnRoles find(Sheet sheet) {
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    roles.byHeaders(Role.ENTRY, Role.MODE, Role.COUNT);
    // Beside the two ends of an interval, or in a layout that is stated, "Failures" is a count.
    roles.candidates(Role.EVENT).stream()
        .filter(
            column ->
                !roles.isGiven(column)
                    && !roles.has(Role.COUNT)
                    && sheet.header(column).has("failures", "defaillances", "pannes")
                    && sheet.profile(column).isWhole()
                    && !sheet.profile(column).isStatus()
                    && !(roles.candidates(Role.LOWER).isEmpty()
                        && roles.candidates(Role.START).isEmpty()
                        && (!sheet.options().has(ReadOptions.LAYOUT)
                            || sheet.options().has(ReadOptions.FAILURE_CODE)))
                    && !(roles.candidates(Role.UPPER).isEmpty()
                        && roles.candidates(Role.TIME).isEmpty()))
        .forEach(column -> roles.claim(column, Role.COUNT, "its header"));
    upperBesideLower(roles);
    LifeQuestions.offerBounds(roles);
    // One word within a header, as in "Left wheel", makes no bound unless the other bound is there
    // too.
    boolean lower = !roles.candidates(Role.LOWER).isEmpty();
    boolean upper = !roles.candidates(Role.UPPER).isEmpty();
    for (Role bound : List.of(Role.LOWER, Role.UPPER)) {
      if (lower && upper
          || roles.candidates(bound).stream()
              .anyMatch(
                  column ->
                      sheet.header(column).strength(bound) > 1
                          || sheet.header(column).strength(Role.TIME) > 0)) {
        roles.byHeaders(bound);
      }
    }
    boolean bounded = roles.has(Role.LOWER) && roles.has(Role.UPPER);
    AgeRoles.settle(roles, !bounded);
    if (!bounded) {
      AgeRoles.timeByContents(roles);
    }
    roles.candidates(Role.UNIT).stream()
        .filter(column -> !roles.isGiven(column) && sheet.profile(column).isAllDifferent())
        // A "System load" of 2.74 is a condition.
        .filter(
            column ->
                sheet.header(column).strength(Role.COVARIATE) == 0
                    || !Patterns.isMeasurement(sheet, column)
                    || sheet.profile(column).isWhole())
        .limit(1)
        .forEach(column -> roles.claim(column, Role.UNIT, "its header"));
    numericStart(roles);
    LifeQuestions.offerFollowUp(roles);
    offerModes(roles);
    LifeQuestions.offerStatus(roles);
    for (int column : roles.open()) {
      if (!sheet.isHeaded()
          && sheet.profile(column).isTimes()
          && !sheet.profile(column).isRowNumbers()
          && !sheet.profile(column).isClocks()) {
        sheet.ask(
            List.of(
                roles.answer(column, Role.COUNT, "counts like units"),
                roles.answer(column, Role.ENTRY, "is the age at which observation began"),
                roles.answer(column, Role.COVARIATE, "is a condition")));
        throw new Problem(
            "column",
            "There is no header, and "
                + sheet.name(column)
                + " could hold counts, entry ages or a covariate. Say which, as in <column"
                + " role=\"count\" name=\""
                + (column + 1)
                + "\"/>.");
      }
    }
    return roles;
  }

  /**
   * A start that is a number may be an entry age, the lower end of an interval, or the reading of a
   * calendar or a meter.
   */
  private static void numericStart(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    for (int column :
        roles.has(Role.START) || !roles.has(Role.TIME)
            ? List.<Integer>of()
            : roles.candidates(Role.START)) {
      ColumnProfile starts = sheet.profile(column);
      double[] ends = sheet.profile(roles.require(Role.TIME)).values();
      if (starts.isNumeric()
          && !TimeColumn.holdsDates(sheet.header(column), starts)
          && !(sheet.header(column).has("installed") && CountRoles.failures(sheet).isPresent())
          && IntStream.range(0, ends.length).noneMatch(row -> starts.values()[row] > ends[row])) {
        boolean intervals =
            roles.find(Role.EVENT).stream()
                .flatMap(event -> sheet.profile(event).cells().stream())
                .anyMatch(cell -> Status.of(cell).equals(Optional.of(Status.INTERVAL)));
        boolean grouped =
            sheet.header(column).has("interval", "intervalle")
                || roles.has(Role.COUNT) && !roles.has(Role.EVENT);
        // An entry age has an age at exit; only an interval may be open.
        boolean open =
            IntStream.range(0, ends.length)
                .anyMatch(row -> Double.isNaN(ends[row]) && !Double.isNaN(starts.values()[row]));
        List<Answer> answers =
            List.of(
                roles.answer(column, Role.ENTRY, "is the age at which observation began"),
                roles.answer(
                    column, Role.LOWER, "is the last age at which the unit was seen working"),
                roles.answer(column, Role.START, "is the time at which the unit was new"));
        if ((intervals || grouped || open) && !roles.has(Role.LOWER)) {
          roles.claim(column, Role.LOWER, "its header");
        } else if (roles.has(Role.EVENT)
            && !roles.has(Role.ENTRY)
            && sheet.header(roles.require(Role.TIME)).has("stop", "tstop", "exit")) {
          roles.claim(column, Role.ENTRY, "its header");
          if (Patterns.isOnLevels(sheet.profile(roles.require(Role.TIME)))) {
            sheet.ask(answers.subList(0, 2));
          }
        } else {
          sheet.ask(answers);
          throw new Problem(
              "column",
              "The numbers in "
                  + sheet.name(column)
                  + " could be the age at which observation began (role \"entry\"), the lower end"
                  + " of an interval (\"lower\"), or the time at which the unit was new"
                  + " (\"start\"). Say which, as in "
                  + Role.ENTRY.tag()
                  + ".");
        }
      }
    }
  }

  /** A few words that stand beside each failure, and beside no other unit, name how it failed. */
  private static void offerModes(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (roles.has(Role.MODE)) {
      return;
    }
    if (!roles.has(Role.EVENT)) {
      offerReasons(roles);
      return;
    }
    ColumnProfile events = sheet.profile(roles.require(Role.EVENT));
    for (int column : roles.open()) {
      ColumnProfile names = sheet.profile(column);
      if (names.isText()
          && names.distinct() > 1
          && !names.isMostlyDifferent()
          && names.filled() < names.cells().size()
          && IntStream.range(0, names.cells().size())
              .allMatch(
                  row ->
                      Cells.isMissing(names.cells().get(row))
                          != isFailure(events.cells().get(row)))) {
        sheet.ask(List.of(roles.answer(column, Role.MODE, "names the failure modes")));
      }
    }
  }

  /**
   * Without a status, a few reasons for removal of which one is "In service" say both whether and
   * how.
   */
  private static void offerReasons(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    for (int column : roles.open()) {
      ColumnProfile reasons = sheet.profile(column);
      if (reasons.isText()
          && !reasons.isMostlyDifferent()
          && reasons.cells().stream().distinct().anyMatch(LifetimeColumns::saysRunning)) {
        Answer modes =
            roles.answer(column, Role.MODE, "names the failure modes and the units still running");
        sheet.ask(
            sheet.header(column).has("reason", "raison", "motif")
                ? List.of(modes)
                : List.of(
                    modes,
                    roles.answer(column, Role.COVARIATE, "is a condition, and every unit failed")));
      }
    }
  }

  private static boolean isFailure(String status) {
    return Status.truth(status)
        .orElseGet(() -> Status.of(status).equals(Optional.of(Status.FAILED)));
  }

  private static void upperBesideLower(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    // The letters U and R name a bound only beside L.
    if (!roles.candidates(Role.LOWER).isEmpty() && roles.candidates(Role.UPPER).isEmpty()) {
      roles.free().stream()
          .filter(column -> sheet.header(column).text().matches("[UuRr]"))
          .limit(1)
          .forEach(column -> roles.claim(column, Role.UPPER, "its header"));
    }
    // Beside "Last seen OK (km)", "Found failed (km)" is the other bound.
    if (!roles.candidates(Role.LOWER).isEmpty()
        && roles.candidates(Role.UPPER).isEmpty()
        && roles.candidates(Role.TIME).isEmpty()) {
      roles.free().stream()
          .filter(
              column ->
                  sheet.header(column).has("found", "first", "seen")
                      && Topic.FAILURES.isIn(sheet.header(column))
                      && sheet.profile(column).isTimes()
                      && !sheet.profile(column).isStatus())
          .limit(1)
          .forEach(column -> roles.claim(column, Role.UPPER, "its header"));
    }
  }
}
