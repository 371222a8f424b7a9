package org.wearbench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.subject.PartKind;
import org.wearbench.model.format.Format;

/**
 * The declaration of one tag of a study, from which validation and forms are made.
 *
 * @param declaration its attributes, besides {@code id}, {@code name}, {@code note} and {@code
 *     kind}
 * @param parameters those that it has whatever its kind, or without one
 * @param kinds the point of its kinds, if it has a kind
 * @param slots the tags inside it that hold a kind of their own
 * @param rows the tags inside it that may be repeated, with their attributes
 * @param kindAsAttributes whether its kind's parameters are written as attributes
 */
public record ElementType(
    String tag,
    Declaration declaration,
    List<Parameter> parameters,
    Optional<ExtensionPoint<?>> kinds,
    List<ElementType> slots,
    List<ElementType> rows,
    boolean kindAsAttributes) {
  static ElementType of(EClass type) {
    return new ElementType(
        Format.tag(type),
        Format.declaration(type),
        Format.parameters(type),
        Format.kinds(type),
        inner(type, false),
        inner(type, true),
        Format.kindAsAttributes(type));
  }

  private static List<ElementType> inner(EClass type, boolean repeated) {
    return Format.containments(type).stream()
        .filter(feature -> feature.isMany() == repeated && !Format.isCommon(feature))
        .flatMap(feature -> Format.concrete(feature.getEReferenceType()))
        .map(ElementType::of)
        .toList();
  }

  /** The slot or row with this tag. */
  public Optional<ElementType> inner(String name) {
    return Stream.concat(slots.stream(), rows.stream())
        .filter(type -> type.tag.equals(name))
        .findAny();
  }

  /** The installed kinds that may stand in this tag. */
  public List<Installed<?>> installed(Catalogue catalogue) {
    return kinds.stream()
        .<Installed<?>>flatMap(point -> catalogue.all(point).stream())
        .filter(this::admits)
        .toList();
  }

  boolean admits(Installed<?> installed) {
    return !(installed.kind() instanceof PartKind part) || part.slot().tag().equals(tag);
  }
}
