package org.wearbench.ui.diagram;

import java.util.Comparator;
import java.util.Optional;
import org.wearbench.engine.diagram.Drawing;
import org.wearbench.engine.diagram.Glyph;

/** A side of a glyph, or of the whole diagram. */
record DropSpot(Optional<Glyph> glyph, Side side) {
  /** Beside means in series, and above or below in parallel. */
  enum Side {
    LEFT,
    RIGHT,
    ABOVE,
    BELOW;

    boolean inSeries() {
      return this == LEFT || this == RIGHT;
    }

    boolean before() {
      return this == LEFT || this == ABOVE;
    }
  }

  /** How far from a block a drop still counts as at that block, in points. */
  private static final int REACH = 22;

  /** The spot that a point of a drawing means. */
  static DropSpot at(Drawing drawing, double x, double y) {
    Optional<Glyph> near =
        drawing.glyphs().stream()
            .filter(glyph -> glyph.role() != Glyph.Role.MORE)
            .filter(glyph -> glyph.holds(x, y, glyph.role() == Glyph.Role.GROUP ? 0 : REACH))
            .min(Comparator.comparingDouble(glyph -> distance(glyph, x, y)));
    return new DropSpot(
        near,
        near.map(glyph -> side(x - glyph.x(), y - glyph.y(), glyph.width(), glyph.height()))
            .orElse(side(x, y, drawing.width(), drawing.height())));
  }

  private static double distance(Glyph glyph, double x, double y) {
    return Math.hypot(
        Math.max(0, Math.max(glyph.x() - x, x - glyph.x() - glyph.width())),
        Math.max(0, Math.max(glyph.y() - y, y - glyph.y() - glyph.height())));
  }

  private static Side side(double x, double y, int width, int height) {
    double across = x / Math.max(1, width) - 0.5;
    double down = y / Math.max(1, height) - 0.5;
    return Math.abs(across) >= Math.abs(down)
        ? across < 0 ? Side.LEFT : Side.RIGHT
        : down < 0 ? Side.ABOVE : Side.BELOW;
  }
}
