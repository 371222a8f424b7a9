package org.wearbench.model.resource;

/**
 * An attribute of a tag, as it was typed.
 *
 * @since 1.1
 */
public record XmlAttribute(String name, String text) {
  /** Reads what {@link #toString} writes. */
  public static XmlAttribute parse(String literal) {
    String[] halves = literal.split("=", 2);
    return new XmlAttribute(halves[0], halves.length > 1 ? halves[1] : "");
  }

  @Override
  public String toString() {
    return name + "=" + text;
  }
}
