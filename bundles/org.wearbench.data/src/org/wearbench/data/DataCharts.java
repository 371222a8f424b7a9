package org.wearbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

/** The chart that shows a dataset as it was read. Large sets are thinned, and the title says so. */
public final class DataCharts {
  private static final int MOST_UNITS = 50;
  private static final int MOST_POINTS = 100;
  private static final int MOST_LIVES = 500;
  private static final int MOST_NAMED = 8;

  private DataCharts() {}

  public static Chart paths(DegradationData data) {
    List<Readings> units = data.units();
    List<Layer> layers =
        spread(units.size(), MOST_UNITS)
            .mapToObj(units::get)
            .<Layer>map(
                unit ->
                    new Layer.Series(
                        units.size() <= MOST_NAMED ? unit.unit() : "",
                        unit.size() > 1 ? Layer.Style.LINE : Layer.Style.POINTS,
                        spread(unit.size(), MOST_POINTS)
                            .mapToDouble(i -> unit.times()[i])
                            .toArray(),
                        spread(unit.size(), MOST_POINTS)
                            .mapToDouble(i -> data.direction().orient(unit.levels()[i]))
                            .toArray()))
            .toList();
    return new Chart(
        "paths",
        title("Readings", units.size(), MOST_UNITS, "units"),
        Axis.of("Time", "{time}"),
        Axis.of("Level", data.levelUnit()),
        layers);
  }

  public static Chart lives(List<LifetimeData.Life> lives) {
    List<Layer> layers = new ArrayList<>();
    for (boolean failed : new boolean[] {true, false}) {
      int[] rows =
          spread(lives.size(), MOST_LIVES).filter(i -> lives.get(i).failed() == failed).toArray();
      if (rows.length > 0) {
        layers.add(
            new Layer.Series(
                failed ? "Failed by this age" : "Still running",
                Layer.Style.POINTS,
                Arrays.stream(rows)
                    .mapToDouble(i -> failed ? lives.get(i).upper() : lives.get(i).lower())
                    .toArray(),
                Arrays.stream(rows).mapToDouble(i -> i + 1).toArray()));
      }
    }
    return new Chart(
        "lives",
        title("Ages", lives.size(), MOST_LIVES, "rows"),
        Axis.of("Age", "{time}"),
        Axis.of("Row, in order of age", ""),
        layers);
  }

  public static Chart events(EventData data) {
    List<EventData.Log> units = data.units();
    return new Chart(
        "events",
        title("Failures so far", units.size(), MOST_UNITS, "units"),
        Axis.of("Age", "{time}"),
        Axis.of("Failures", ""),
        spread(units.size(), MOST_UNITS)
            .mapToObj(units::get)
            .map(log -> steps(log, units.size() <= MOST_NAMED))
            .toList());
  }

  private static Layer steps(EventData.Log log, boolean named) {
    int[] shown = spread(log.events().size(), MOST_POINTS).toArray();
    double[] ages = new double[shown.length + 1];
    double[] counts = new double[shown.length + 1];
    for (int point = 1, i = 0; point <= shown.length; point++) {
      for (counts[point] = counts[point - 1]; i <= shown[point - 1]; i++) {
        counts[point] += log.events().get(i).type() == EventData.Type.FAILURE ? 1 : 0;
      }
      ages[point] = log.events().get(i - 1).time();
    }
    return new Layer.Series(named ? log.unit() : "", Layer.Style.STEP, ages, counts);
  }

  /** At most so many indices, evenly spread from the first to the last. */
  private static IntStream spread(int size, int most) {
    return size <= most
        ? IntStream.range(0, size)
        : IntStream.range(0, most).map(i -> (int) ((long) i * (size - 1) / (most - 1)));
  }

  private static String title(String title, int size, int most, String things) {
    return size <= most
        ? title
        : title + " (" + most + " of " + Digits.of(size) + " " + things + ")";
  }
}
