package org.wearbench.data.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.RowList;
import org.wearbench.core.result.Message;
import org.wearbench.data.DataLimits;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.RowOrder;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.StatusCodes;
import org.wearbench.data.roles.UnitNames;
import org.wearbench.data.sheet.SkippedRows;
import org.wearbench.support.text.UnitOfTime;

/** The columns of a repair log, checked, and cut into the log of each unit. */
final class LogColumns {
  private static final Set<Status> KNOWN =
      EnumSet.of(Status.FAILED, Status.REPAIR, Status.PREVENTIVE, Status.RUNNING, Status.IGNORED);

  private final LoadedColumns body;
  private final TimeColumn time;
  private final Optional<TimeColumn> entry;
  private final Optional<NumberColumn> counts;
  private final UnitNames units;
  private final IntFunction<Status> statuses;

  private final AgeConversion ages;

  /** The date on which the records end. */
  private final OptionalDouble closing;

  LogColumns(LoadedColumns body, Run run) {
    this.body = body;
    ages = new AgeConversion(body);
    time = body.times(Role.TIME).orElseThrow();
    ages.claimTimeOfDay();
    if (!body.roles().isGiven(time.index())
        && LogGaps.areSuspected(body.sheet(), List.of(time.index()))) {
      body.roles().leaveUnsettled(time.index());
      throw new Problem(
          "column",
          body.sheet().name(time.index())
              + " seems to hold the times between events, but a repair log needs cumulative ages. Have them added up with times=\"gaps\", or read each as a life with kind=\"lifetimes\"; or, if they are such ages, say so with "
              + Role.TIME.tag()
              + ".");
    }
    entry = body.times(Role.ENTRY);
    counts = body.numbers(Role.COUNT);
    Optional<LabelColumn> names = body.labels(Role.UNIT);
    Optional<LabelColumn> events = body.labels(Role.EVENT);
    body.load(run);
    ages.join(time);
    statuses = statuses(events);
    ages.convert(time);
    entry.ifPresent(ages::convert);
    closing = ages.date(ReadOptions.END_DATE);
    if (closing.isPresent() && time.form() != TimeColumn.Form.DATE) {
      throw new Problem(
          ReadOptions.END_DATE,
          "endDate needs a log of dates, but this one holds ages. Give each unit a row with the event \"end\" instead.");
    }
    LogRoles.warnOfDoubtfulRoles(body);
    units = UnitNames.of(body, names);
    if (LogGaps.areIn(body.sheet())) {
      LogGaps.addUp(body, time, units);
    }
  }

  List<EventData.Log> logs() {
    int[] rows =
        RowOrder.of(
            body.size(),
            this::unit,
            (first, second) -> {
              int order = Double.compare(time.get(first), time.get(second));
              return order != 0 ? order : type(first).compareTo(type(second));
            });
    if (Arrays.stream(rows).mapToDouble(this::count).sum() > DataLimits.ROWS) {
      throw DataLimits.exceeded(
          "The counts add up to more than",
          DataLimits.ROWS,
          "events",
          "Check the column of counts.");
    }
    List<EventData.Log> logs = new ArrayList<>();
    for (int end = 1, start = 0; end <= rows.length; end++) {
      if (end == rows.length || unit(rows[end]) != unit(rows[start])) {
        log(Arrays.copyOfRange(rows, start, end)).ifPresent(logs::add);
        start = end;
      }
    }
    if (logs.isEmpty()) {
      throw new Problem(
          "source",
          "Every row has a count of 0 or a code to leave out, so there are no events. Check the column of counts, and ignoreCode.");
    }
    if (closing.isEmpty()
        && time.form() == TimeColumn.Form.DATE
        && Arrays.stream(rows).noneMatch(row -> type(row) == EventData.Type.END)) {
      body.result()
          .add(
              new Message(
                  Message.Severity.WARNING,
                  "The log does not say when observation ended, so each unit's quiet time after its last row is lost, and failures seem more frequent than they are. Give the last date of the records with endDate=\"…\".",
                  ReadOptions.END_DATE));
    }
    return logs;
  }

  /** The log of one unit, from its rows in order of time. */
  private Optional<EventData.Log> log(int[] own) {
    Arrays.stream(own)
        .filter(
            row -> count(row) == 0 && (body.roles().has(Role.EVENT) || row != own[own.length - 1]))
        .forEach(
            row ->
                body.sheet()
                    .skipped()
                    .add(
                        statuses.apply(row) == Status.IGNORED
                            ? SkippedRows.Reason.IGNORED_CODE
                            : SkippedRows.Reason.NO_COUNT,
                        body.line(row)));
    int[] rows =
        Arrays.stream(own).allMatch(row -> count(row) == 1)
            ? own
            : Arrays.stream(own)
                .flatMap(row -> IntStream.generate(() -> row).limit(count(row)))
                .toArray();
    String name = units.names().get(unit(own[0]));
    for (int i = 0; i < rows.length; i++) {
      body.age(time, rows[i]);
      if (i > 0 && type(rows[i - 1]) == EventData.Type.END) {
        throw body.at(
            rows[i],
            time,
            "this event of the unit "
                + Cells.quoted(name)
                + " comes after its end of observation on line "
                + body.line(rows[i - 1])
                + ". Correct the age or the event; if the codes were misread, list them by meaning with failureCode=\"…\", preventiveCode and ignoreCode.");
      }
    }
    int last = own[own.length - 1];
    // A count of 0 shows that the unit was still observed.
    boolean quiet = !body.roles().has(Role.EVENT) && count(last) == 0;
    boolean open =
        (closing.isPresent() || quiet)
            && (rows.length == 0 || type(rows[rows.length - 1]) != EventData.Type.END);
    double end = !open ? 0 : closing.isPresent() ? end(last) : body.age(time, last);
    List<EventData.Event> events =
        RowList.inOrder(
            rows.length + (open ? 1 : 0),
            i ->
                i == rows.length
                    ? new EventData.Event(end, EventData.Type.END, 0)
                    : new EventData.Event(time.get(rows[i]), type(rows[i]), body.line(rows[i])));
    return events.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new EventData.Log(name, events, entry.map(column -> entry(column, own)).orElse(0.0)));
  }

  private double end(int last) {
    double date = closing.orElseThrow();
    // An event may have a time of day on the last date.
    if (time.get(last) >= ages.ageOn(date + UnitOfTime.DAY, last)) {
      throw body.at(last, time, "this event comes after endDate. Correct one of the two.");
    }
    return Math.max(ages.ageOn(date, last), time.get(last));
  }

  /** A unit that was new after the records began has been observed from new. */
  private double entry(TimeColumn column, int[] own) {
    double age =
        Math.max(
            0,
            Arrays.stream(own).mapToDouble(column::get).filter(Double::isFinite).min().orElse(0));
    if (age > time.get(own[0])) {
      throw body.at(
          own[0],
          column,
          "observation begins at "
              + Digits.exact(age)
              + ", after this event. Correct one of the two.");
    }
    return age;
  }

  private int unit(int row) {
    return units.code().applyAsInt(row);
  }

  private EventData.Type type(int row) {
    return switch (statuses.apply(row)) {
      case RUNNING -> EventData.Type.END;
      case PREVENTIVE -> EventData.Type.PREVENTIVE;
      default -> EventData.Type.FAILURE;
    };
  }

  /** How many events a row stands for. Observation ends once. */
  private long count(int row) {
    return switch (statuses.apply(row)) {
      case IGNORED -> 0;
      case RUNNING -> 1;
      default -> body.count(counts, row);
    };
  }

  private IntFunction<Status> statuses(Optional<LabelColumn> events) {
    if (events.isEmpty() && counts.isPresent()) {
      body.result()
          .info(
              "There is no column of events, so the counts are of failures. A unit whose last count is 0 was observed until that row.");
      return row -> Status.FAILED;
    }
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
      return row -> Status.FAILED;
    }
    List<Status> decoded = StatusCodes.decode(body, events.get(), KNOWN);
    return row -> decoded.get(events.get().code(row));
  }
}
