package org.wearbench.data.roles;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.DoubleList;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/** Turns the times of a file into ages in the study's unit. Make one before the body is loaded. */
public final class AgeConversion {
  private final LoadedColumns body;
  private final Values options;
  private final Optional<TimeColumn> start;
  private final Optional<TimeColumn> timeOfDay;

  public AgeConversion(LoadedColumns body) {
    this.body = body;
    Sheet sheet = body.sheet();
    ColumnRoles roles = body.roles();
    options = sheet.options();
    boolean dated =
        Stream.of(Role.TIME, Role.LOWER, Role.UPPER)
            .flatMap(role -> roles.all(role).stream())
            .anyMatch(
                column ->
                    TimeColumn.holdsDates(sheet.header(column), sheet.profile(column))
                        || sheet.profile(column).isEmpty());
    if (!roles.has(Role.START) && (dated || !roles.has(Role.TIME) && !roles.has(Role.LOWER))) {
      List<Integer> starts =
          roles.candidates(Role.START).stream()
              .filter(column -> TimeColumn.holdsDates(sheet.header(column), sheet.profile(column)))
              .toList();
      if (starts.size() > 1) {
        throw roles.doubt(Role.START, starts);
      }
      starts.forEach(column -> roles.claim(column, Role.START, "its header"));
    }
    start = body.times(Role.START);
    Optional<Integer> clock =
        roles.open().stream()
            .filter(
                column ->
                    dated
                        && roles.has(Role.TIME)
                        && sheet.profile(column).isClocks()
                        && sheet.header(column).strength(Role.TIME) + (sheet.isHeaded() ? 0 : 1)
                            > 0)
            .findFirst();
    timeOfDay = clock.map(column -> body.add(new TimeColumn(sheet, column)));
  }

  /**
   * Marks the column of the times of day as used. Call it once the column of the dates has been
   * added.
   */
  public void claimTimeOfDay() {
    timeOfDay.ifPresent(column -> body.roles().byContents(column.index(), Role.TIME));
  }

  /** Adds the times of day, if they have a column of their own, to the dates. */
  public void join(TimeColumn dates) {
    timeOfDay.ifPresent(
        clock ->
            dates
                .values()
                .replaceAll(
                    row -> dates.get(row) + (Double.isNaN(clock.get(row)) ? 0 : clock.get(row))));
  }

  /** Converts a column whose dates need a start that the file or the study gives. */
  public void convert(TimeColumn column) {
    convert(
        column,
        () -> {
          throw new Problem(
              ReadOptions.START_DATE,
              "The times in "
                  + body.sheet().name(column.index())
                  + " are dates, and an age needs the date on which the unit was new. Give one for"
                  + " all with startDate=\"2024-01-31\", or name a column of them with "
                  + Role.START.tag()
                  + ".");
        },
        "");
  }

  /**
   * Converts a column in place.
   *
   * @param fallback the start of each row's unit, where neither the file nor the study gives one
   * @param fallbackName what that start is, to follow "counted from"
   */
  public void convert(
      TimeColumn column, Supplier<IntToDoubleFunction> fallback, String fallbackName) {
    DoubleList values = column.values();
    // In a wide layout, several times belong to one row.
    int perRow = values.size() / body.size();
    if (column.form() == TimeColumn.Form.AGE) {
      if (start.isPresent() && start.get().form() != TimeColumn.Form.AGE) {
        throw new Problem(
            "column",
            body.sheet().name(start.get().index())
                + " holds dates, but the times are plain numbers. If those are ages already, give"
                + " that column the role \"covariate\" or \"ignore\".");
      }
      start.ifPresent(
          own -> values.replaceAll(row -> values.get(row) - startOf(own, row / perRow)));
      rescale(column, column.header());
      return;
    }
    UnitOfTime unit = studyUnit();
    DoubleSummaryStatistics range = values.known().summaryStatistics();
    if (column.form() == TimeColumn.Form.CLOCK) {
      String text =
          "Times such as 13:30 were read as hours and minutes since the start, and converted to "
              + unit.symbol()
              + ".";
      body.result()
          .add(
              range.getMax() < UnitOfTime.DAY
                  ? Message.warning(text + " If they are times of day, add a column of dates.")
                  : Message.info(text));
      values.replaceAll(row -> values.get(row) / unit.seconds());
      return;
    }
    OptionalDouble common = date(ReadOptions.START_DATE);
    if (start.isPresent() && start.get().form() != TimeColumn.Form.DATE) {
      throw new Problem(
          "column",
          "The times are dates, but "
              + body.sheet().name(start.get().index())
              + " holds none. Write the start of each unit as a date.");
    }
    IntToDoubleFunction origin =
        start.isPresent()
            ? row -> startOf(start.get(), row / perRow)
            : common.isPresent() ? row -> common.getAsDouble() : fallback.get();
    values.replaceAll(row -> (values.get(row) - origin.applyAsDouble(row)) / unit.seconds());
    if (range.getCount() > 0) {
      body.result()
          .info(
              "The dates"
                  + (column.index() < 0 ? "" : " in " + body.sheet().name(column.index()))
                  + " run from "
                  + Dates.show(range.getMin())
                  + " to "
                  + Dates.show(range.getMax())
                  + ". They were converted to ages in "
                  + unit.symbol()
                  + ", counted from "
                  + (start.isPresent()
                      ? body.sheet().name(start.get().index())
                      : common.isPresent()
                          ? Dates.show(common.getAsDouble())
                          : fallbackName
                              + "; if that is not age 0, set startDate=\"…\" or add "
                              + Role.START.tag())
                  + ".");
    }
  }

  /** The age on a date of the unit in a row, in a file of dates that has been converted. */
  public double ageOn(double date, int row) {
    double origin =
        start.isPresent() ? startOf(start.get(), row) : date(ReadOptions.START_DATE).orElseThrow();
    return (date - origin) / studyUnit().seconds();
  }

  /** The date that an attribute gives. */
  public OptionalDouble date(String attribute) {
    if (!options.has(attribute)) {
      return OptionalDouble.empty();
    }
    Dates.Moment moment = Dates.parse(options.text(attribute), false);
    if (moment == null || moment.order() == Dates.Order.EITHER) {
      throw new Problem(
          attribute,
          attribute
              + " = "
              + Cells.quoted(options.text(attribute))
              + " is not a date that can be read in one way only. Write it as in 2024-01-31.");
    }
    return OptionalDouble.of(moment.seconds());
  }

  private double startOf(TimeColumn own, int row) {
    return Double.isNaN(own.get(row))
        ? date(ReadOptions.START_DATE)
            .orElseThrow(
                () ->
                    body.at(
                        row,
                        own,
                        "the start is missing. Fill it in, or give one for such rows with"
                            + " startDate=\"…\"."))
        : own.get(row);
  }

  /** Units label numbers, so ages are converted only where the study asks for it. */
  public void rescale(NumberColumn column, Header header) {
    String study = body.result().units().time();
    if (options.has(ReadOptions.AGE_UNIT)) {
      UnitOfTime own =
          UnitOfTime.named(options.text(ReadOptions.AGE_UNIT))
              .orElseThrow(
                  () ->
                      new Problem(
                          ReadOptions.AGE_UNIT,
                          "ageUnit = "
                              + Cells.quoted(options.text(ReadOptions.AGE_UNIT))
                              + " is not a unit of time. "
                              + choices()));
      UnitOfTime unit = studyUnit();
      if (own != unit) {
        column.convert(age -> age * own.seconds() / unit.seconds());
        body.result()
            .info("Ages were converted from " + own.symbol() + " to " + unit.symbol() + ".");
      }
      return;
    }
    String headed = column.unit().isEmpty() ? header.timeUnit() : column.unit();
    Optional<UnitOfTime> own = UnitOfTime.named(headed);
    if (!headed.isEmpty() && !study.isEmpty() && !own.equals(UnitOfTime.named(study))) {
      body.result()
          .add(
              new Message(
                  Message.Severity.WARNING,
                  "The column "
                      + Cells.quoted(header.text())
                      + " gives ages in "
                      + headed
                      + ", but the study's time unit is "
                      + study
                      + ". They were not converted: correct timeUnit"
                      + (own.isPresent() && UnitOfTime.named(study).isPresent()
                          ? ", or convert them with ageUnit=\"" + headed + "\"."
                          : "."),
                  ReadOptions.AGE_UNIT));
    } else {
      body.result()
          .info(
              study.isEmpty()
                  ? "Ages are taken as they stand; the study names no time unit."
                  : "Ages are taken to be in " + study + ", the study's time unit.");
    }
  }

  private UnitOfTime studyUnit() {
    String name = body.result().units().time();
    return UnitOfTime.named(name)
        .orElseThrow(
            () ->
                new Problem(
                    "source",
                    "The times must be converted to the study's time unit, but "
                        + (name.isEmpty()
                            ? "it names none"
                            : "\"" + name + "\" is not a unit of time")
                        + ". Set timeUnit=\"…\" on the study. "
                        + choices()));
  }

  private static String choices() {
    return "Use one of: "
        + Stream.of(UnitOfTime.values()).map(UnitOfTime::symbol).collect(Collectors.joining(", "))
        + ".";
  }
}
