package org.wearbench.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Extra;
import org.wearbench.model.study.Foreign;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/**
 * The XML view of the model: tag names, and attributes by name whether the model knows them or not.
 */
public final class Tags {
  private static final StudyPackage MODEL = StudyPackage.eINSTANCE;
  private static final String TAG_NAME = "tagName";
  private static final Map<String, EClass> ELEMENTS =
      Map.of(
          "dataset",
          MODEL.getDatasetElement(),
          "process",
          MODEL.getProcessElement(),
          "component",
          MODEL.getComponentElement(),
          "system",
          MODEL.getSystemElement(),
          "costs",
          MODEL.getCostsElement(),
          "policy",
          MODEL.getPolicyElement(),
          "analysis",
          MODEL.getAnalysisElement());
  private static final Map<String, EClass> DETAILS =
      Map.of(
          "parameter",
          MODEL.getParameterTag(),
          "column",
          MODEL.getColumnTag(),
          "part",
          MODEL.getMemberTag());
  private static final Set<String> SLOTS =
      Set.of("estimator", "simulator", "optimiser", "shocks", "sensor", "environment", "strength");

  private Tags() {}

  /** A new tag of the class that this name has under that parent. It is not added to the parent. */
  public static Tag create(Tag parent, String name) {
    EClass type =
        parent instanceof Foreign ? null : (parent instanceof Study ? ELEMENTS : DETAILS).get(name);
    if (type != null) {
      return (Tag) StudyFactory.eINSTANCE.create(type);
    }
    Tag tag =
        parent instanceof StudyElement && SLOTS.contains(name)
            ? StudyFactory.eINSTANCE.createSlotTag()
            : StudyFactory.eINSTANCE.createForeign();
    tag.eSet(tag.eClass().getEStructuralFeature(TAG_NAME), name);
    return tag;
  }

  /** The name of a tag in the file. */
  public static String name(Tag tag) {
    EStructuralFeature own = tag.eClass().getEStructuralFeature(TAG_NAME);
    if (own != null) {
      return String.valueOf(tag.eGet(own));
    }
    return Stream.concat(ELEMENTS.entrySet().stream(), DETAILS.entrySet().stream())
        .filter(entry -> entry.getValue() == tag.eClass())
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(MODEL.getNsPrefix() + ":Study");
  }

  /** The feature that holds an attribute, if the model has one. Any other attribute is an extra. */
  public static Optional<EAttribute> feature(Tag tag, String attribute) {
    return features(tag).filter(feature -> feature.getName().equals(attribute)).findAny();
  }

  /** The attributes that are set: those that were read, in their order, then any others. */
  public static Map<String, String> attributes(Tag tag) {
    Map<String, String> set = new LinkedHashMap<>();
    features(tag)
        .filter(tag::eIsSet)
        .forEach(feature -> set.put(feature.getName(), String.valueOf(tag.eGet(feature))));
    tag.getExtras().forEach(extra -> set.put(extra.getKey(), extra.getValue()));
    Map<String, String> ordered = new LinkedHashMap<>();
    for (String name : tag.getAttributeOrder()) {
      String value = set.get(name);
      if (value != null) {
        ordered.put(name, value);
      }
    }
    ordered.putAll(set);
    return ordered;
  }

  /** Sets an attribute, known to the model or not, after those already set. */
  public static void set(Tag tag, String attribute, String value) {
    if (!tag.getAttributeOrder().contains(attribute)) {
      tag.getAttributeOrder().add(attribute);
    }
    feature(tag, attribute)
        .ifPresentOrElse(
            feature -> tag.eSet(feature, value),
            () -> {
              Extra extra =
                  tag.getExtras().stream()
                      .filter(other -> attribute.equals(other.getKey()))
                      .findAny()
                      .orElseGet(StudyFactory.eINSTANCE::createExtra);
              extra.setKey(attribute);
              extra.setValue(value);
              tag.getExtras().add(extra);
            });
  }

  /** Removes an attribute, if it is set. */
  public static void unset(Tag tag, String attribute) {
    feature(tag, attribute).ifPresent(tag::eUnset);
    tag.getExtras().removeIf(extra -> attribute.equals(extra.getKey()));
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
   * Whether it is an unknown tag that starts with text, so that the spaces between its inner tags
   * may mean something.
   */
  static boolean isProse(Tag tag) {
    return tag instanceof Foreign
        && !tag.getChildren().isEmpty()
        && tag.getChildren().get(0) instanceof Characters;
  }

  private static Stream<EAttribute> features(Tag tag) {
    return tag.eClass().getEAllAttributes().stream()
        .filter(feature -> !feature.isTransient() && !feature.getName().equals(TAG_NAME));
  }
}
