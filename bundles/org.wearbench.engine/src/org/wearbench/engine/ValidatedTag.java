package org.wearbench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/** A tag that has been checked against its declaration: an element, or a slot or row inside one. */
public final class ValidatedTag {
  private static final List<Parameter> COMMON =
      Stream.of("id", "name", "note").map(name -> ElementTypes.text(name, name, "")).toList();
  private final Spec spec;
  private final ElementType type;
  private final Catalogue catalogue;
  private final Optional<Installed<?>> installed;
  private final Values attributes;
  private final Settings settings;
  private final Declaration declaration;
  private final List<ValidatedTag> inner = new ArrayList<>();

  /**
   * Checks a tag.
   *
   * @throws Problem if it does not match its declaration
   */
  public ValidatedTag(Spec spec, ElementType type, Catalogue catalogue) {
    this.spec = spec;
    this.type = type;
    this.catalogue = catalogue;
    installed = kindOf(spec, type, catalogue);
    Optional<Kind> named = installed.map(found -> found.kind());
    Optional<Declaration> kind = named.map(Kind::declaration);
    attributes = TagValidation.attributes(spec, attributesOf(type, kind));
    declaration =
        kind.filter(found -> !type.kindAsAttributes())
            .orElse(Declaration.of(type.declaration().label(), ""))
            .plus(type.parameters());
    Settings written = TagValidation.settings(spec, declaration);
    settings = named.map(found -> found.complete(written)).orElse(written);
    for (Spec child : spec.children()) {
      if (!child.tag().equals(Spec.PARAMETER) && !child.tag().contains(":")) {
        inner.add(configure(child));
      }
    }
  }

  static Optional<Installed<?>> kindOf(Spec spec, ElementType type, Catalogue catalogue) {
    return type.kinds()
        .map(
            point -> {
              Supplier<String> choices =
                  () ->
                      "Use one of: "
                          + type.installed(catalogue).stream()
                              .map(Installed::name)
                              .collect(Collectors.joining(", "))
                          + ".";
              Installed<?> installed =
                  catalogue.get(
                      point,
                      spec.attribute("kind")
                          .orElseThrow(
                              () -> new Problem("kind", "It needs a kind. " + choices.get())));
              if (!type.admits(installed)) {
                throw new Problem(
                    "kind",
                    "\""
                        + installed.name()
                        + "\" is not a kind of "
                        + type.tag()
                        + ". "
                        + choices.get());
              }
              return installed;
            });
  }

  static List<Parameter> attributesOf(ElementType type, Optional<Declaration> kind) {
    List<Parameter> declared = new ArrayList<>(COMMON);
    declared.addAll(type.declaration().parameters());
    kind.ifPresent(found -> declared.add(ElementTypes.text("kind", "Kind", "")));
    kind.filter(found -> type.kindAsAttributes())
        .ifPresent(found -> declared.addAll(found.parameters()));
    return declared;
  }

  /** The tag as it was typed. */
  public Spec spec() {
    return spec;
  }

  /** The values of its attributes. */
  public Values attributes() {
    return attributes;
  }

  /** Its kind's parameters. */
  public Settings settings() {
    return settings;
  }

  /** The parameters that it may have. */
  public Declaration declaration() {
    return declaration;
  }

  /** Its kind. */
  public <K extends Kind> Installed<K> kind(ExtensionPoint<K> point) {
    return catalogue.get(point, attributes.text("kind"));
  }

  /** The slots or rows with this tag. */
  public List<ValidatedTag> inner(String tag) {
    return inner.stream().filter(child -> child.spec.tag().equals(tag)).toList();
  }

  /** Its kind and those of its slots. */
  List<Installed<?>> kinds() {
    return Stream.concat(
            installed.stream(), inner.stream().flatMap(child -> child.kinds().stream()))
        .toList();
  }

  private ValidatedTag configure(Spec child) {
    ElementType innerType =
        type.inner(child.tag())
            .orElseThrow(
                () ->
                    new Problem(
                        "<"
                            + child.tag()
                            + "> on line "
                            + child.line()
                            + " has no place in <"
                            + spec.tag()
                            + ">. "
                            + Names.suggest(
                                child.tag(),
                                Stream.concat(
                                        Stream.of(Spec.PARAMETER),
                                        Stream.concat(type.slots().stream(), type.rows().stream())
                                            .map(ElementType::tag))
                                    .toList())));
    if (type.slots().contains(innerType) && spec.children(child.tag()).size() > 1) {
      throw new Problem("There is more than one <" + child.tag() + ">. Keep one.");
    }
    try {
      return new ValidatedTag(child, innerType, catalogue);
    } catch (Problem problem) {
      Problem inner = problem.within(child.tag());
      throw child
          .attribute("name")
          .map(
              name ->
                  new Problem(
                      inner.field(),
                      "In the " + child.tag() + " \"" + name + "\": " + problem.text()))
          .orElse(inner);
    }
  }
}
