package org.wearbench.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.resource.XmlAttribute;
import org.wearbench.model.study.Tag;

/** Reads and writes the attributes and parameters of a tag as text. Empty text means "left out". */
public final class Attributes {
  /** The attribute that names an element. */
  public static final String ID = "id";

  /** The attribute that names a kind. */
  public static final String KIND = "kind";

  /** The title of an element, or the name of a parameter. */
  public static final String NAME = "name";

  /** The attribute that holds a parameter's value. */
  public static final String VALUE = "value";

  /** The attribute that names a data file. */
  public static final String SOURCE = "source";

  private static final String PARAMETER = "parameter";

  private Attributes() {}

  /** An attribute. */
  public static String get(Tag tag, String name) {
    for (XmlAttribute attribute : tag.getAttributes()) {
      if (attribute.name().equals(name)) {
        return attribute.text();
      }
    }
    return "";
  }

  /** The id. */
  public static String id(Tag tag) {
    return get(tag, ID).strip();
  }

  /** What to call an element: its name, or else its id. */
  public static String label(Tag tag) {
    return get(tag, NAME).isBlank() ? id(tag) : get(tag, NAME);
  }

  /** Sets an attribute, which keeps its place among the others, or removes it. */
  public static void set(Tag tag, String name, String text) {
    if (text.isEmpty()) {
      Tags.unset(tag, name);
    } else {
      Tags.set(tag, name, Tags.writable(text.replace("\r\n", "\n")));
    }
  }

  /** The tags of this name directly inside a tag. */
  public static List<Tag> children(Tag tag, String name) {
    return Tags.children(tag).stream().filter(child -> Tags.name(child).equals(name)).toList();
  }

  /** What is wrong with some text as the value of a setting. Blank text may be right. */
  public static Optional<String> objection(Parameter declared, String text) {
    try {
      if (!text.isBlank()) {
        declared.parse(text);
      }
      return Optional.empty();
    } catch (Problem problem) {
      return Optional.of(problem.text());
    }
  }

  /** The tag of a parameter, if it is listed. */
  public static Optional<Tag> listed(Tag tag, String parameter) {
    return children(tag, PARAMETER).stream()
        .filter(child -> get(child, NAME).strip().equals(parameter))
        .findFirst();
  }

  /** An attribute of a parameter, such as its value or its {@code min}. */
  public static String get(Tag tag, String parameter, String attribute) {
    return listed(tag, parameter).map(child -> get(child, attribute)).orElse("");
  }

  /**
   * Sets an attribute of a parameter.
   *
   * @param stayListed whether the parameter's tag stays when it holds nothing but its name
   */
  public static void set(
      Tag tag, String parameter, String attribute, String text, boolean stayListed) {
    Tag child =
        listed(tag, parameter)
            .orElseGet(
                () -> {
                  Tag added = Tags.append(tag, PARAMETER);
                  set(added, NAME, parameter);
                  return added;
                });
    set(child, attribute, text);
    if (!stayListed && Tags.attributes(child).size() == 1 && child.getChildren().isEmpty()) {
      EcoreUtil.remove(child);
    }
  }
}
