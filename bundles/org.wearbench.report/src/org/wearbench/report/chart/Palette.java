package org.wearbench.report.chart;

import java.util.List;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

/** Colours, as 0xRRGGBB, that colour-blind readers can tell apart. */
public final class Palette {
  /** The colours of Okabe and Ito (2008), with grey in place of yellow, which is lost on white. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x8C8C8C
  };

  /**
   * Evenly spaced stops of viridis (van der Walt and Smith, 2015), whose lightness rises steadily.
   */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int UNNAMED = 0x555555;

  private Palette() {}

  /** The colour of a series or category, counted from 0. */
  public static int distinct(int index) {
    return DISTINCT[Math.floorMod(index, DISTINCT.length)];
  }

  /** The colour that the layers of this name have in a chart. */
  public static int of(Chart chart, String name) {
    return name.isEmpty() ? UNNAMED : distinct(names(chart).indexOf(name));
  }

  /** The names in a chart's legend, in order. A heat map has a scale in place of a name. */
  public static List<String> names(Chart chart) {
    return chart.layers().stream()
        .filter(layer -> !(layer instanceof Layer.Surface))
        .map(Layer::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The colour of a heat map at a share of its scale: dark at 0, light at 1. */
  public static int ramp(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min((int) position, RAMP.length - 2);
    return blend(RAMP[below], RAMP[below + 1], position - below);
  }

  /** A colour that lies a share of the way from one to another. */
  public static int blend(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((1 - share) * (from >> shift & 0xFF) + share * (to >> shift & 0xFF))
              << shift;
    }
    return mixed;
  }
}
