package org.wearbench.engine.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Glyphs and the lines between them. It grows to hold whatever is added. */
public final class Drawing {
  /**
   * A line through points.
   *
   * @param points x and y by turns
   * @param faint whether it is the frame of a group, which carries nothing
   */
  public record Wire(int[] points, boolean faint) {}

  static final int BLOCK_WIDTH = 104;
  static final int BLOCK_HEIGHT = 36;
  static final int GAP = 16;

  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<Wire> wires = new ArrayList<>();
  private int width;
  private int height;
  private int axis;

  /** The glyphs, in the order of the study. */
  public List<Glyph> glyphs() {
    return glyphs;
  }

  /** The lines. */
  public List<Wire> wires() {
    return wires;
  }

  /** Its width in points. */
  public int width() {
    return width;
  }

  /** Its height in points. */
  public int height() {
    return height;
  }

  /** The height at which a line enters and leaves it. */
  int axis() {
    return axis;
  }

  Drawing withAxis(int y) {
    axis = y;
    return this;
  }

  static Drawing block(Glyph.Role role, Glyph.Origin origin, String text, String detail) {
    return new Drawing()
        .add(new Glyph(role, origin, text, detail, 0, 0, BLOCK_WIDTH, BLOCK_HEIGHT))
        .withAxis(BLOCK_HEIGHT / 2);
  }

  Drawing add(Glyph glyph) {
    glyphs.add(glyph);
    reach(glyph.x() + glyph.width(), glyph.y() + glyph.height());
    return this;
  }

  Drawing add(Drawing inner, int x, int y) {
    inner.glyphs.forEach(glyph -> glyphs.add(glyph.moved(x, y)));
    for (Wire wire : inner.wires) {
      int[] points = wire.points().clone();
      Arrays.setAll(points, i -> points[i] + (i % 2 == 0 ? x : y));
      wires.add(new Wire(points, wire.faint()));
    }
    reach(x + inner.width, y + inner.height);
    return this;
  }

  Drawing wire(int... points) {
    return add(new Wire(points, false));
  }

  Drawing add(Wire wire) {
    wires.add(wire);
    for (int i = 0; i < wire.points().length; i += 2) {
      reach(wire.points()[i], wire.points()[i + 1]);
    }
    return this;
  }

  private void reach(int x, int y) {
    width = Math.max(width, x);
    height = Math.max(height, y);
  }
}
