package org.wearbench.ui.charts;

import org.eclipse.swt.graphics.Color;
import org.wearbench.report.chart.Palette;

/** The palette, as colours of the screen. Charts are always drawn on white, as they are printed. */
final class ChartColours {
  static final Color PAPER = of(0xFFFFFF);
  static final Color TEXT = of(0x333333);
  static final Color GRID = of(0xE8EBEE);

  private ChartColours() {}

  static Color of(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** A colour that lies a share of the way to white. */
  static Color pale(int rgb, double share) {
    return of(Palette.blend(rgb, 0xFFFFFF, share));
  }
}
