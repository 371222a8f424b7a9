package org.wearbench.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/**
 * Readings of wear. Units are sorted by name, so nothing depends on the order of the rows.
 *
 * @param levelUnit the unit of the readings, if the file names one
 * @since 1.0
 */
public record DegradationData(List<Readings> units, Direction direction, String levelUnit)
    implements Dataset {
  /** Takes one step between consecutive readings. */
  @FunctionalInterface
  public interface StepFunction {
    /** The step that ends at reading {@code index}, which is at least 1. */
    double apply(Readings unit, int index);
  }

  /** Sorts the units. */
  public DegradationData {
    units = units.stream().sorted(Comparator.comparing(Readings::unit)).toList();
  }

  @Override
  public String kind() {
    return "degradation";
  }

  /** Other units on the same scale. */
  public DegradationData with(List<Readings> others) {
    return new DegradationData(others, direction, levelUnit);
  }

  /** The number of increments. */
  public int increments() {
    return units.stream().mapToInt(unit -> unit.size() - 1).sum();
  }

  /** The sum of a function over all increments. */
  public double sum(StepFunction function) {
    double total = 0;
    for (Readings unit : units) {
      double own = 0;
      for (int i = 1; i < unit.size(); i++) {
        own += function.apply(unit, i);
      }
      total += own;
    }
    return total;
  }

  /** The mean time of the units' first readings. */
  public double startAge() {
    return meanOf(unit -> unit.times()[0]);
  }

  /** The mean of the units' first readings, on the model's scale. */
  public double startLevel() {
    return meanOf(unit -> unit.levels()[0]);
  }

  /** Taken about the first unit, so that equal values give that value exactly. */
  private double meanOf(ToDoubleFunction<Readings> number) {
    double base = number.applyAsDouble(units.get(0));
    return base
        + units.stream()
            .mapToDouble(unit -> number.applyAsDouble(unit) - base)
            .average()
            .orElseThrow();
  }

  @Override
  public Rows asRows() {
    List<String> names =
        units.stream()
            .limit(1)
            .flatMap(unit -> unit.covariates().byName().keySet().stream())
            .toList();
    return Rows.grouped(
        Rows.columns(
            names,
            new Table.Column("unit", "Unit", ""),
            new Table.Column("time", "Time", "{time}"),
            new Table.Column("value", "Level", levelUnit)),
        units,
        Readings::size,
        (unit, i) ->
            unit.covariates()
                .after(
                    names,
                    Cell.of(unit.unit()),
                    Cell.of(unit.times()[i]),
                    Cell.of(direction.orient(unit.levels()[i]))));
  }

  @Override
  public int lineOf(int row) {
    int first = 0;
    for (Readings unit : units) {
      if (row < first + unit.size()) {
        return unit.lines()[row - first];
      }
      first += unit.size();
    }
    throw new IndexOutOfBoundsException(row);
  }

  @Override
  public Optional<Dataset> keeping(IntPredicate row) {
    List<Readings> kept = new ArrayList<>();
    int next = 0;
    for (Readings unit : units) {
      int first = next;
      next += unit.size();
      int[] own = IntStream.range(0, unit.size()).filter(i -> row.test(first + i)).toArray();
      if (own.length > 0) {
        kept.add(
            new Readings(
                unit.unit(),
                Arrays.stream(own).mapToDouble(i -> unit.times()[i]).toArray(),
                Arrays.stream(own).mapToDouble(i -> unit.levels()[i]).toArray(),
                Arrays.stream(own).map(i -> unit.lines()[i]).toArray(),
                unit.covariates()));
      }
    }
    return Optional.of(with(kept));
  }
}
