package org.wearbench.support.chain;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * Lays out panels. Between two landmarks their edges follow a cosine, since the spread of the level
 * grows as the root of the distance from either. A path that jumps also makes laws singular just
 * after the start, and chances singular just before a landmark; there the panels shrink
 * geometrically.
 */
final class MeshLayout {
  /** The highest resolution. */
  static final int FINEST = 3;

  private static final int[] ORDERS = {4, 5, 6, 8};
  private static final int[] LAYERS = {1, 2, 3, 4};
  private static final double SHRINK = 5;

  /** The fewest panels of a dense mesh. */
  private static final int[] DENSE_PANELS = {12, 20, 34, 60};

  /** Landmarks closer than this share of the range are one. */
  private static final double SAME = 1e-10;

  private MeshLayout() {}

  static LevelMesh lay(WearScales scales, List<Double> landmarks, int resolution, boolean dense) {
    double range = scales.top() - scales.start();
    TreeSet<Double> edges = new TreeSet<>(List.of(scales.start(), scales.top()));
    for (double landmark : landmarks) {
      if (landmark > scales.start()
          && landmark < scales.top()
          && edges.stream().allMatch(edge -> Math.abs(edge - landmark) > SAME * range)) {
        edges.add(landmark);
      }
    }
    List<Double> main = List.copyOf(edges);
    for (int i = 1; i < main.size(); i++) {
      double from = main.get(i - 1);
      double to = main.get(i);
      double share = Math.sqrt((to - from) / range);
      double usual =
          scales.monotone() ? 2 + range / scales.spread() : 5 + 2 * range / scales.spread();
      int count =
          (int)
              Math.ceil(
                  share
                      * (dense
                          ? Math.max(usual * (1 + resolution / 2.0), DENSE_PANELS[resolution])
                          : usual));
      DoubleUnaryOperator cosine = k -> (to - from) * (1 - Math.cos(Math.PI * k / count)) / 2;
      for (int k = 1; k < count; k++) {
        edges.add(from + cosine.applyAsDouble(k));
      }
      double layer = cosine.applyAsDouble(1);
      for (int k = 0;
          k < LAYERS[dense ? resolution / 2 : resolution]
              && scales.monotone()
              && layer > SAME * range;
          k++) {
        layer /= SHRINK;
        edges.add(to - layer);
        if (i == 1) {
          edges.add(from + layer);
        }
      }
    }
    addBelowStart(scales, edges);
    landmarks.stream()
        .filter(landmark -> landmark > edges.first() && landmark < scales.start() - SAME * range)
        .forEach(edges::add);
    return new LevelMesh(
        edges.stream().mapToDouble(Double::doubleValue).toArray(), ORDERS[dense ? 0 : resolution]);
  }

  /**
   * Widths double away from the start, and halve again towards the bottom, which may be a natural
   * boundary.
   */
  private static void addBelowStart(WearScales scales, TreeSet<Double> edges) {
    double depth = scales.start() - scales.bottom();
    if (depth <= 0) {
      return;
    }
    double first = Math.min(depth / 4, Math.max(scales.jump(), scales.spread() / 4) / 4);
    for (double distance = first; distance < depth / 2; distance *= 2) {
      edges.add(scales.start() - distance);
    }
    for (double share : new double[] {0, 1 / 16.0, 1 / 4.0}) {
      edges.add(scales.start() - depth * (1 - share));
    }
  }
}
