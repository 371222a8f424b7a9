package org.wearbench.data.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.RowList;
import org.wearbench.core.data.TableData;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.AgeConversion;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/** Named columns as they stand. */
class PlainTable implements TableLayout {
  @Override
  public String word() {
    return "plain";
  }

  @Override
  public String meaning() {
    return "a plain table, to which no model is fitted";
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    return new ColumnRoles(sheet, EnumSet.allOf(Role.class));
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    evidence.minus(true, -SheetReader.PLAIN_TABLE);
  }

  @Override
  public boolean states(ColumnRoles roles, int column) {
    return false;
  }

  @Override
  public String timeUnit(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    return sheet
        .columns()
        .filter(
            column ->
                sheet.profile(column).isDates() || Patterns.isHeadedAs(sheet, column, Role.TIME))
        .mapToObj(
            column ->
                sheet.profile(column).isDates()
                    ? UnitOfTime.DAYS.symbol()
                    : sheet.header(column).timeUnit())
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    Sheet sheet = roles.sheet();
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    Map<Integer, String> names = new TreeMap<>();
    // A role that the study gives serves as the header, for the kind that looks for it.
    EnumSet.complementOf(EnumSet.of(Role.IGNORE, Role.COVARIATE, Role.START))
        .forEach(role -> roles.all(role).forEach(column -> names.put(column, role.word())));
    List<Integer> timed = ageColumns(roles);
    roles.free().forEach(column -> roles.claim(column, Role.COVARIATE, "its place"));
    roles
        .all(Role.COVARIATE)
        .forEach(
            column ->
                names.put(
                    column,
                    sheet.header(column).text().isEmpty()
                        ? Integer.toString(column + 1)
                        : sheet.header(column).text()));
    AgeConversion ages = new AgeConversion(body);
    List<NumberColumn> columns =
        names.keySet().stream()
            .<NumberColumn>map(
                column ->
                    body.add(
                        sheet.profile(column).isDates()
                            ? new TimeColumn(sheet, column)
                            : new MixedColumn(sheet, column)))
            .toList();
    body.load(run);
    List<TimeColumn> dated =
        columns.stream().filter(TimeColumn.class::isInstance).map(TimeColumn.class::cast).toList();
    double earliest =
        dated.stream().flatMapToDouble(column -> column.values().known()).min().orElse(0);
    dated.forEach(column -> ages.convert(column, () -> row -> earliest, "the earliest date"));
    columns.stream()
        .filter(column -> timed.contains(column.index()))
        .forEach(column -> ages.rescale(column, sheet.header(column.index())));
    Table.Builder described =
        Table.builder("columns", "How the columns were read")
            .column("column", "Column", "")
            .column("header", "Header", "")
            .column("holds", "Holds", "");
    names.forEach(
        (column, name) ->
            described.row(
                Cell.of(column + 1),
                Cell.of(name),
                Cell.of(
                    sheet.profile(column).isDates()
                        ? "dates"
                        : sheet.profile(column).isNumeric() ? "numbers" : "text")));
    result
        .addAll(
            body.description(
                "Layout: a table of "
                    + names.size()
                    + (names.size() == 1 ? " column." : " columns.")))
        .add(described.build());
    return new TableData(
        List.copyOf(names.values()),
        new RowList<>(
            body.size(), row -> columns.stream().map(column -> cell(column, row)).toList()),
        IntStream.range(0, body.size()).map(body::line).toArray());
  }

  /**
   * The columns of numbers that hold times. Beside those, one that counts cycles or distance is a
   * load.
   *
   * @throws Problem if the study asks for a conversion and there are none
   */
  private static List<Integer> ageColumns(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> named =
        roles.has(Role.TIME)
            ? roles.all(Role.TIME)
            : roles.free().stream()
                .filter(
                    column ->
                        sheet.header(column).strength(Role.TIME) > 1
                            || sheet.header(column).has("stay")
                            || sheet.columns().count() == 1)
                .toList();
    List<Integer> numeric =
        named.stream()
            .filter(column -> sheet.profile(column).isNumeric() && !sheet.profile(column).isDates())
            .toList();
    if (numeric.isEmpty() && sheet.options().has(ReadOptions.AGE_UNIT)) {
      throw new Problem(
          ReadOptions.AGE_UNIT,
          "No column is recognised as holding ages to convert. Name it with "
              + Role.TIME.tag()
              + ", or remove ageUnit.");
    }
    List<Integer> timed =
        numeric.stream()
            .filter(
                column -> {
                  String unit = sheet.header(column).timeUnit();
                  return unit.isEmpty() || UnitOfTime.named(unit).isPresent();
                })
            .toList();
    return timed.isEmpty() ? numeric : timed;
  }

  private static Cell cell(NumberColumn column, int row) {
    return column instanceof MixedColumn mixed
        ? mixed.cell(row)
        : Double.isNaN(column.get(row)) ? Cell.EMPTY : Cell.of(column.get(row));
  }
}
