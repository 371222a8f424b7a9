package org.wearbench.engine.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Rows;
import org.wearbench.core.data.SourceRows;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.model.format.Literals;

/** Finds the rows that an exclusion names, and the exclusion that names a row. */
public final class RowFinder {
  private final Dataset data;
  private final Rows rows;
  private final List<String> names;
  private final Lazy<Map<Integer, String>> unitsByLine;

  /**
   * A finder in data from which nothing is left out yet.
   *
   * @param reading the account of how they were read
   * @param cells those of their file, which name the units where the data do not
   */
  public RowFinder(Dataset data, Result reading, Supplier<Optional<SourceRows>> cells) {
    this.data = data;
    rows = data.asRows();
    names = rows.columns().stream().map(Table.Column::name).toList();
    unitsByLine = new Lazy<>(() -> unitsByLine(reading, cells));
  }

  Dataset data() {
    return data;
  }

  int size() {
    return rows.size();
  }

  /**
   * The rows that an exclusion names, among those not yet taken. Of equal rows, it takes one.
   *
   * @throws Problem if there is none, or it is not clear which is meant
   */
  int[] rowsOf(Exclusion exclusion, BitSet taken) {
    IntStream found = IntStream.range(0, rows.size());
    if (exclusion.time().isPresent()) {
      found = found.filter(holding(Exclusion.TIME, Digits.exact(exclusion.time().getAsDouble())));
    }
    if (!exclusion.unit().isEmpty()) {
      found = found.filter(row -> unitOf(row).equals(exclusion.unit()));
    }
    for (Map.Entry<String, String> condition : exclusion.where().entrySet()) {
      found = found.filter(holding(condition.getKey(), condition.getValue()));
    }
    int[] all = found.toArray();
    if (all.length == 0) {
      throw new Problem(
          Exclusion.TAG,
          "No row has "
              + exclusion.words()
              + ", which is to be excluded. If the data have been corrected, remove the exclusion; if not, copy its entries from the rows as they were read.");
    }
    if (!exclusion.isOfRow()) {
      return Arrays.stream(all).filter(row -> !taken.get(row)).toArray();
    }
    for (int row : all) {
      difference(all[0], row)
          .ifPresent(
              column -> {
                throw new Problem(
                    Exclusion.TAG,
                    "Several different rows have "
                        + exclusion.words()
                        + ". Say which to exclude, as in where=\""
                        + names.get(column)
                        + "="
                        + text(all[0], column)
                        + "\".");
              });
    }
    return Arrays.stream(all).filter(row -> !taken.get(row)).limit(1).toArray();
  }

  /** The shortest exclusion that names a row, or one equal to it. */
  public Exclusion ofRow(int row) {
    int timeColumn = column(Exclusion.TIME);
    OptionalDouble time =
        timeColumn >= 0 && rows.cell(row, timeColumn) instanceof Cell.Figure figure
            ? OptionalDouble.of(figure.value())
            : OptionalDouble.empty();
    String unit = unitOf(row);
    int[] alike =
        IntStream.range(0, rows.size())
            .filter(
                other ->
                    time.isEmpty()
                        || rows.cell(other, timeColumn).equals(rows.cell(row, timeColumn)))
            .filter(other -> unit.isEmpty() || unitOf(other).equals(unit))
            .toArray();
    Map<String, String> where = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      IntPredicate same = holding(column, text(row, column));
      if (!Arrays.stream(alike).allMatch(same) || time.isEmpty() && where.isEmpty()) {
        where.put(names.get(column), text(row, column));
        alike = Arrays.stream(alike).filter(same).toArray();
      }
    }
    return new Exclusion(unit, time, where, "");
  }

  /** The exclusion of a row's whole unit, if that has a name and further rows. */
  public Optional<Exclusion> ofUnit(int row) {
    String unit = unitOf(row);
    return Optional.of(new Exclusion(unit, OptionalDouble.empty(), Map.of(), ""))
        .filter(
            any ->
                !unit.isEmpty()
                    && IntStream.range(0, rows.size())
                        .anyMatch(other -> other != row && unitOf(other).equals(unit)));
  }

  /** The rows that were read from some lines. */
  public int[] onLines(Set<Integer> lines) {
    return IntStream.range(0, rows.size())
        .filter(row -> data.lineOf(row) > 0 && lines.contains(data.lineOf(row)))
        .toArray();
  }

  /** The rows that a point of a chart against time stands for. A level must agree too. */
  public int[] atPoint(double time, double height) {
    return IntStream.range(0, rows.size())
        .filter(row -> is(row, Exclusion.TIME, time) || is(row, "upper", time))
        .filter(row -> !names.contains("value") || is(row, "value", height))
        .filter(row -> data.lineOf(row) > 0)
        .toArray();
  }

  /** A row for a person: "Unit P3, Time 12, Level 2.5". */
  public String words(int row) {
    Stream<String> unit =
        column(Exclusion.UNIT) < 0 && !unitOf(row).isEmpty()
            ? Stream.of("Unit " + unitOf(row))
            : Stream.empty();
    return Stream.concat(
            unit,
            IntStream.range(0, names.size())
                .filter(column -> !text(row, column).isEmpty() && !isUsual(row, column))
                .mapToObj(column -> rows.columns().get(column).label() + " " + text(row, column)))
        .collect(Collectors.joining(", "));
  }

  private boolean isUsual(int row, int column) {
    return names.get(column).equals("entry") && is(row, "entry", 0)
        || names.get(column).equals("count") && is(row, "count", 1);
  }

  private boolean is(int row, String name, double value) {
    int column = names.indexOf(name);
    return column >= 0
        && rows.cell(row, column) instanceof Cell.Figure figure
        && figure.value() == value;
  }

  private IntPredicate holding(String name, String text) {
    if (column(name) < 0) {
      throw new Problem(
          Exclusion.TAG,
          "These data have no column \""
              + name
              + "\" to exclude by. Use where=\"…\" with one of: "
              + String.join(", ", names)
              + ".");
    }
    return holding(column(name), text);
  }

  private IntPredicate holding(int column, String text) {
    Optional<Double> number = Literals.number(text);
    return row ->
        rows.cell(row, column) instanceof Cell.Figure figure && number.isPresent()
            ? figure.value() == number.get()
            : text(row, column).equals(text);
  }

  private int column(String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : IntStream.range(0, names.size())
            .filter(
                i ->
                    names.get(i).equalsIgnoreCase(name)
                        || rows.columns().get(i).label().equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  private OptionalInt difference(int one, int other) {
    return IntStream.range(0, names.size())
        .filter(column -> !rows.cell(one, column).equals(rows.cell(other, column)))
        .findFirst();
  }

  private String unitOf(int row) {
    int column = column(Exclusion.UNIT);
    return column >= 0 ? text(row, column) : unitsByLine.get().getOrDefault(data.lineOf(row), "");
  }

  private String text(int row, int column) {
    return text(rows.cell(row, column));
  }

  private static String text(Cell cell) {
    return cell instanceof Cell.Figure figure
        ? Digits.exact(figure.value())
        : ((Cell.Text) cell).text();
  }

  /** Lives keep no names, so those come from the column that the reader took for the units. */
  private static Map<Integer, String> unitsByLine(
      Result reading, Supplier<Optional<SourceRows>> cells) {
    Map<Integer, String> units = new HashMap<>();
    reading
        .table("columns")
        .filter(
            table ->
                table.columns().stream()
                    .map(Table.Column::name)
                    .toList()
                    .containsAll(List.of("role", "column")))
        .stream()
        .flatMap(
            table ->
                IntStream.range(0, table.rows().size())
                    .filter(row -> text(table.cell(row, "role")).equals(Exclusion.UNIT))
                    .mapToObj(row -> text(table.cell(row, "column"))))
        .filter(place -> place.matches("\\d+"))
        .findFirst()
        .map(place -> Integer.valueOf(place) - 1)
        .ifPresent(
            column ->
                cells
                    .get()
                    .ifPresent(
                        all ->
                            all.lines()
                                .forEach(line -> units.put(line.number(), line.cell(column)))));
    return units;
  }
}
