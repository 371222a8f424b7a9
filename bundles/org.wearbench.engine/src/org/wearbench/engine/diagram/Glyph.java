package org.wearbench.engine.diagram;

/**
 * A labelled rectangle of a diagram, in points from its top left corner.
 *
 * @param detail a second line, or the empty text
 */
public record Glyph(
    Role role, Origin origin, String text, String detail, int x, int y, int width, int height) {
  /** What a glyph stands for. */
  public enum Role {
    /** A component. */
    BLOCK,
    /** A subsystem that is shown as one block. */
    FOLDED,
    /** The heading of an open subsystem. */
    GROUP,
    /** A node of a network. */
    NODE,
    /** A gate of a fault tree. */
    GATE,
    /** A basic event. */
    EVENT,
    /** Members for which there is no room. */
    MORE
  }

  /**
   * Where a glyph comes from.
   *
   * @param key the same for the same glyph after an edit elsewhere, and different for every other
   * @param system the id of the system that holds it; empty for the whole
   * @param place the index of its part in that system, or of its input in its gate
   * @param name the id of its subject, or the name of its node, gate or event
   * @param gate the gate that it feeds, or the empty text
   * @param unit what cut sets call it
   */
  public record Origin(
      String key, String system, int place, String name, String gate, String unit) {}

  /** Whether a point lies on it, or within a margin. */
  public boolean holds(double atX, double atY, int margin) {
    return atX >= x - margin
        && atX <= x + width + margin
        && atY >= y - margin
        && atY <= y + height + margin;
  }

  /** Whether it shows a unit of this name, alone or folded with others. */
  public boolean shows(String unit) {
    return !origin.unit().isEmpty()
        && (unit.equals(origin.unit())
            || role != Role.GROUP && unit.startsWith(origin.unit() + "/"));
  }

  Glyph moved(int right, int down) {
    return new Glyph(role, origin, text, detail, x + right, y + down, width, height);
  }
}
