package org.wearbench.data.degradation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.MixedColumn;
import org.wearbench.data.columns.RowOrder;
import org.wearbench.data.roles.LoadedColumns;

/**
 * Gathers points into one path for each unit. It works a column at a time and frees each, so that
 * millions of rows fit.
 */
final class UnitPaths {
  private final LoadedColumns body;
  private final ReadingColumns points;
  private final int[] sizes;

  /** The units that get a reading at time 0. It takes their first slot. */
  private final BitSet extended = new BitSet();

  UnitPaths(LoadedColumns body, ReadingColumns points) {
    this.body = body;
    this.points = points;
    sizes = new int[points.unitNames().size()];
  }

  /** The units that have readings, on the scale of the file. */
  List<Readings> gather(OptionalDouble origin, Run run) {
    BitSet atZero = new BitSet();
    forEach(
        point -> {
          sizes[points.unit(point)]++;
          if (points.time(point) == 0) {
            atZero.set(points.unit(point));
          }
        });
    for (int unit = 0; unit < sizes.length; unit++) {
      extended.set(unit, origin.isPresent() && sizes[unit] > 0 && !atZero.get(unit));
    }
    Covariates[] covariates = covariates();
    int[][] lines = new int[sizes.length][];
    Arrays.setAll(lines, unit -> new int[sizes[unit] + first(unit)]);
    int[] next = starts();
    forEach(
        point ->
            lines[points.unit(point)][next[points.unit(point)]++] = body.line(points.row(point)));
    body.lines().release();
    double[][] times = scatter(points::time, 0);
    points.releaseTimes();
    run.checkCancelled();
    double[][] levels = scatter(points::value, origin.orElse(0));
    points.releaseValues();
    if (!extended.isEmpty()) {
      body.result()
          .info(
              "The level "
                  + Digits.exact(origin.orElseThrow())
                  + " at time 0 was added to "
                  + Digits.of(extended.cardinality())
                  + (extended.cardinality() == 1 ? " unit." : " units."));
    }
    List<Readings> units = new ArrayList<>();
    for (int unit = 0; unit < sizes.length; unit++) {
      run.checkCancelled();
      if (sizes[unit] > 0) {
        units.add(
            sorted(
                new Readings(
                    points.unitNames().get(unit),
                    times[unit],
                    levels[unit],
                    lines[unit],
                    covariates[unit])));
      }
    }
    return units;
  }

  private void forEach(IntConsumer reading) {
    for (int point = 0; point < points.size(); point++) {
      if (!Double.isNaN(points.value(point))) {
        reading.accept(point);
      }
    }
  }

  private int first(int unit) {
    return extended.get(unit) ? 1 : 0;
  }

  private int[] starts() {
    return IntStream.range(0, sizes.length).map(this::first).toArray();
  }

  private double[][] scatter(IntToDoubleFunction number, double atZero) {
    double[][] byUnit = new double[sizes.length][];
    Arrays.setAll(byUnit, unit -> new double[sizes[unit] + first(unit)]);
    extended.stream().forEach(unit -> byUnit[unit][0] = atZero);
    int[] next = starts();
    forEach(
        point ->
            byUnit[points.unit(point)][next[points.unit(point)]++] = number.applyAsDouble(point));
    return byUnit;
  }

  /**
   * Puts readings in order of time, in place. Those that share a time go in order of level,
   * whatever their rows.
   */
  private static Readings sorted(Readings unit) {
    double[] times = unit.times();
    double[] levels = unit.levels();
    int ordered = 1;
    while (ordered < times.length && times[ordered - 1] < times[ordered]) {
      ordered++;
    }
    if (ordered < times.length) {
      int[] order =
          RowOrder.of(
              times.length,
              i -> times[i],
              (first, second) ->
                  times[first] != times[second]
                      ? Double.compare(times[first], times[second])
                      : Double.compare(levels[first], levels[second]));
      for (double[] numbers : new double[][] {times, levels}) {
        double[] old = numbers.clone();
        Arrays.setAll(numbers, i -> old[order[i]]);
      }
      int[] old = unit.lines().clone();
      Arrays.setAll(unit.lines(), i -> old[order[i]]);
    }
    return unit;
  }

  /** The conditions of each unit. A column that changes within a unit is none. */
  private Covariates[] covariates() {
    Map<String, MixedColumn> steady = new TreeMap<>();
    Map<String, int[]> rows = new HashMap<>();
    points
        .covariates()
        .forEach(
            (name, column) -> {
              int[] own = new int[sizes.length];
              Arrays.fill(own, -1);
              BitSet changing = new BitSet();
              forEach(
                  point -> {
                    int unit = points.unit(point);
                    int row = points.row(point);
                    if (own[unit] < 0 || column.cell(own[unit]).equals(Cell.EMPTY)) {
                      own[unit] = row;
                    } else if (column.compare(own[unit], row) != 0
                        && !column.cell(row).equals(Cell.EMPTY)) {
                      changing.set(unit);
                    }
                  });
              if (changing.isEmpty()) {
                steady.put(name, column);
                rows.put(name, own);
              } else {
                String text =
                    body.sheet().name(column.index())
                        + " changes within a unit, so it is no covariate and was not used. If it holds the units or the readings, name it with "
                        + Role.UNIT.tag()
                        + " or role=\"value\".";
                body.result()
                    .add(
                        body.sheet().profile(column.index()).isNumeric() && !isSettled()
                                || body.roles().isGiven(column.index())
                                || !body.roles().has(Role.UNIT)
                            ? Message.warning(text)
                            : Message.info(text));
                body.roles().claim(column.index(), Role.IGNORE, "changing within a unit");
              }
            });
    Map<Covariates, Covariates> shared = new HashMap<>();
    return IntStream.range(0, sizes.length)
        .mapToObj(
            unit ->
                sizes[unit] == 0
                    ? Covariates.NONE
                    : shared.computeIfAbsent(
                        LoadedColumns.covariates(
                            steady, name -> Objects.requireNonNull(rows.get(name))[unit]),
                        same -> same))
        .toArray(Covariates[]::new);
  }

  /**
   * Whether the study names both the units and the readings, so that no other column can hold them.
   */
  private boolean isSettled() {
    return Stream.of(Role.UNIT, Role.VALUE)
        .allMatch(role -> body.roles().find(role).filter(body.roles()::isGiven).isPresent());
  }
}
