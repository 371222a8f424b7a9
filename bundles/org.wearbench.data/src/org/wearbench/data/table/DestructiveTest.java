package org.wearbench.data.table;

import java.util.EnumSet;
import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.conditions.PhysicalQuantities;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Label;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Specimens that are aged and then each measured once. None of them failed at its age. */
final class DestructiveTest extends PlainTable {
  static final String SPECIMENS = "specimens";
  private static final int JUDGED = 50;

  @Override
  public String word() {
    return "destructive";
  }

  @Override
  public String meaning() {
    return "a destructive test, in which each specimen is measured once, at one age";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    ColumnRoles roles =
        new ColumnRoles(sheet, EnumSet.of(Role.TIME, Role.VALUE, Role.EVENT, Role.UNIT));
    roles.byHeaders(Role.TIME);
    List<Integer> measured =
        roles.open().stream()
            .limit(JUDGED)
            .filter(column -> Patterns.isMeasurement(sheet, column))
            .toList();
    if (!roles.has(Role.TIME)) {
      choose(
          roles,
          Role.TIME,
          roles.open().stream()
              .limit(JUDGED)
              .filter(
                  column ->
                      !measured.contains(column)
                          && roles.suggested(column).isEmpty()
                          && Patterns.isOnLevels(sheet.profile(column))
                          && !sheet.profile(column).isStatus())
              .toList());
    }
    if (!roles.has(Role.VALUE)) {
      List<Integer> named = measured.stream().filter(column -> namesValue(sheet, column)).toList();
      choose(roles, Role.VALUE, named.isEmpty() ? measured : named);
    }
    roles.open().stream()
        .filter(
            column ->
                sheet.profile(column).isStatus()
                    && Patterns.isHeadedAs(sheet, column, Role.EVENT)
                    && !roles.has(Role.EVENT))
        .forEach(column -> roles.claim(column, Role.EVENT, "its header"));
    return roles;
  }

  private static void choose(ColumnRoles roles, Role role, List<Integer> columns) {
    if (columns.size() > 1) {
      throw roles.doubt(role, columns);
    }
    columns.forEach(column -> roles.byContents(column, role));
    roles.require(role);
  }

  private static boolean namesValue(Sheet sheet, int column) {
    return isStrength(sheet.header(column)) || Patterns.isHeadedAs(sheet, column, Role.VALUE);
  }

  private static boolean isStrength(Header header) {
    return Topic.STRENGTH.isIn(header) || PhysicalQuantities.isStrength(header.text());
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    Sheet sheet = roles.sheet();
    int time = roles.require(Role.TIME);
    int value = roles.require(Role.VALUE);
    ColumnProfile ages = sheet.profile(time);
    List<Integer> others = roles.open().stream().limit(JUDGED).toList();
    boolean planned = Patterns.isOnLevels(ages);
    boolean strength = isStrength(sheet.header(value));
    List<Label> labels =
        others.stream().flatMap(column -> Label.of(sheet, column).stream()).toList();
    // A label under which no age occurs twice may be that of a unit that is read again and again.
    double followed =
        labels.stream()
            .mapToDouble(
                label ->
                    label.names() == Label.Names.UNITS
                        ? 8
                        : Patterns.repeatedTimes(sheet, label.column(), time) > 0
                            ? 0
                            : label.names() == Label.Names.GROUPS ? 1 : 5)
            .max()
            .orElse(0);
    evidence
        .plus(planned, 4, "several specimens share each age")
        .plus(strength, 2, sheet.name(value) + " is measured by breaking a specimen")
        .plus(
            others.stream()
                .anyMatch(
                    column ->
                        sheet.header(column).strength(Role.UNIT) > 0
                            && sheet.profile(column).isAllDifferent()),
            2,
            "each row names another specimen")
        .plus(true, 2 * Patterns.trend(sheet, Patterns.ONE_UNIT, time, value), "")
        .minus(!planned, Patterns.isScheduled(ages.values()) ? 3 : 6)
        .minus(true, followed)
        .minus(ages.isDates() || Topic.LIFE.isIn(sheet.header(time)), 5)
        .minus(
            !strength
                && (roles.has(Role.EVENT) || Patterns.isHeadedAs(sheet, value, Role.COVARIATE)),
            4)
        .minus(!Patterns.isHeadedAs(sheet, time, Role.TIME), 2)
        .minus(
            Patterns.isHeadedAs(
                sheet,
                value,
                Role.TIME,
                Role.LOWER,
                Role.UPPER,
                Role.START,
                Role.ENTRY,
                Role.COUNT,
                Role.EVENT),
            6)
        .minus(
            others.stream()
                .anyMatch(
                    column ->
                        Patterns.isHeadedAs(
                            sheet, column, Role.COUNT, Role.MODE, Role.LOWER, Role.UPPER)),
            2);
  }

  @Override
  public boolean states(ColumnRoles roles, int column) {
    return roles.of(column) != Role.COVARIATE && roles.of(column) != Role.IGNORE;
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    Dataset data = super.read(roles, run, result);
    result.add(Quantity.of(SPECIMENS, "Specimens", "", data.asRows().size()));
    return data;
  }
}
