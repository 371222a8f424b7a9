package org.wearbench.engine;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.kind.Parameter;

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
      if (attribute.type() == Parameter.Type.REFERENCE) {
        spec.attribute(attribute.name())
            .ifPresent(
                id -> found.add(new ElementReference(attribute.name(), id, attribute.choices())));
      }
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
}
