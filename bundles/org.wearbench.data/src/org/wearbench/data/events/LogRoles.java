package org.wearbench.data.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Correlation;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Finds the columns of a table with a row for each event, such as a list of work orders. */
final class LogRoles {
  private static final Set<Role> ROLES =
      EnumSet.of(Role.UNIT, Role.TIME, Role.EVENT, Role.COUNT, Role.START, Role.ENTRY);

  /** A meter follows the calendar at least so closely. */
  private static final double LEAST_TREND = 0.7;

  private static final int FEWEST_ROWS = 3;

  private LogRoles() {}

  static ColumnRoles find(Sheet sheet) {
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    List<Integer> named = roles.candidates(Role.UNIT);
    // The number and the name of an asset say the same.
    if (!roles.has(Role.UNIT)
        && named.size() > 1
        && named.stream()
            .allMatch(
                column ->
                    Patterns.isSteady(sheet, named.get(0), column)
                        && Patterns.isSteady(sheet, column, named.get(0)))) {
      roles.claim(named.get(0), Role.UNIT, "its header");
    }
    roles.byHeaders(Role.UNIT, Role.COUNT);
    ignoreLengthsOfRepairs(roles);
    datesOfOrders(roles);
    ignoreOrdinals(roles);
    typeOfWork(roles);
    LogMarks.claimCounts(roles);
    AgeRoles.settle(roles, true);
    LogMarks.askOfClosingWord(roles);
    if (!roles.has(Role.UNIT)) {
      unitByContents(roles);
    }
    AgeRoles.timeByContents(roles);
    entry(roles);
    LogMarks.askOfEnds(roles);
    LogGaps.askOfUptimes(roles);
    LogGaps.ask(sheet, roles.isGiven(roles.require(Role.TIME)) ? List.of() : roles.all(Role.TIME));
    return roles;
  }

  static int unit(ColumnRoles roles) {
    return roles.find(Role.UNIT).orElse(Patterns.ONE_UNIT);
  }

  private static boolean holdsDates(Sheet sheet, int column) {
    return TimeColumn.holdsDates(sheet.header(column), sheet.profile(column));
  }

  /**
   * Beside another column of times, "Downtime (h)" and hours that do not grow with the date do not
   * say when.
   */
  private static void ignoreLengthsOfRepairs(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> dates =
        roles.free().stream()
            .filter(
                column ->
                    holdsDates(sheet, column) && !Topic.INSTALLATION.isIn(sheet.header(column)))
            .toList();
    List<Integer> times =
        roles.free().stream()
            .filter(
                column ->
                    !holdsDates(sheet, column)
                        && roles.suggested(column).equals(Optional.of(Role.TIME)))
            .toList();
    List<Integer> lengths =
        times.stream()
            .filter(
                column ->
                    !sheet.header(column).has("at", "age")
                        && (Topic.DOWNTIME.isIn(sheet.header(column))
                            || !dates.isEmpty() && ignoresTheCalendar(roles, dates.get(0), column)))
            .toList();
    if (lengths.size() < times.size() + dates.size()) {
      lengths.forEach(column -> roles.claim(column, Role.IGNORE, "being the length of a repair"));
    }
  }

  private static boolean ignoresTheCalendar(ColumnRoles roles, int dates, int column) {
    Sheet sheet = roles.sheet();
    double[] calendar = sheet.profile(dates).values();
    if (!sheet.profile(column).isNumeric() || sheet.profile(column).filled() < FEWEST_ROWS) {
      return false;
    }
    // Where no header names the units, any column of labels may.
    IntStream units =
        roles.has(Role.UNIT)
            ? IntStream.of(unit(roles))
            : IntStream.concat(
                IntStream.of(Patterns.ONE_UNIT),
                roles.open().stream()
                    .filter(other -> Label.of(sheet, other).isPresent())
                    .mapToInt(other -> other));
    return units
            .filter(unit -> !Patterns.isSteady(sheet, unit, dates))
            .mapToDouble(
                unit -> {
                  Correlation trend = new Correlation();
                  Patterns.groups(sheet, unit)
                      .forEach(rows -> trend.add(calendar, sheet.profile(column).values(), rows));
                  return trend.mean();
                })
            .max()
            .orElse(1)
        < LEAST_TREND;
  }

  /** The "start date" of an order dates the work, where it changes within a unit. */
  private static void datesOfOrders(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> dates =
        roles.free().stream()
            .filter(
                column ->
                    holdsDates(sheet, column)
                        && roles
                            .suggested(column)
                            .filter(role -> role == Role.START || role == Role.ENTRY)
                            .isPresent()
                        && !Topic.INSTALLATION.isIn(sheet.header(column))
                        && !Patterns.isSteady(sheet, unit(roles), column))
            .toList();
    for (int column : dates) {
      if (!roles.has(Role.TIME)
          && roles.candidates(Role.TIME).stream()
              .allMatch(other -> sheet.profile(other).isClocks())) {
        roles.byContents(column, Role.TIME);
      } else if (roles.has(Role.UNIT) || roles.all(Role.TIME).stream().anyMatch(dates::contains)) {
        roles.byContents(column, Role.IGNORE);
      }
    }
  }

  private static void ignoreOrdinals(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    roles.free().stream()
        .filter(column -> sheet.header(column).isOrdinal() && !sheet.profile(column).isStatus())
        .forEach(column -> roles.claim(column, Role.IGNORE, "its header"));
  }

  /** "Order type" holds the events, unless another column does so in known words. */
  private static void typeOfWork(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> types =
        roles.open().stream().filter(column -> isTypeOfWork(sheet, column)).toList();
    // The "status" of an order only says whether it is closed.
    boolean headed =
        roles.candidates(Role.EVENT).stream()
            .anyMatch(
                column ->
                    !types.contains(column)
                        && (!sheet.header(column).has("status", "statut", "state", "etat")
                            || sheet.profile(column).isStatus()
                            || StatusCodes.holdsAFailure(sheet, column)));
    if (roles.has(Role.EVENT) || headed) {
      return;
    }
    if (roles.open().stream()
        .map(sheet::profile)
        .anyMatch(column -> column.isStatus() && !column.isConstant() && !column.isNumeric())) {
      roles.candidates(Role.EVENT).stream()
          .filter(column -> !types.contains(column))
          .forEach(column -> roles.claim(column, Role.IGNORE, "being the state of an order"));
      return;
    }
    if (types.size() > 1) {
      throw roles.doubt(Role.EVENT, types);
    }
    types.forEach(column -> roles.claim(column, Role.EVENT, "its header"));
  }

  /**
   * A bare "Category" may be one of machines or of faults, so its entries must show that it is one
   * of work.
   */
  private static boolean isTypeOfWork(Sheet sheet, int column) {
    Header header = sheet.header(column);
    boolean sort = header.has("type", "kind", "category", "class", "code", "nature");
    return !sheet.profile(column).isConstant()
        && (String.join("", header.words()).matches("(pm|wo|work|order)?type|activity")
            || sort && (Topic.WORK.isIn(header) || StatusCodes.holdsAFailure(sheet, column)));
  }

  private static void unitByContents(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> open =
        roles.open().stream().filter(column -> roles.suggested(column).isEmpty()).toList();
    List<Integer> names = open.stream().filter(column -> sheet.profile(column).isText()).toList();
    // Of two columns of numbers, the unit is the one that repeats more.
    List<Integer> numbers =
        open.stream()
            .filter(
                column ->
                    sheet.profile(column).isWhole()
                        && !sheet.profile(column).isAllDifferent()
                        && (roles.has(Role.TIME)
                            || open.stream()
                                .anyMatch(
                                    other ->
                                        sheet.profile(other).distinct()
                                            > sheet.profile(column).distinct())))
            .toList();
    List<Integer> closed =
        Stream.concat(names.stream(), numbers.stream())
            .filter(column -> isClosedByEnds(roles, column))
            .toList();
    if (closed.size() == 1) {
      roles.byContents(closed.get(0), Role.UNIT);
      return;
    }
    List<Integer> best = names.isEmpty() ? numbers : names;
    if (best.size() > 1) {
      throw roles.doubt(Role.UNIT, best);
    }
    // Beside a column of numbers that repeat, a few phrases may only say what was done.
    if (!names.isEmpty()
        && !numbers.isEmpty()
        && roles.has(Role.TIME)
        && holdsPhrases(sheet, names.get(0))) {
      sheet.ask(
          Stream.concat(numbers.stream(), names.stream())
              .map(column -> roles.answer(column, Role.UNIT, ""))
              .toList());
    }
    best.forEach(column -> roles.byContents(column, Role.UNIT));
  }

  /** An age at entry is the same in all the rows of a unit, and comes before them. */
  private static void entry(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    int time = roles.require(Role.TIME);
    double[] times = sheet.profile(time).values();
    for (int column : roles.free()) {
      Optional<Role> role =
          roles
              .suggested(column)
              .filter(
                  named ->
                      named == Role.ENTRY || named == Role.START && !holdsDates(sheet, column));
      ColumnProfile entries = sheet.profile(column);
      if (role.isPresent()
          && !roles.has(Role.ENTRY)
          && holdsDates(sheet, column) == holdsDates(sheet, time)
          && entries.known().anyMatch(age -> age > 0)
          && Patterns.isSteady(sheet, unit(roles), column)
          && IntStream.range(0, times.length)
              .noneMatch(row -> !entries.isDates() && entries.values()[row] > times[row])) {
        if (role.get() == Role.ENTRY) {
          roles.claim(column, Role.ENTRY, "its header");
        } else {
          sheet.ask(
              List.of(
                  roles.answer(column, Role.ENTRY, "is the age at which observation began"),
                  roles.answer(column, Role.START, "is the time at which the unit was new")));
        }
      }
    }
  }

  /** Warns of each role that a header gave, but that may be another. */
  static void warnOfDoubtfulRoles(LoadedColumns body) {
    Sheet sheet = body.sheet();
    ColumnRoles roles = body.roles();
    CountColumns.warnOfDoubt(body);
    warnOfCancelledOrders(body);
    int time = roles.require(Role.TIME);
    if (!roles.isGiven(time) && sheet.header(time).has("duration", "duree", "downtime")) {
      body.result()
          .warn(
              sheet.name(time)
                  + " was taken as the cumulative age at each event. If it is the length of a run"
                  + " or a repair, name a column of such ages with "
                  + Role.TIME.tag()
                  + ".");
    }
    roles
        .find(Role.UNIT)
        .filter(
            unit ->
                !roles.isGiven(unit)
                    && sheet.profile(unit).isAllDifferent()
                    && roles.open().stream()
                        .anyMatch(other -> !sheet.profile(other).isAllDifferent()))
        .ifPresent(
            unit ->
                body.result()
                    .warn(
                        "By "
                            + sheet.name(unit)
                            + ", each row is a unit of its own. If another column names the units,"
                            + " say so with "
                            + Role.UNIT.tag()
                            + "."));
  }

  private static void warnOfCancelledOrders(LoadedColumns body) {
    Sheet sheet = body.sheet();
    sheet
        .columns()
        .filter(
            column ->
                body.roles().of(column) == Role.IGNORE
                    && sheet.header(column).strength(Role.EVENT) > 0)
        .filter(
            column ->
                sheet.profile(column).cells().stream()
                    .distinct()
                    .anyMatch(cell -> Status.key(cell).matches("can|cancell?ed|void|annulee?")))
        .forEach(
            column ->
                body.result()
                    .warn(
                        "Some orders are cancelled, by "
                            + sheet.name(column)
                            + ", but were counted like the others. Put # before such rows to leave them out."));
  }

  private static boolean holdsPhrases(Sheet sheet, int column) {
    return Topic.WORK.isIn(sheet.header(column))
        || sheet.profile(column).cells().stream()
            .allMatch(cell -> cell.matches("\\p{L}?[\\p{Ll} ,.]{4,}"));
  }

  /** Whether each entry of a column has one end of observation, after its other rows. */
  private static boolean isClosedByEnds(ColumnRoles roles, int column) {
    Sheet sheet = roles.sheet();
    if (!roles.has(Role.EVENT) || !roles.has(Role.TIME)) {
      return false;
    }
    List<String> events = sheet.profile(roles.require(Role.EVENT)).cells();
    List<int[]> units = Patterns.groups(sheet, column);
    return LogEvidence.areMost(
        LogEvidence.closed(
            units,
            row -> StatusCodes.isEnd(sheet, events.get(row)),
            sheet.profile(roles.require(Role.TIME))),
        units);
  }
}
