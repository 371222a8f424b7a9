package org.wearbench.data.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * What a repair log implies: units have several rows each, their ages add up, and nothing follows
 * an end.
 */
final class LogEvidence {
  private static final int JUDGED = 100;

  private LogEvidence() {}

  static void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int unit = LogRoles.unit(roles);
    int time = roles.require(Role.TIME);
    Header ages = sheet.header(time);
    List<int[]> units = Patterns.groups(sheet, unit);
    Optional<Label> label = roles.find(Role.UNIT).flatMap(column -> Label.of(sheet, column));
    Optional<ColumnProfile> events = roles.find(Role.EVENT).map(sheet::profile);
    boolean dates = TimeColumn.holdsDates(ages, sheet.profile(time));
    boolean words = events.filter(Patterns::hasWordsOfALog).isPresent();
    boolean single = units.size() == 1;
    boolean gaps = LogGaps.areIn(sheet);
    List<Integer> others = roles.open().stream().limit(JUDGED).toList();
    boolean readings =
        others.stream()
            .anyMatch(
                column ->
                    Patterns.isMeasurement(sheet, column)
                        && !Patterns.isSteady(sheet, unit, column)
                        && !Topic.DOWNTIME.isIn(sheet.header(column))
                        && !Topic.WORK.isIn(sheet.header(column)));
    boolean ended = weighEnds(roles, units, evidence);
    evidence
        .plus(
            label.isPresent(),
            label.map(Label::weight).orElse(0.0),
            label.map(found -> "the names in " + sheet.name(found.column()) + " repeat").orElse(""))
        .plus(words, 3, "the events are those of maintenance")
        .plus(events.isPresent(), 2, "a column names the events")
        .plus(
            events.isEmpty() && label.isPresent() && roles.has(Role.COUNT),
            1,
            "a column counts the events")
        .plus(dates, 3, "each row is dated")
        .plus(Topic.TOTAL.isIn(ages), 4, sheet.name(time) + " names a cumulative age")
        .plus(
            others.stream().anyMatch(column -> Topic.MONEY.isIn(sheet.header(column))),
            1,
            "each row has a cost")
        .plus(!readings, 1, "no column holds readings")
        .minus(readings, words ? 1 : 4)
        .minus(label.filter(found -> found.names() == Label.Names.GROUPS).isPresent(), 2)
        .minus(label.isEmpty(), single ? 2 : 7)
        .minus(
            !gaps
                && (Topic.LIFE.isIn(ages)
                    || ages.namesGaps()
                    || ages.has("to") && ages.has("failure")),
            3)
        .minus(!dates && !ended && !gaps && isUnordered(sheet.profile(time).values(), units), 4)
        .minus(!dates && !words && Patterns.isOnLevels(sheet.profile(time)), 2)
        .minus(
            events.isEmpty() && !dates && sheet.profile(time).known().anyMatch(age -> age <= 0), 3)
        .minus(
            events.filter(column -> column.isNumeric() && column.distinct() > 3).isPresent()
                && !ended,
            5)
        .minus(
            events.filter(LogEvidence::censorsLives).isPresent()
                || others.stream()
                    .anyMatch(
                        column ->
                            Patterns.isHeadedAs(sheet, column, Role.LOWER, Role.UPPER)
                                && sheet.profile(column).isTimes()),
            6)
        .minus(
            others.stream()
                .anyMatch(
                    column ->
                        Topic.INSTALLATION.isIn(sheet.header(column))
                            && sheet.profile(column).isTimes()
                            && !Patterns.isSteady(sheet, unit, column)),
            8);
  }

  /** Weighs the rows that end an observation, and says whether they close the units' logs. */
  private static boolean weighEnds(ColumnRoles roles, List<int[]> units, Evidence evidence) {
    Sheet sheet = roles.sheet();
    if (!roles.has(Role.EVENT)) {
      return false;
    }
    ColumnProfile events = sheet.profile(roles.require(Role.EVENT));
    ColumnProfile times = sheet.profile(roles.require(Role.TIME));
    // Which of two codes is the end is not known yet, so each is tried.
    List<Set<String>> meanings =
        events.cells().stream().anyMatch(cell -> Status.truth(cell).isPresent())
            ? Stream.of(true, false)
                .map(yes -> codes(events, cell -> Status.truth(cell).equals(Optional.of(yes))))
                .filter(codes -> !codes.isEmpty() && events.distinct() > 1)
                .toList()
            : List.of(codes(events, cell -> StatusCodes.isEnd(sheet, cell)));
    long closed =
        meanings.stream()
            .mapToLong(ends -> closed(units, row -> ends.contains(events.cells().get(row)), times))
            .max()
            .orElse(0);
    boolean ended = areMost(closed, units) && units.size() < events.cells().size();
    boolean spelt =
        events.cells().stream()
            .anyMatch(cell -> Status.key(cell).matches("end|fin|endofobservation"));
    evidence
        .plus(
            ended,
            spelt ? 4 : Math.min(4, closed),
            "each unit's rows close with one end of observation")
        .minus(closed < 0, spelt ? 4 : 8);
    return ended;
  }

  /** Whether so many are nearly all the units. */
  static boolean areMost(long closed, List<int[]> units) {
    return closed > 0 && 5 * closed >= 4L * units.size();
  }

  private static Set<String> codes(ColumnProfile events, Predicate<String> test) {
    return events.cells().stream().distinct().filter(test).collect(Collectors.toSet());
  }

  /**
   * How many units have one end, which is their last row; or −1 if a unit goes on after its end.
   */
  static long closed(List<int[]> units, IntPredicate isEnd, ColumnProfile times) {
    long closed = 0;
    for (int[] rows : units) {
      int[] ends = Arrays.stream(rows).filter(isEnd).toArray();
      if (ends.length > 1
          || ends.length == 1
              && !times.isDates()
              && Arrays.stream(rows)
                  .anyMatch(row -> times.values()[row] > times.values()[ends[0]])) {
        return -1;
      }
      closed += ends.length;
    }
    return closed;
  }

  /**
   * A log is kept in order, forwards or backwards. Ages that go up and down may be separate lives.
   */
  static boolean isUnordered(double[] times, List<int[]> units) {
    double[] steps =
        units.stream()
            .flatMapToDouble(
                rows ->
                    IntStream.range(1, rows.length)
                        .mapToDouble(i -> times[rows[i]] - times[rows[i - 1]]))
            .toArray();
    return 5
            * Math.min(
                Arrays.stream(steps).filter(step -> step > 0).count(),
                Arrays.stream(steps).filter(step -> step < 0).count())
        > steps.length;
  }

  private static boolean censorsLives(ColumnProfile events) {
    return events.cells().stream()
        .distinct()
        .flatMap(cell -> Status.of(cell).stream())
        .anyMatch(status -> status == Status.LEFT || status == Status.INTERVAL);
  }
}
