package org.wearbench.data.lifetimes;

import java.util.EnumSet;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.AgeColumns;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Sheet;

/** A column of ages for each sample. The sample becomes a covariate. */
final class SamplesSideBySide extends LifeRows {
  @Override
  public String word() {
    return "samples";
  }

  @Override
  public String meaning() {
    return "lifetimes, with a column of ages for each sample";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    columns(sheet).stack("Each column of ages was read as a sample.", "Sample");
    ColumnRoles roles = new ColumnRoles(sheet, EnumSet.of(Role.TIME, Role.EVENT, Role.COUNT));
    sheet
        .columns()
        .forEach(
            column ->
                roles.claim(
                    column,
                    column == 0
                        ? Role.COVARIATE
                        : column == 1
                            ? Role.TIME
                            : sheet.header(column).text().equals("count") ? Role.COUNT : Role.EVENT,
                    "the layout"));
    return roles;
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    columns(evidence.original()).weigh(evidence);
  }

  private AgeColumns columns(Sheet sheet) {
    return AgeColumns.of(sheet)
        .orElseThrow(
            () ->
                misfit(
                    "several columns of ages, each perhaps followed by its statuses and counts, and nothing else"));
  }
}
