package org.wearbench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.format.Literals;

/**
 * An element's mention of another.
 *
 * @param field the attribute that holds it
 * @param tags those that the other may have
 */
record ElementReference(String field, String id, List<String> tags) {
  /**
   * The references in a tag's attributes and in those of the tags inside it. They need no plug-in
   * to be found.
   */
  static List<ElementReference> in(Spec spec, ElementType type) {
    List<ElementReference> found = new ArrayList<>();
    for (Parameter attribute : type.declaration().parameters()) {
      of(attribute, spec.attribute(attribute.name())).ifPresent(found::add);
    }
    for (Parameter parameter : type.parameters()) {
      of(parameter, spec.parameter(parameter.name()).flatMap(listed -> listed.attribute("value")))
          .ifPresent(found::add);
    }
    for (Spec child : spec.children()) {
      type.inner(child.tag())
          .ifPresent(
              inner ->
                  in(child, inner)
                      .forEach(
                          nested ->
                              found.add(
                                  new ElementReference(
                                      child.tag() + "." + nested.field, nested.id, nested.tags))));
    }
    return found;
  }

  /** A text with choices is a number, or else the id of an element with one of those tags. */
  private static Optional<ElementReference> of(Parameter declared, Optional<String> text) {
    boolean numberOrId = declared.type() == Parameter.Type.TEXT && !declared.choices().isEmpty();
    return text.filter(
            id ->
                declared.type() == Parameter.Type.REFERENCE
                    || numberOrId && Literals.number(id).isEmpty())
        .map(id -> new ElementReference(declared.name(), id, declared.choices()));
  }
}
