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
   * The kind of this name. A plug-in keeps its name against a built-in kind that was added after
   * release 1.0, which then goes by the {@link Installed#QUALIFIER}.
   *
   * @throws Problem if there is none, it fails to load, or two plug-ins claim it
   */
  <K extends Kind> Installed<K> get(ExtensionPoint<K> point, String name);

  /**
   * The name under which a built-in kind is reached: its own, unless a plug-in holds that.
   *
   * @since 1.1
   */
  default String builtInName(ExtensionPoint<?> point, String name) {
    return names(point).contains(Installed.QUALIFIER + name) ? Installed.QUALIFIER + name : name;
  }

  /** The kinds of a point that load, sorted by name. */
  <K extends Kind> List<Installed<K>> all(ExtensionPoint<K> point);

  /**
   * What a kind says it is for. This loads no plug-in.
   *
   * @since 1.1
   */
  default Purpose purpose(ExtensionPoint<?> point, Installed<?> kind) {
    return Purpose.UNDECLARED;
  }
}
