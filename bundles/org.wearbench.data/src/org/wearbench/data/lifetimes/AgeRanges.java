package org.wearbench.data.lifetimes;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Lives in classes, each written in one cell: "100-200", "100 to 200", or open, as "400+". */
final class AgeRanges extends LifeRows {
  private static final int MOST_COLUMNS = 50;
  private static final String NUMBER = "(\\d[\\d.,]*)";
  private static final Pattern CLOSED = Pattern.compile(NUMBER + " ?(?:[-–—]|to|à) ?" + NUMBER);
  private static final Pattern ABOVE =
      Pattern.compile("(?i)(?:>=?|≥|over) ?" + NUMBER + "|" + NUMBER + " ?\\+");
  private static final Pattern BELOW = Pattern.compile("(?i)(?:<=?|≤|under) ?" + NUMBER);

  @Override
  public String word() {
    return "ranges";
  }

  @Override
  public String meaning() {
    return "lifetimes in classes, with a range of ages in each row";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    int ranges =
        column(sheet).orElseThrow(() -> misfit("a column of ages that are written as in 100-200"));
    int[] others = sheet.columns().filter(column -> column != ranges).toArray();
    String unit = sheet.header(ranges).timeUnit();
    sheet.stack(
        sheet.name(ranges) + " was read as the two ends of an interval.",
        SideBySide.followed(
            sheet.headerRow(),
            others,
            SideBySide.withUnit("lower", unit),
            SideBySide.withUnit("upper", unit)),
        (row, records) ->
            records.accept(
                SideBySide.followed(
                    row,
                    others,
                    ends(row.cell(ranges))
                        .orElseThrow(
                            () ->
                                sheet.at(
                                    "source",
                                    row.line(),
                                    -1,
                                    Cells.quoted(row.cell(ranges))
                                        + " is no range of ages. Write it as in 100-200, or 400+.")))));
    return super.roles(sheet);
  }

  /**
   * A life table also counts the units that did not fail, so it is one of readouts, each at the end
   * of its class.
   */
  static void keepUpperEnds(Sheet sheet) {
    if (!isLifeTable(sheet)) {
      return;
    }
    int ranges = column(sheet).orElseThrow();
    int[] others = sheet.columns().filter(column -> column != ranges).toArray();
    sheet.stack(
        "Each row was dated at the upper end of " + sheet.name(ranges) + ".",
        SideBySide.followed(
            sheet.headerRow(),
            others,
            SideBySide.withUnit("time", sheet.header(ranges).timeUnit())),
        (row, records) ->
            records.accept(
                SideBySide.followed(
                    row,
                    others,
                    ends(row.cell(ranges)).map(both -> both[1]).orElse(row.cell(ranges)))));
  }

  /** Whether classes of ages stand beside counts of failures and of other units. */
  static boolean isLifeTable(Sheet sheet) {
    return column(sheet).stream()
            .anyMatch(
                ranges ->
                    sheet.profile(ranges).cells().stream()
                        .noneMatch(cell -> ABOVE.matcher(cell).matches()))
        && CountRoles.failures(sheet)
            .filter(
                failures ->
                    sheet
                        .columns()
                        .anyMatch(
                            column -> column != failures && CountRoles.countsUnits(sheet, column)))
            .isPresent();
  }

  private static OptionalInt column(Sheet sheet) {
    return sheet
        .columns()
        .limit(MOST_COLUMNS)
        .filter(column -> holdsRanges(sheet, column))
        .findFirst();
  }

  private static boolean holdsRanges(Sheet sheet, int column) {
    ColumnProfile cells = sheet.profile(column);
    return (sheet.header(column).namesTimes()
            || sheet.header(column).has("interval", "intervalle", "range"))
        && cells.numbers() < cells.filled()
        && cells.cells().stream()
            .anyMatch(cell -> CLOSED.matcher(cell).matches() && !Dates.isDate(cell))
        && 2 * cells.cells().stream().filter(cell -> ends(cell).isPresent()).count()
            > cells.filled()
        && sheet
            .columns()
            .noneMatch(other -> other != column && Patterns.isHeadedAs(sheet, other, Role.TIME));
  }

  private static Optional<String[]> ends(String cell) {
    Matcher closed = CLOSED.matcher(cell);
    Matcher above = ABOVE.matcher(cell);
    Matcher below = BELOW.matcher(cell);
    if (closed.matches()) {
      return Optional.of(new String[] {closed.group(1), closed.group(2)});
    }
    if (above.matches()) {
      return Optional.of(new String[] {above.group(above.group(1) == null ? 2 : 1), ""});
    }
    return below.matches() ? Optional.of(new String[] {"0", below.group(1)}) : Optional.empty();
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    super.weigh(roles, evidence);
    evidence
        .plus(true, 4, "the ages are written as ranges")
        .minus(isLifeTable(evidence.original()), 12);
  }
}
