package org.wearbench.data.events;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.roles.UnitNames;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/** A log that gives the time since the event before, in place of the age. */
final class LogGaps {
  private static final String TIMES = "times";
  private static final String GAPS = "gaps";

  static final Parameter PARAMETER =
      ReadOptions.choice(
          TIMES,
          "Meaning of the times",
          "Whether a time is the unit's age, or the gap since its event before. Gaps are added up in the order of the file.",
          "ages",
          GAPS);

  private LogGaps() {}

  static boolean areIn(Sheet sheet) {
    return sheet.options().optionalText(TIMES).equals(Optional.of(GAPS));
  }

  /** Whether the headers of some columns name gaps, and the study has not said what they hold. */
  static boolean areSuspected(Sheet sheet, List<Integer> columns) {
    return !sheet.options().has(TIMES)
        && !columns.isEmpty()
        && columns.stream().map(sheet::header).allMatch(Header::namesGaps);
  }

  /** Offers to read such columns as gaps. */
  static void ask(Sheet sheet, List<Integer> columns) {
    if (areSuspected(sheet, columns)) {
      offer(sheet);
    }
  }

  /** An uptime that goes up and down is that of each run, and no meter's. */
  static void askOfUptimes(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    int time = roles.require(Role.TIME);
    if (!sheet.options().has(TIMES)
        && sheet.header(time).has("uptime")
        && LogEvidence.isUnordered(
            sheet.profile(time).values(), Patterns.groups(sheet, LogRoles.unit(roles)))) {
      offer(sheet);
    }
  }

  private static void offer(Sheet sheet) {
    sheet.ask(List.of(Answer.of(TIMES, GAPS, "each time is the gap since the event before")));
  }

  /** Turns the gaps into ages, in place. */
  static void addUp(LoadedColumns body, TimeColumn time, UnitNames units) {
    if (time.form() == TimeColumn.Form.DATE) {
      throw new Problem(TIMES, "The times are dates, which are no gaps. Remove times=\"gaps\".");
    }
    double[] ages = new double[units.names().size()];
    for (int row = 0; row < body.size(); row++) {
      int unit = units.code().applyAsInt(row);
      ages[unit] += body.age(time, row);
      time.values().set(row, ages[unit]);
    }
    body.result()
        .warn(
            "The times between events were added up in the order of the file, from new. Check that each unit's earliest comes first.");
  }
}
