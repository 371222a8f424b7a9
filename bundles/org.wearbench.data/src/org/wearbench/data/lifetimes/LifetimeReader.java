package org.wearbench.data.lifetimes;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.RowList;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataCharts;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.RowOrder;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Reads ages at failure or removal. */
public final class LifetimeReader extends SheetReader {
  private static final Set<Role> ROLES = EnumSet.complementOf(EnumSet.of(Role.VALUE));

  /** Up to so many rows are made once; more are made on demand, to save memory. */
  private static final int KEPT = 200_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Lifetimes",
            "The age of each unit at its failure, or when it was last seen working; or the interval"
                + " in which it failed. Counts, ages at entry, failure modes and covariates may be"
                + " added.",
            ReadOptions.FAILURE,
            ReadOptions.text(
                ReadOptions.END_DATE,
                "End date",
                "The date on which the records end, as in 2024-12-31. A unit without a date of"
                    + " failure was still running then."))
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Dataset data) {
    return starter(new Starter.Request(data, Result.of(List.of()), Map.of()));
  }

  @Override
  public Starter starter(Starter.Request request) {
    return LifetimeStarter.of(request);
  }

  @Override
  protected Glance.Likeness likeness(Sheet sheet) {
    SideBySide.failuresBesideSurvivors(sheet);
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    boolean bounds =
        sheet.columns().anyMatch(column -> sheet.header(column).strength(Role.UPPER) > 0)
            && !roles.candidates(Role.LOWER).isEmpty();
    boolean readings = AgeRoles.namesReadings(sheet);
    boolean status =
        AgeRoles.hasStatus(sheet)
            || !roles.candidates(Role.EVENT).isEmpty()
                && !roles.candidates(Role.TIME).isEmpty()
                && sheet.profile(roles.candidates(Role.EVENT).get(0)).distinct() < 3;
    if (!status && (AgeRoles.hasAgeZero(roles) || isPanel(roles))) {
      return Glance.Likeness.NONE;
    }
    if (!readings
        && (bounds
            || !roles.candidates(Role.START).isEmpty() && !roles.candidates(Role.EVENT).isEmpty()
            || status
            || !roles.candidates(Role.COUNT).isEmpty()
            || !roles.candidates(Role.ENTRY).isEmpty()
            || !roles.candidates(Role.MODE).isEmpty())) {
      return Glance.Likeness.CLEAR;
    }
    long numeric =
        sheet
            .columns()
            .filter(
                column ->
                    sheet.profile(column).isTimes()
                        && !(sheet.profile(column).isRowNumbers()
                            && sheet.header(column).strength(Role.COUNT) > 0)
                        && roles
                            .suggested(column)
                            .filter(
                                role ->
                                    sheet.header(column).stem().isEmpty()
                                            && (role == Role.UNIT && sheet.profile(column).isWhole()
                                                || role == Role.COVARIATE)
                                        || role == Role.START)
                            .isEmpty())
            .count();
    return numeric == 1 && !readings
        ? Glance.Likeness.CLEAR
        : status ? Glance.Likeness.LIKELY : Glance.Likeness.NONE;
  }

  /** Whether the times lie on a grid, beside a measurement that varies more than they do. */
  private static boolean isPanel(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> times = roles.candidates(Role.TIME);
    return times.size() == 1
        && roles.candidates(Role.COUNT).isEmpty()
        && !sheet.profile(times.get(0)).isMostlyDifferent()
        && roles.open().stream()
            .anyMatch(
                column ->
                    !times.contains(column)
                        && sheet.profile(column).isNumeric()
                        && sheet.profile(column).distinct() > sheet.profile(times.get(0)).distinct()
                        && !sheet.profile(column).isWhole());
  }

  @Override
  protected Dataset read(Sheet sheet, Run run, ResultBuilder result) {
    LoadedColumns body = new LoadedColumns(roles(sheet), new ResultBuilder(result.units()));
    LifetimeColumns lives = new LifetimeColumns(body, run);
    int[] order = RowOrder.of(body.size(), lives::lower, lives::compare);
    int[] rows =
        lives.hasEmptyRows()
            ? Arrays.stream(order).filter(row -> lives.count(row) > 0).toArray()
            : order;
    if (rows.length == 0) {
      throw new Problem(
          "source",
          "Every row has a count of 0, so there are no units. Check the column of counts.");
    }
    List<LifetimeData.Life> list = RowList.inOrder(rows.length, i -> lives.life(rows[i]));
    double units = 0;
    double failures = 0;
    for (int row = 0; row < body.size(); row++) {
      units += lives.count(row);
      failures += Double.isFinite(lives.upper(row)) ? lives.count(row) : 0;
    }
    result.addAll(
        body.description(
            "Layout: a row for each "
                + (body.roles().has(Role.COUNT) ? "group of like units." : "unit.")));
    result
        .add(Quantity.of("units", "Units", "", units))
        .add(Quantity.of("failures", "Failures", "", failures))
        .add(Quantity.of("running", "Still running", "", units - failures));
    result.add(DataCharts.lives(list));
    return new LifetimeData(rows.length <= KEPT ? List.copyOf(list) : list);
  }

  private static ColumnRoles roles(Sheet sheet) {
    SideBySide.failuresBesideSurvivors(sheet);
    ColumnRoles roles = new ColumnRoles(sheet, ROLES);
    roles.byHeaders(Role.ENTRY, Role.MODE, Role.COUNT);
    // Beside the two ends of an interval, "Failures" counts those within it.
    roles.candidates(Role.EVENT).stream()
        .filter(
            column ->
                !roles.isGiven(column)
                    && !roles.has(Role.COUNT)
                    && sheet.header(column).has("failures", "defaillances", "pannes")
                    && sheet.profile(column).isWhole()
                    && !sheet.profile(column).isStatus()
                    && !(roles.candidates(Role.LOWER).isEmpty()
                        && roles.candidates(Role.START).isEmpty())
                    && !(roles.candidates(Role.UPPER).isEmpty()
                        && roles.candidates(Role.TIME).isEmpty()))
        .forEach(column -> roles.claim(column, Role.COUNT, "its header"));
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
        .limit(1)
        .forEach(column -> roles.claim(column, Role.UNIT, "its header"));
    numericStart(roles);
    for (int column : roles.open()) {
      if (!sheet.isHeaded()
          && sheet.profile(column).isTimes()
          && !sheet.profile(column).isRowNumbers()
          && !sheet.profile(column).isClocks()) {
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
          && IntStream.range(0, ends.length).noneMatch(row -> starts.values()[row] > ends[row])) {
        boolean intervals =
            roles.find(Role.EVENT).stream()
                .flatMap(event -> sheet.profile(event).cells().stream())
                .anyMatch(cell -> Status.of(cell).equals(Optional.of(Status.INTERVAL)));
        boolean grouped =
            sheet.header(column).has("interval", "intervalle")
                || roles.has(Role.COUNT) && !roles.has(Role.EVENT);
        if ((intervals || grouped) && !roles.has(Role.LOWER)) {
          roles.claim(column, Role.LOWER, "its header");
        } else if (roles.has(Role.EVENT)
            && !roles.has(Role.ENTRY)
            && sheet.header(roles.require(Role.TIME)).has("stop", "tstop", "exit")) {
          roles.claim(column, Role.ENTRY, "its header");
        } else {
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
}
