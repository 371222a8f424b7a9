package org.wearbench.data.layouts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Patterns in the first rows of a table, which tell one kind of data from another. */
public final class Patterns {
  /** In place of a column of units: all rows belong to one. */
  public static final int ONE_UNIT = -1;

  private static final Pattern ROUND = Pattern.compile("\\d\\d?|\\d\\d5");

  private Patterns() {}

  /** The indices of the rows that share each entry of a column. */
  public static List<int[]> groups(Sheet sheet, int column) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    String name = "";
    for (int row = 0; row < sheet.sample().size(); row++) {
      String cell = column == ONE_UNIT ? "" : sheet.sample().get(row).cell(column);
      // A unit may be named only at the top of its block.
      name = cell.isEmpty() ? name : cell.toUpperCase(Locale.ROOT);
      groups.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
    }
    return groups.values().stream()
        .map(rows -> rows.stream().mapToInt(row -> row).toArray())
        .toList();
  }

  /** How closely one column follows another within each unit, from 0 to 1. */
  public static double trend(Sheet sheet, int unit, int time, int value) {
    Correlation trend = new Correlation();
    groups(sheet, unit)
        .forEach(
            rows -> trend.add(sheet.profile(time).values(), sheet.profile(value).values(), rows));
    return trend.beyondChance();
  }

  /** The share of rows that repeat a time of their own unit. */
  public static double repeatedTimes(Sheet sheet, int unit, int time) {
    List<String> times = sheet.profile(time).cells();
    long distinct =
        groups(sheet, unit).stream()
            .mapToLong(rows -> Arrays.stream(rows).mapToObj(times::get).distinct().count())
            .sum();
    return 1 - (double) distinct / times.size();
  }

  /** Whether most of a column's values occur several times, as the levels of a test plan do. */
  public static boolean isOnLevels(ColumnProfile column) {
    Collection<Long> counts =
        column
            .known()
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
            .values();
    return counts.size() > 1
        && 3 * counts.stream().filter(count -> count > 1).count() >= 2L * counts.size()
        && 2 * counts.size() <= column.filled();
  }

  /**
   * Whether times look chosen rather than observed: they start at 0, are evenly spaced, or are
   * round.
   */
  public static boolean isScheduled(double[] values) {
    double[] times = Arrays.stream(values).filter(Double::isFinite).distinct().sorted().toArray();
    if (times.length < 2) {
      return false;
    }
    long steps =
        IntStream.range(1, times.length)
            .mapToObj(i -> (float) (times[i] - times[i - 1]))
            .distinct()
            .count();
    return times[0] == 0
        || 2 * steps < times.length
        || Arrays.stream(times)
            .allMatch(
                time ->
                    ROUND
                        .matcher(
                            BigDecimal.valueOf(time)
                                .stripTrailingZeros()
                                .unscaledValue()
                                .toString())
                        .matches());
  }

  /** Whether a column holds measured numbers, as opposed to conditions, codes, names or prices. */
  public static boolean isMeasurement(Sheet sheet, int column) {
    ColumnProfile profile = sheet.profile(column);
    Header header = sheet.header(column);
    return profile.isNumeric()
        && !profile.isConstant()
        && !profile.isRowNumbers()
        && !profile.isStatus()
        && !(isOnLevels(profile) && profile.distinct() <= Math.max(8, Math.sqrt(profile.filled())))
        && !Topic.MONEY.isIn(header)
        && !TimeColumn.holdsDates(header, profile)
        && !(profile.isWhole()
            && header.stem().isEmpty()
            && header
                .role(EnumSet.of(Role.UNIT, Role.VALUE, Role.TIME))
                .equals(Optional.of(Role.UNIT)));
  }

  /** Whether columns of numbers are of like size and in one unit, as like units give. */
  public static boolean areAlike(Sheet sheet, List<Integer> columns) {
    DoubleSummaryStatistics sizes =
        columns.stream()
            .flatMapToDouble(
                column -> sheet.profile(column).known().map(Math::abs).average().stream())
            .filter(size -> size > 0)
            .summaryStatistics();
    return sizes.getMax() <= 10 * sizes.getMin()
        && columns.stream().map(column -> sheet.header(column).unit()).distinct().count() == 1;
  }

  /**
   * Whether headers differ only in a number or a letter, as "Unit 1" and "Unit 2" do, or are such
   * names alone.
   */
  public static boolean areNumbered(Sheet sheet, List<Integer> columns) {
    return sheet.isHeaded()
        && columns.stream()
                .map(sheet::header)
                .map(
                    header ->
                        header.text().length() == 1 || Cells.isDatum(header.text())
                            ? "#"
                            : header.stem().isEmpty() ? header.text() : header.stem())
                .distinct()
                .count()
            == 1;
  }

  /** The role that a header names best, of all roles. */
  public static boolean isHeadedAs(Sheet sheet, int column, Role... roles) {
    return sheet
        .header(column)
        .role(EnumSet.allOf(Role.class))
        .filter(List.of(roles)::contains)
        .isPresent();
  }

  /** Whether a column of statuses has words that only a repair log uses. */
  public static boolean hasWordsOfALog(ColumnProfile events) {
    return events.cells().stream()
        .distinct()
        .anyMatch(
            cell ->
                Status.key(cell).matches("end|fin|cm|corrective|endofobservation")
                    || Status.of(cell)
                        .filter(status -> status == Status.REPAIR || status == Status.PREVENTIVE)
                        .isPresent());
  }

  /** Whether a column holds one entry at most in the rows of each unit. */
  public static boolean isSteady(Sheet sheet, int unit, int column) {
    List<String> cells = sheet.profile(column).cells();
    return groups(sheet, unit).stream()
        .allMatch(
            rows ->
                Arrays.stream(rows)
                        .mapToObj(cells::get)
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                    < 2);
  }
}
