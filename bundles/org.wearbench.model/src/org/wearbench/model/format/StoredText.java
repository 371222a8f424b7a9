package org.wearbench.model.format;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Tag;

/** Where a tag stores the text of one setting. Empty text means that it is left out. */
public record StoredText(Place place, String name) {
  /** The ways in which a setting is written. */
  public enum Place {
    /** {@code name="…"} */
    ATTRIBUTE,
    /** {@code <parameter name="name" value="…"/>} */
    PARAMETER,
    /** The character data inside the tag. */
    TEXT
  }

  /** Where the text of a typed feature is. */
  public static StoredText of(EStructuralFeature feature) {
    return new StoredText(
        switch (Format.detail(feature, "in").orElse("")) {
          case "parameter" -> Place.PARAMETER;
          case "text" -> Place.TEXT;
          default -> Place.ATTRIBUTE;
        },
        Format.detail(feature, "name").orElse(feature.getName()));
  }

  /** The text. */
  public String read(Tag tag) {
    return switch (place) {
      case ATTRIBUTE -> Attributes.get(tag, name);
      case PARAMETER -> Attributes.get(tag, name, Attributes.VALUE);
      case TEXT -> Tags.text(tag);
    };
  }

  /** Replaces the text. */
  public void write(Tag tag, String text) {
    if (place == Place.ATTRIBUTE) {
      Attributes.set(tag, name, text);
    } else if (place == Place.PARAMETER) {
      Attributes.set(tag, name, Attributes.VALUE, text, false);
    } else {
      tag.getChildren().removeIf(Characters.class::isInstance);
      if (!text.isEmpty()) {
        Tags.appendText(tag, text);
      }
    }
  }
}
