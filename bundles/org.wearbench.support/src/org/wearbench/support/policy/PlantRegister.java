package org.wearbench.support.policy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Cell;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.support.states.ObservedStates;

/** Matches the units of a dataset with those of a plant, by their tags. */
public final class PlantRegister {
  private PlantRegister() {}

  /**
   * The history of each unit that a dataset names, on its own model's scale, by its place among the
   * units. The dataset holds readings, or is a table with the columns unit and age, and level where
   * a unit has one. Its other columns are conditions.
   *
   * @throws Problem if it names a unit that the plant lacks
   */
  public static Map<Integer, Readings> read(Dataset data, List<MaintainedUnit> units) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < units.size(); i++) {
      places.putIfAbsent(units.get(i).name(), i);
    }
    Map<Integer, Readings> found = new TreeMap<>();
    Optional<TableData> table = data.as(TableData.class);
    for (Readings written :
        table.isPresent()
            ? rows(table.get())
            : asRead(data.require(DegradationData.class, "degradation"))) {
      Integer place = places.get(written.unit());
      if (place == null) {
        throw new Problem(
            "dataset",
            "The plant has no unit \""
                + written.unit()
                + "\". Give its part that tag. "
                + Names.suggest(written.unit(), new TreeSet<>(places.keySet())));
      }
      if (found.put(place, oriented(written, units.get(place).subject())) != null) {
        throw new Problem(
            "dataset",
            "The table lists the unit \""
                + written.unit()
                + "\" twice. Keep its latest row, or make the dataset one of degradation.");
      }
    }
    return found;
  }

  private static List<Readings> asRead(DegradationData data) {
    return data.units().stream().map(unit -> withLevels(unit, data.direction()::orient)).toList();
  }

  private static List<Readings> rows(TableData table) {
    int unit = table.column("unit", "tag");
    int age = table.column("age", "time");
    OptionalInt level = table.find("level", "reading", "grade", "score");
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row ->
                new Readings(
                    table.text(row, unit),
                    new double[] {table.number(row, age)},
                    new double[] {
                      level.isEmpty() || table.text(row, level.getAsInt()).isBlank()
                          ? Double.NaN
                          : table.number(row, level.getAsInt())
                    },
                    new int[] {table.lineOf(row)},
                    conditions(table, row, List.of(unit, age, level.orElse(unit)))))
        .toList();
  }

  /** A column that concerns some kinds of unit is blank for the others. */
  private static Covariates conditions(TableData table, int row, List<Integer> taken) {
    Map<String, Cell> cells = new HashMap<>();
    for (int column = 0; column < table.headers().size(); column++) {
      if (!taken.contains(column) && !table.text(row, column).isBlank()) {
        cells.put(table.headers().get(column), table.rows().get(row).get(column));
      }
    }
    return new Covariates(cells);
  }

  private static Readings oriented(Readings unit, Subject subject) {
    if (unit.times()[0] < 0) {
      throw new Problem(
          "dataset",
          "The unit \"" + unit.unit() + "\" has a negative age. Give each time as the unit's age.");
    }
    if (subject.wear().isPresent() && Double.isNaN(unit.lastLevel())) {
      throw new Problem(
          "dataset",
          "The unit \""
              + unit.unit()
              + "\" has no level. Give its reading in a column named level.");
    }
    WholeSteps.require(unit, subject.timeStep());
    return withLevels(
        unit,
        level ->
            ObservedStates.levelOf(subject)
                .map(wear -> wear.direction().orient(level))
                .orElse(0.0));
  }

  private static Readings withLevels(Readings unit, DoubleUnaryOperator change) {
    return new Readings(
        unit.unit(),
        unit.times(),
        Grids.map(unit.levels(), change),
        unit.lines(),
        unit.covariates());
  }
}
