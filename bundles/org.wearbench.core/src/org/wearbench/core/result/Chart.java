package org.wearbench.core.result;

import java.util.List;
import org.wearbench.core.Units;

/**
 * The description of a chart. Layers are drawn in order.
 *
 * @param name its key in JSON; charts of several elements that share it can be overlaid
 * @since 1.0
 */
public record Chart(String name, String title, Axis x, Axis y, List<Layer> layers) {
  /** Copies the list. */
  public Chart {
    layers = List.copyOf(layers);
  }

  /** A chart with these layers. */
  public static Chart of(String name, String title, Axis x, Axis y, Layer... layers) {
    return new Chart(name, title, x, y, List.of(layers));
  }

  Chart in(Units units) {
    return new Chart(
        name,
        title,
        x.in(units),
        y.in(units),
        layers.stream()
            .map(
                layer ->
                    layer instanceof Layer.Surface map
                        ? new Layer.Surface(
                            map.name(), map.scale().in(units), map.x(), map.y(), map.z())
                        : layer)
            .toList());
  }
}
