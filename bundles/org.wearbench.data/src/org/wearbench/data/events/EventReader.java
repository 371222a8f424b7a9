package org.wearbench.data.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.RowList;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataCharts;
import org.wearbench.data.DataLimits;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.RowOrder;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.CountColumns;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.roles.UnitNames;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.data.sheet.SkippedRows;

/** Reads repair logs. */
public final class EventReader extends SheetReader {
  private static final Set<Role> ROLES =
      EnumSet.of(Role.UNIT, Role.TIME, Role.EVENT, Role.COUNT, Role.START);
  private static final Set<Status> KNOWN =
      EnumSet.of(Status.FAILED, Status.REPAIR, Status.PREVENTIVE, Status.RUNNING);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Repair log",
            "The cumulative age of each unit at each of its events: a failure, a preventive action,"
                + " or the end of observation.",
            ReadOptions.FAILURE)
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Dataset data) {
    return EventStarter.of(data.require(EventData.class, "events"));
  }

  @Override
  protected Glance.Likeness likeness(Sheet sheet) {
    if (AgeRoles.namesReadings(sheet)) {
      return Glance.Likeness.NONE;
    }
    ColumnRoles roles = roles(sheet);
    boolean repeats =
        roles.find(Role.UNIT).filter(column -> !sheet.profile(column).isAllDifferent()).isPresent();
    if (!roles.has(Role.EVENT)) {
      return repeats && roles.open().isEmpty() && !AgeRoles.hasAgeZero(roles)
          ? Glance.Likeness.CERTAIN
          : Glance.Likeness.NONE;
    }
    ColumnProfile events = sheet.profile(roles.require(Role.EVENT));
    boolean logWords =
        events.cells().stream()
            .anyMatch(cell -> Status.key(cell).matches("end|fin|repair|reparation|pm|cm"));
    boolean named =
        roles
            .find(Role.UNIT)
            .filter(column -> sheet.header(column).strength(Role.UNIT) > 0 || !sheet.isHeaded())
            .isPresent();
    return events.isStatus() && (repeats && named && endsComeLast(roles) || logWords)
        ? Glance.Likeness.CERTAIN
        : Glance.Likeness.NONE;
  }

  /**
   * Lifetimes grouped by a type of part have several censored rows in a group; a unit's log has one
   * at most.
   */
  private static boolean endsComeLast(ColumnRoles roles) {
    Set<String> ended = new HashSet<>();
    int unit = roles.require(Role.UNIT);
    int event = roles.require(Role.EVENT);
    return roles.sheet().sample().stream()
        .filter(
            row ->
                Status.of(row.cell(event)).equals(Optional.of(Status.RUNNING))
                    || Status.truth(row.cell(event)).equals(Optional.of(false)))
        .allMatch(row -> ended.add(row.cell(unit)));
  }

  private static ColumnRoles roles(Sheet sheet) {
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    roles.byHeaders(Role.UNIT, Role.COUNT);
    ignoreLengthsOfRepairs(roles);
    AgeRoles.settle(roles, true);
    roles.open().stream()
        .filter(
            column ->
                !roles.has(Role.EVENT)
                    && sheet.header(column).words().equals(List.of("type"))
                    && !sheet.profile(column).isConstant())
        .forEach(column -> roles.claim(column, Role.EVENT, "its header"));
    if (!roles.has(Role.UNIT)) {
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
      List<Integer> best = names.isEmpty() ? numbers : names;
      if (best.size() > 1) {
        throw roles.doubt(Role.UNIT, best);
      }
      best.forEach(column -> roles.byContents(column, Role.UNIT));
    }
    AgeRoles.timeByContents(roles);
    return roles;
  }

  /** Beside another column of times, "Downtime (h)" and "Repair hours" do not say when. */
  private static void ignoreLengthsOfRepairs(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> times =
        roles.free().stream()
            .filter(column -> roles.suggested(column).equals(Optional.of(Role.TIME)))
            .toList();
    List<Integer> lengths =
        times.stream()
            .filter(
                column ->
                    !TimeColumn.holdsDates(sheet.header(column), sheet.profile(column))
                        && !sheet.header(column).has("at", "age")
                        && sheet
                            .header(column)
                            .has(
                                "downtime",
                                "down",
                                "outage",
                                "repair",
                                "reparation",
                                "labour",
                                "labor",
                                "ttr",
                                "arret",
                                "immobilisation",
                                "duration",
                                "duree"))
            .toList();
    if (lengths.size() < times.size()) {
      lengths.forEach(column -> roles.claim(column, Role.IGNORE, "its header"));
    }
  }

  private static void warnOfDoubtfulRoles(LoadedColumns body) {
    Sheet sheet = body.sheet();
    ColumnRoles roles = body.roles();
    CountColumns.warnOfDoubt(body);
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

  @Override
  protected Dataset read(Sheet sheet, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles(sheet), new ResultBuilder(result.units()));
    AgeConversion ages = new AgeConversion(body);
    TimeColumn time = body.times(Role.TIME).orElseThrow();
    ages.claimTimeOfDay();
    if (!body.roles().isGiven(time.index())
        && time.header().has("between", "tbf", "interarrival", "gap", "entre")) {
      throw new Problem(
          "column",
          sheet.name(time.index())
              + " seems to hold the times between events, but a repair log needs cumulative ages."
              + " Add them up; or, if they are such ages, say so with "
              + Role.TIME.tag()
              + ".");
    }
    Optional<LabelColumn> names = body.labels(Role.UNIT);
    Optional<LabelColumn> events = body.labels(Role.EVENT);
    Optional<NumberColumn> counts = body.numbers(Role.COUNT);
    body.load(run);
    ages.join(time);
    ages.convert(time);
    warnOfDoubtfulRoles(body);
    UnitNames units = UnitNames.of(body, names);
    IntFunction<EventData.Type> type = types(body, events);
    int[] rows =
        repeated(
            body,
            counts,
            type,
            RowOrder.of(
                body.size(),
                row -> units.code().applyAsInt(row),
                (first, second) -> {
                  int order = Double.compare(time.get(first), time.get(second));
                  return order != 0 ? order : type.apply(first).compareTo(type.apply(second));
                }));
    List<EventData.Log> logs = logs(body, rows, units, time, type);
    ToLongFunction<EventData.Type> total =
        wanted -> Arrays.stream(rows).filter(row -> type.apply(row) == wanted).count();
    EventData data = new EventData(logs);
    result.addAll(
        body.description(
            "Layout: a row for each event" + (names.isEmpty() ? ", all of one unit." : ".")));
    result
        .add(Quantity.of("units", "Units", "", logs.size()))
        .add(Quantity.of("failures", "Failures", "", total.applyAsLong(EventData.Type.FAILURE)))
        .add(
            Quantity.of(
                "preventiveActions",
                "Preventive actions",
                "",
                total.applyAsLong(EventData.Type.PREVENTIVE)));
    result.add(DataCharts.events(data));
    return data;
  }

  /** Cuts rows that are in order of unit and time into logs. */
  private static List<EventData.Log> logs(
      LoadedColumns body,
      int[] rows,
      UnitNames units,
      TimeColumn time,
      IntFunction<EventData.Type> type) {
    List<EventData.Log> logs = new ArrayList<>();
    for (int i = 0, start = 0; i < rows.length; i++) {
      body.age(time, rows[i]);
      int unit = units.code().applyAsInt(rows[i]);
      if (i + 1 == rows.length || units.code().applyAsInt(rows[i + 1]) != unit) {
        int from = start;
        logs.add(
            new EventData.Log(
                units.names().get(unit),
                RowList.inOrder(
                    i + 1 - from,
                    at ->
                        new EventData.Event(
                            time.get(rows[from + at]),
                            type.apply(rows[from + at]),
                            body.line(rows[from + at])))));
        start = i + 1;
      } else if (type.apply(rows[i]) == EventData.Type.END) {
        throw body.at(
            rows[i + 1],
            time,
            "this event of the unit "
                + Cells.quoted(units.names().get(unit))
                + " comes after its end of observation on line "
                + body.line(rows[i])
                + ". Correct the age or the event; if the codes were misread, set"
                + " failureCode=\"…\".");
      }
    }
    if (logs.isEmpty()) {
      throw new Problem(
          "source",
          "Every row has a count of 0, so there are no events. Check the column of counts.");
    }
    return logs;
  }

  private static IntFunction<EventData.Type> types(
      LoadedColumns body, Optional<LabelColumn> events) {
    if (events.isEmpty()) {
      String text = "There is no column of events, so every row was taken as a failure.";
      body.result()
          .add(
              body.roles().open().isEmpty()
                  ? Message.info(text)
                  : Message.warning(
                      text
                          + " If one of the unused columns holds them, name it with "
                          + Role.EVENT.tag()
                          + "."));
      return row -> EventData.Type.FAILURE;
    }
    List<EventData.Type> types =
        StatusCodes.decode(body, events.get(), KNOWN).stream()
            .map(
                status ->
                    status == Status.RUNNING
                        ? EventData.Type.END
                        : status == Status.PREVENTIVE
                            ? EventData.Type.PREVENTIVE
                            : EventData.Type.FAILURE)
            .toList();
    return row -> types.get(events.get().code(row));
  }

  /** Each row as often as its count says. Observation ends once. */
  private static int[] repeated(
      LoadedColumns body,
      Optional<NumberColumn> counts,
      IntFunction<EventData.Type> type,
      int[] rows) {
    if (counts.isEmpty()) {
      return rows;
    }
    IntToLongFunction count =
        row -> type.apply(row) == EventData.Type.END ? 1 : body.count(counts, row);
    if (Arrays.stream(rows).mapToDouble(count::applyAsLong).sum() > DataLimits.ROWS) {
      throw DataLimits.exceeded(
          "The counts add up to more than",
          DataLimits.ROWS,
          "events",
          "Check the column of counts.");
    }
    Arrays.stream(rows)
        .filter(row -> count.applyAsLong(row) == 0)
        .forEach(row -> body.sheet().skipped().add(SkippedRows.Reason.NO_COUNT, body.line(row)));
    return Arrays.stream(rows)
        .flatMap(row -> IntStream.generate(() -> row).limit(count.applyAsLong(row)))
        .toArray();
  }
}
