package org.wearbench.core.kind;

import java.util.List;
import org.wearbench.core.Problem;

/**
 * The installed kinds.
 *
 * @noimplement
 * @since 1.0
 */
public interface Catalogue {
  /** The names declared at a point, sorted, whether or not they load. */
  List<String> names(ExtensionPoint<?> point);

  /**
   * The kind of this name.
   *
   * @throws Problem if there is none, it fails to load, or two plug-ins claim a name that is not
   *     built in
   */
  <K extends Kind> Installed<K> get(ExtensionPoint<K> point, String name);

  /** The kinds of a point that load, sorted by name. */
  <K extends Kind> List<Installed<K>> all(ExtensionPoint<K> point);
}
