package org.wearbench.data.lifetimes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.ColumnProfile;

/**
 * The failures in each row of a table of inspections. They are counted, or given as a share of the
 * units, or are the units less those that still work.
 */
final class FailedUnits {
  private final LoadedColumns body;
  private final Optional<NumberColumn> failures;

  /** Make it before the columns are loaded. */
  FailedUnits(LoadedColumns body) {
    this.body = body;
    failures = body.numbers(Role.FAILURES);
  }

  /** Whether a header names a percentage or a fraction. */
  static boolean isShare(Header header) {
    return isPercent(header)
        || header.has("fraction", "proportion", "reliability", "unreliability");
  }

  /** Whether a share is that of the units which still work. */
  static boolean isShareWorking(Header header) {
    return isShare(header)
        && header.has("reliability", "survival", "surviving", "survived", "alive");
  }

  private static boolean isPercent(Header header) {
    return header.text().contains("%")
        || header.unit().equals("%")
        || header.has("percent", "percentage", "pct", "pourcentage");
  }

  /** The column from which the failures follow. */
  static int column(ColumnRoles roles) {
    return roles
        .find(Role.FAILURES)
        .or(() -> roles.find(Role.SURVIVORS))
        .orElseGet(() -> roles.require(Role.REMAINING));
  }

  /** Whether a column holds the numbers of failures as they are. */
  static boolean areCounted(ColumnRoles roles) {
    return roles.has(Role.FAILURES) && !isShare(roles.sheet().header(column(roles)));
  }

  /** Those of the first rows; only in proportion, where no column counts the units. */
  static double[] inSample(ColumnRoles roles) {
    ColumnProfile profile = roles.sheet().profile(column(roles));
    if (areCounted(roles)) {
      return profile.values();
    }
    double[] units = CountRoles.values(roles, Role.COUNT);
    double most = profile.known().max().orElse(0);
    return IntStream.range(0, profile.values().length)
        .mapToDouble(
            row -> derived(roles, profile.values()[row], units.length > 0 ? units[row] : most))
        .toArray();
  }

  private static double derived(ColumnRoles roles, double number, double units) {
    if (!roles.has(Role.FAILURES)) {
      return units - number;
    }
    Header header = roles.sheet().header(column(roles));
    double share = number / (isPercent(header) ? 100 : 1);
    return units * (isShareWorking(header) ? 1 - share : share);
  }

  /**
   * Those of a row, among so many units. The column of those that work is used only if it must be.
   */
  long in(int row, long units, Optional<NumberColumn> working) {
    if (failures.isEmpty()) {
      return units - body.count(working, row);
    }
    double number = failures.get().get(row);
    if (areCounted(body.roles())) {
      return Double.isNaN(number) ? 0 : body.count(failures, row);
    }
    double failed = derived(body.roles(), number, units);
    if (!(failed >= 0 && failed <= units)) {
      throw body.at(
          row, failures.get(), "the share that failed must lie between none and all. Correct it.");
    }
    body.result()
        .info("The shares that failed were turned into the nearest whole numbers of units.");
    return Math.round(failed);
  }
}
