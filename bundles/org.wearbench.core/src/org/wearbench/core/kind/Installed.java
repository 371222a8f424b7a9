package org.wearbench.core.kind;

import java.util.List;

/**
 * A kind, with its name and the plug-in that contributes it.
 *
 * @param overruled the plug-ins that repeat this built-in name, and whose kinds are left unused
 * @param <K> the kind's interface
 * @since 1.0
 */
public record Installed<K extends Kind>(
    String name, String plugin, String version, K kind, List<String> overruled) {
  /** Copies the list. */
  public Installed {
    overruled = List.copyOf(overruled);
  }

  /** A warning for each plug-in that repeats the name. */
  public List<String> warnings() {
    return overruled.stream()
        .map(
            other ->
                "The plug-in "
                    + other
                    + " repeats the name of the built-in kind \""
                    + name
                    + "\". The built-in one is used. To use the plug-in's, ask its author to rename"
                    + " it.")
        .toList();
  }
}
