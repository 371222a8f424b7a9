package org.wearbench.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Purpose;
import org.wearbench.core.kind.Settings;

/**
 * The kinds declared in an extension registry. Each is loaded on first use, and a fault stays with
 * its name.
 */
final class RegistryCatalogue implements Catalogue {
  private static final String NAMESPACE = "org.wearbench.core";
  private static final String BUILT_IN = "org.wearbench.";
  private final IExtensionRegistry registry;
  private final UnaryOperator<String> versionOfPlugin;
  private final Map<String, Kind> loaded = new ConcurrentHashMap<>();

  RegistryCatalogue(IExtensionRegistry registry, UnaryOperator<String> versionOfPlugin) {
    this.registry = registry;
    this.versionOfPlugin = versionOfPlugin;
  }

  @Override
  public List<String> names(ExtensionPoint<?> point) {
    return declarations(point)
        .collect(Collectors.groupingBy(element -> element.getAttribute("name")))
        .entrySet()
        .stream()
        .flatMap(
            each ->
                displaced(point, each.getKey(), each.getValue())
                    ? Stream.of(each.getKey(), Installed.QUALIFIER + each.getKey())
                    : Stream.of(each.getKey()))
        .sorted()
        .toList();
  }

  @Override
  public <K extends Kind> Installed<K> get(ExtensionPoint<K> point, String name) {
    boolean qualified = name.startsWith(Installed.QUALIFIER);
    String bare = qualified ? name.substring(Installed.QUALIFIER.length()) : name;
    List<IConfigurationElement> claims = claims(point, bare);
    // Neither a plug-in nor a new release may change the studies that never asked for it.
    boolean builtIn =
        qualified
            || claims.stream().anyMatch(RegistryCatalogue::builtIn)
                && !displaced(point, bare, claims);
    List<IConfigurationElement> found =
        claims.stream().filter(element -> builtIn(element) == builtIn).toList();
    List<String> plugins = plugins(found.stream());
    String subject = "The " + point.noun() + " kind \"" + name + "\"";
    if (found.isEmpty()) {
      throw new Problem(
          "kind",
          subject
              + " is not installed. "
              + Names.suggest(name, names(point))
              + " If it comes from a plug-in, install that.");
    }
    if (found.size() > 1) {
      throw new Problem(
          "kind",
          subject
              + " is claimed by the plug-ins "
              + String.join(" and ", plugins)
              + ". Remove one of them.");
    }
    String plugin = plugins.get(0);
    try {
      Kind kind =
          loaded.computeIfAbsent(
              point.id() + " " + plugin + " " + bare, key -> load(found.get(0), point));
      return new Installed<>(
          name,
          plugin,
          versionOfPlugin.apply(plugin),
          point.type().cast(kind),
          plugins(claims.stream().filter(element -> !found.contains(element))));
    } catch (RuntimeException | LinkageError fault) {
      throw new Problem(
          "kind",
          subject
              + " of the plug-in "
              + plugin
              + " does not load: "
              + FaultMessages.describe(fault)
              + ". Install a working version of that plug-in.");
    }
  }

  @Override
  public <K extends Kind> List<Installed<K>> all(ExtensionPoint<K> point) {
    List<Installed<K>> working = new ArrayList<>();
    for (String name : names(point)) {
      try {
        working.add(get(point, name));
      } catch (Problem broken) {
        // It is reported to the elements that name it, and in the list of kinds.
      }
    }
    return working;
  }

  @Override
  public Purpose purpose(ExtensionPoint<?> point, Installed<?> kind) {
    return claims(point, kind.name().replace(Installed.QUALIFIER, "")).stream()
        .filter(element -> element.getContributor().getName().equals(kind.plugin()))
        .findFirst()
        .map(
            element ->
                new Purpose(
                    Objects.requireNonNullElse(element.getAttribute("question"), "").strip(),
                    words(element, "subjects"),
                    words(element, "data"),
                    words(element, "processes").orElse(List.of())))
        .orElse(Purpose.UNDECLARED);
  }

  private static Optional<List<String>> words(IConfigurationElement element, String attribute) {
    return Optional.ofNullable(element.getAttribute(attribute))
        .map(text -> Arrays.stream(text.split("\\s+")).filter(word -> !word.isEmpty()).toList());
  }

  /** Whether a plug-in holds the bare name of a built-in kind. */
  private static boolean displaced(
      ExtensionPoint<?> point, String name, List<IConfigurationElement> claims) {
    return claims.stream().map(RegistryCatalogue::builtIn).distinct().count() == 2
        && !ReservedNames.has(point, name);
  }

  private List<IConfigurationElement> claims(ExtensionPoint<?> point, String name) {
    return declarations(point)
        .filter(element -> name.equals(element.getAttribute("name")))
        .toList();
  }

  private static boolean builtIn(IConfigurationElement element) {
    return element.getContributor().getName().startsWith(BUILT_IN);
  }

  private static List<String> plugins(Stream<IConfigurationElement> elements) {
    return elements.map(element -> element.getContributor().getName()).sorted().toList();
  }

  private static Kind load(IConfigurationElement element, ExtensionPoint<?> point) {
    try {
      Kind kind = point.type().cast(element.createExecutableExtension("class"));
      Settings.defaults(kind.declaration());
      return kind;
    } catch (CoreException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private Stream<IConfigurationElement> declarations(ExtensionPoint<?> point) {
    return Arrays.stream(registry.getConfigurationElementsFor(NAMESPACE, point.id()))
        .filter(element -> element.getAttribute("name") != null);
  }
}
