package org.wearbench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.subject.PartKind;

/**
 * The declaration of one tag of a study, from which validation and forms are made.
 *
 * @param declaration its attributes, besides {@code id}, {@code name}, {@code note} and {@code
 *     kind}
 * @param kinds the point of its kinds, if it has a kind
 * @param slots the tags inside it that hold a kind of their own
 * @param rows the tags inside it that may be repeated, with their attributes
 * @param kindAsAttributes whether its kind's parameters are written as attributes
 */
public record ElementType(
    String tag,
    Declaration declaration,
    Optional<ExtensionPoint<?>> kinds,
    List<ElementType> slots,
    List<ElementType> rows,
    boolean kindAsAttributes) {
  static ElementType plain(String tag, Declaration declaration) {
    return new ElementType(tag, declaration, Optional.empty(), List.of(), List.of(), false);
  }

  static ElementType kinded(String tag, ExtensionPoint<?> kinds, Declaration declaration) {
    return new ElementType(tag, declaration, Optional.of(kinds), List.of(), List.of(), false);
  }

  ElementType withSlots(List<ElementType> inner) {
    return new ElementType(tag, declaration, kinds, inner, rows, kindAsAttributes);
  }

  ElementType withRows(ElementType row) {
    return new ElementType(tag, declaration, kinds, slots, List.of(row), kindAsAttributes);
  }

  ElementType withKindAsAttributes() {
    return new ElementType(tag, declaration, kinds, slots, rows, true);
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
