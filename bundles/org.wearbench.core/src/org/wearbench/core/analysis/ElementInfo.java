package org.wearbench.core.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An element of a study, as written.
 *
 * @param type its tag: {@code dataset}, {@code process}, {@code component}, {@code system}, {@code
 *     costs}, {@code policy} or {@code analysis}
 * @param attributes all of them, references included
 * @since 1.0
 */
public record ElementInfo(String id, String type, Map<String, String> attributes) {
  /**
   * A further attribute, which gives in one line the parameters and parts written inside the
   * element.
   */
  public static final String CONTENTS = "contents";

  /** Copies the map. */
  public ElementInfo {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  /** An attribute, or the empty text. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** Its kind, or the empty text. */
  public String kind() {
    return attribute("kind");
  }

  /** What to call it: its name, or else its id. */
  public String label() {
    return attribute("name").isBlank() ? id : attribute("name");
  }
}
