package org.wearbench.support.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.result.Layer;

/** Draws the paths of units, thinned so that a chart of any dataset stays light. */
public final class PathLayers {
  /** The most units drawn. */
  public static final int MOST_UNITS = 150;

  private static final int MOST_POINTS = 200;

  private PathLayers() {}

  /** One layer for each of some units, on the data's scale, under one name. */
  public static List<Layer> of(
      String name, Layer.Style style, List<Readings> units, Direction direction) {
    return Arrays.stream(spread(units.size(), MOST_UNITS))
        .mapToObj(units::get)
        .<Layer>map(
            unit -> {
              int[] shown = spread(unit.size(), MOST_POINTS);
              return new Layer.Series(
                  name,
                  unit.size() == 1 ? Layer.Style.POINTS : style,
                  Arrays.stream(shown).mapToDouble(i -> unit.times()[i]).toArray(),
                  Arrays.stream(shown)
                      .mapToDouble(i -> direction.orient(unit.levels()[i]))
                      .toArray());
            })
        .toList();
  }

  /** At most so many indices below a size, evenly spread from the first to the last. */
  public static int[] spread(int size, int most) {
    return IntStream.range(0, Math.min(size, most))
        .map(i -> size <= most ? i : (int) ((long) i * (size - 1) / Math.max(1, most - 1)))
        .toArray();
  }
}
