package org.wearbench.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.wearbench.model.format.Format;
import org.wearbench.model.resource.XmlAttribute;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.SavedTag;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;
import org.wearbench.model.study.UnknownTag;

/**
 * The XML view of the model: tag names, and attributes by name whether the model knows them or not.
 */
public final class Tags {
  private Tags() {}

  /** A new tag of the class that this name has under that parent. It is not added to the parent. */
  public static Tag create(Tag parent, String name) {
    EClass type = Format.inner(parent.eClass()).get(name);
    if (type != null) {
      return (Tag) StudyFactory.eINSTANCE.create(type);
    }
    UnknownTag unknown = StudyFactory.eINSTANCE.createUnknownTag();
    unknown.setTagName(name);
    return unknown;
  }

  /** The name of a tag in the file. */
  public static String name(Tag tag) {
    return tag instanceof UnknownTag unknown ? unknown.getTagName() : Format.tag(tag.eClass());
  }

  /** The attributes, in their order. */
  public static Map<String, String> attributes(Tag tag) {
    Map<String, String> attributes = new LinkedHashMap<>();
    tag.getAttributes().forEach(attribute -> attributes.put(attribute.name(), attribute.text()));
    return attributes;
  }

  /** Sets an attribute, known to the model or not. A new one goes after the others. */
  public static void set(Tag tag, String attribute, String value) {
    List<XmlAttribute> attributes = tag.getAttributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name().equals(attribute)) {
        attributes.set(i, new XmlAttribute(attribute, value));
        return;
      }
    }
    attributes.add(new XmlAttribute(attribute, value));
  }

  /** Removes an attribute, if it is set. */
  public static void unset(Tag tag, String attribute) {
    tag.getAttributes().removeIf(present -> present.name().equals(attribute));
  }

  /** Adds a tag after the last of those that the format puts before it, or beside it. */
  public static void insert(Tag parent, Tag child) {
    List<EClass> order = new ArrayList<>(Format.inner(parent.eClass()).values());
    List<EClass> earlier = order.subList(0, order.indexOf(child.eClass()) + 1);
    List<Node> nodes = parent.getChildren();
    int place = nodes.size();
    while (place > 0 && !earlier.isEmpty() && !earlier.contains(nodes.get(place - 1).eClass())) {
      place--;
    }
    nodes.add(child instanceof SavedTag ? nodes.size() : place, child);
  }

  /** Adds a tag at the end of another, with attributes given as name, value, name, value. */
  public static Tag append(Tag parent, String name, String... attributes) {
    Tag tag = create(parent, name);
    for (int i = 0; i < attributes.length; i += 2) {
      set(tag, attributes[i], attributes[i + 1]);
    }
    parent.getChildren().add(tag);
    return tag;
  }

  /** Adds character data at the end of a tag. */
  public static void appendText(Tag tag, String text) {
    Characters characters = StudyFactory.eINSTANCE.createCharacters();
    characters.setText(text);
    tag.getChildren().add(characters);
  }

  /** Text with a replacement mark for each character that XML cannot hold. */
  public static String writable(String text) {
    if (text.codePoints().allMatch(Tags::legal)) {
      return text;
    }
    StringBuilder mended = new StringBuilder();
    text.codePoints().forEach(point -> mended.appendCodePoint(legal(point) ? point : 0xFFFD));
    return mended.toString();
  }

  /** Production 2 of XML 1.0. */
  private static boolean legal(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xD800 || point >= 0xE000 && point < 0xFFFE || point > 0xFFFF;
  }

  /** The tags directly inside a tag. */
  public static List<Tag> children(Tag tag) {
    return tag.getChildren().stream().filter(Tag.class::isInstance).map(Tag.class::cast).toList();
  }

  /** The character data directly inside a tag. */
  public static String text(Tag tag) {
    return tag.getChildren().stream()
        .filter(Characters.class::isInstance)
        .map(node -> ((Characters) node).getText())
        .collect(Collectors.joining());
  }

  /**
   * Whether it is an unknown or saved tag that starts with text, so that the spaces between its
   * inner tags may mean something.
   */
  static boolean isProse(Tag tag) {
    return (tag instanceof UnknownTag || tag instanceof SavedTag)
        && !tag.getChildren().isEmpty()
        && tag.getChildren().get(0) instanceof Characters;
  }
}
