package org.wearbench.analyses.fit.groups;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.result.Cell;

/**
 * The units that share an entry in a column, with a model fitted to them alone.
 *
 * @param fault why there is no fit, or the empty text
 */
record Group(String name, Dataset data, Optional<MostLikely> fit, String fault) {
  private static final int MOST = 30;

  /**
   * Splits lives or readings by a column.
   *
   * @throws Problem if it is missing, has gaps, or does not make a few groups
   */
  static SortedMap<String, Dataset> split(Dataset data, String column) {
    SortedMap<String, Dataset> groups = new TreeMap<>();
    Optional<DegradationData> readings = data.as(DegradationData.class);
    if (readings.isPresent()) {
      readings.get().units().stream()
          .collect(
              Collectors.groupingBy(unit -> name(unit.covariates(), column, "Unit " + unit.unit())))
          .forEach((name, units) -> groups.put(name, readings.get().with(units)));
    } else {
      data.require(LifetimeData.class, "lifetimes").lives().stream()
          .collect(
              Collectors.groupingBy(life -> name(life.covariates(), column, "Line " + life.line())))
          .forEach((name, lives) -> groups.put(name, new LifetimeData(lives)));
    }
    if (groups.size() < 2 || groups.size() > MOST) {
      throw new Problem(
          "by",
          "The column \""
              + column
              + "\" must have from 2 to "
              + MOST
              + " different entries, and has "
              + groups.size()
              + ". Name another column, or group its entries.");
    }
    return groups;
  }

  private static String name(Covariates row, String column, String where) {
    String header =
        row.header(column)
            .orElseThrow(
                () ->
                    new Problem(
                        "by",
                        "The data have no covariate \""
                            + column
                            + "\". "
                            + Names.suggest(column, row.byName().keySet())
                            + " If the file has that column, give it the role covariate."));
    Cell cell = row.byName().getOrDefault(header, Cell.EMPTY);
    if (cell.equals(Cell.EMPTY)) {
      throw new Problem(
          "by",
          where + " has no entry in the column \"" + header + "\". Fill it in, or remove it.");
    }
    return cell instanceof Cell.Figure figure
        ? Digits.exact(figure.value())
        : ((Cell.Text) cell).text();
  }

  /** Fits a group. */
  static Group fitted(String name, FitTask task, Run run) {
    try {
      return new Group(name, task.data(), Optional.of(MostLikely.of(task, run)), "");
    } catch (Problem noEstimate) {
      return new Group(name, task.data(), Optional.empty(), noEstimate.text());
    }
  }

  /** The number of its units. */
  long units() {
    return data.as(DegradationData.class)
        .map(readings -> (long) readings.units().size())
        .orElseGet(() -> lives().lives().stream().mapToLong(LifetimeData.Life::count).sum());
  }

  /** The number of failures among its lives. */
  long failures() {
    return lives().lives().stream()
        .filter(LifetimeData.Life::failed)
        .mapToLong(LifetimeData.Life::count)
        .sum();
  }

  /** Its data, if they are lives. */
  LifetimeData lives() {
    return data.require(LifetimeData.class, "lifetimes");
  }
}
