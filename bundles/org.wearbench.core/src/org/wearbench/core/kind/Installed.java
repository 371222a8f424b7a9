package org.wearbench.core.kind;

import java.util.List;

/**
 * A kind, with its name and the plug-in that contributes it.
 *
 * @param overruled the other plug-ins, ours among them, that offer a kind of this name
 * @param <K> the kind's interface
 * @since 1.0
 */
public record Installed<K extends Kind>(
    String name, String plugin, String version, K kind, List<String> overruled) {
  /**
   * Put before the name of a built-in kind, this reaches it even where a plug-in holds the name.
   *
   * @since 1.1
   */
  public static final String QUALIFIER = "wearbench:";

  /** Copies the list. */
  public Installed {
    overruled = List.copyOf(overruled);
  }

  /**
   * Whether it comes with Wearbench.
   *
   * @since 1.1
   */
  public boolean builtIn() {
    return plugin.startsWith("org.wearbench.");
  }

  /** For each other kind of this name, a warning that says which is used. */
  public List<String> warnings() {
    return overruled.stream().map(this::warning).toList();
  }

  private String warning(String other) {
    if (name.startsWith(QUALIFIER)) {
      return "The built-in kind \""
          + name
          + "\" is used, and not that of the plug-in "
          + other
          + ".";
    }
    return !builtIn()
        ? "The kind \""
            + name
            + "\" of the plug-in "
            + plugin
            + " is used. There is also a built-in kind of that name; to use it, write \""
            + QUALIFIER
            + name
            + "\"."
        : "The plug-in "
            + other
            + " repeats the name of the built-in kind \""
            + name
            + "\". The built-in one is used. To use the plug-in's, ask its author to rename it.";
  }
}
