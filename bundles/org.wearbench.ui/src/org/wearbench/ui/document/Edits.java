package org.wearbench.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.Spec;
import org.wearbench.model.Attributes;
import org.wearbench.model.References;
import org.wearbench.model.Tags;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Tag;

/** The changes that add, remove, move or recast whole elements. Each is one step to undo. */
public final class Edits {
  private final StudyDocument document;

  /** The edits of a document. */
  public Edits(StudyDocument document) {
    this.document = document;
  }

  /** Adds a bare element of a kind after the others of its type, and returns its id. */
  public String add(ElementType type, String kind) {
    Tag added = Tags.create(document.study(), type.tag());
    Attributes.set(added, Attributes.ID, freeId(kind));
    Attributes.set(added, Attributes.KIND, kind);
    add(type.declaration().label(), List.of(added));
    return Attributes.id(added);
  }

  /** Adds copies of elements, each after the others of its type. */
  public void add(String label, List<Tag> elements) {
    document.edit(
        "Add " + label,
        () -> elements.forEach(element -> Tags.insert(document.study(), EcoreUtil.copy(element))));
  }

  /** Adds a row, such as a part of a system, to an element. */
  public void addRow(Tag element, ElementType row) {
    document.edit(
        "Add " + row.declaration().label(), () -> refer(Tags.append(element, row.tag()), row));
  }

  /** Puts a copy after an element, and returns its id. */
  public String duplicate(Tag element) {
    Tag copy = EcoreUtil.copy(element);
    Attributes.set(copy, Attributes.ID, freeId(Attributes.id(element)));
    if (!Attributes.get(copy, Attributes.NAME).isBlank()) {
      Attributes.set(copy, Attributes.NAME, Attributes.label(copy) + " (copy)");
    }
    List<Node> nodes = document.study().getChildren();
    document.edit("Duplicate", () -> nodes.add(nodes.indexOf(element) + 1, copy));
    return Attributes.id(copy);
  }

  /** Removes elements, or tags inside them. */
  public void delete(List<Tag> tags) {
    document.edit("Delete", () -> tags.forEach(EcoreUtil::remove));
  }

  /** The next element of the same type, above (-1) or below (1). */
  public Optional<Tag> neighbour(Tag element, int step) {
    List<Tag> peers = Attributes.children(document.study(), Tags.name(element));
    int place = peers.indexOf(element) + step;
    return place >= 0 && place < peers.size() ? Optional.of(peers.get(place)) : Optional.empty();
  }

  /** Moves an element past its {@link #neighbour}. The comments above an element stay with it. */
  public void move(Tag element, int step) {
    neighbour(element, step)
        .ifPresent(
            other ->
                document.edit(
                    "Move",
                    () -> {
                      EList<Node> nodes = document.study().getChildren();
                      Tag rising = step < 0 ? element : other;
                      int to = firstComment(step < 0 ? other : element);
                      int last = nodes.indexOf(rising);
                      for (int from = firstComment(rising); from <= last; from++) {
                        nodes.move(to++, from);
                      }
                    }));
  }

  /** Gives an element another id. References to it follow. */
  public void rename(Tag element, String id) {
    document.edit("Rename", () -> References.rename(element, id));
  }

  /** Changes the kind of an element, and drops the settings that the new kind does not have. */
  public void setKind(Tag element, ElementType type, String kind) {
    document.edit("Change Kind", () -> recast(element, type, kind));
  }

  /** Puts a kind in a slot of an element, or empties the slot if the kind is empty. */
  public void setSlot(Tag element, ElementType slot, String kind) {
    List<Tag> present = Attributes.children(element, slot.tag());
    document.edit(
        "Change " + slot.declaration().label(),
        () -> {
          if (kind.isEmpty()) {
            present.forEach(EcoreUtil::remove);
          } else {
            recast(
                present.isEmpty() ? Tags.append(element, slot.tag()) : present.get(0), slot, kind);
          }
        });
  }

  static void recast(Tag tag, ElementType type, String kind) {
    List<Parameter> before = TagSetting.kind(tag).map(Declaration::parameters).orElse(List.of());
    Attributes.set(tag, Attributes.KIND, kind);
    TagSetting.kind(tag)
        .ifPresent(
            now -> {
              if (type.kindAsAttributes()) {
                before.stream()
                    .map(Parameter::name)
                    .filter(name -> now.parameter(name).isEmpty())
                    .forEach(name -> Attributes.set(tag, name, ""));
              }
              Declaration kept = now.plus(type.parameters());
              Attributes.children(tag, Spec.PARAMETER).stream()
                  .filter(
                      listed -> kept.parameter(Attributes.get(listed, Attributes.NAME)).isEmpty())
                  .forEach(EcoreUtil::remove);
            });
  }

  /** Fills the references that are required or stand alone. */
  private void refer(Tag tag, ElementType type) {
    List<Parameter> references =
        type.declaration().parameters().stream()
            .filter(parameter -> parameter.type() == Parameter.Type.REFERENCE)
            .toList();
    for (Parameter reference : references) {
      boolean needed = reference.role() == Parameter.Role.INPUT || references.size() == 1;
      document.elements().stream()
          .filter(
              other ->
                  needed
                      && other != tag.eContainer()
                      && reference.choices().contains(Tags.name(other)))
          .findFirst()
          .ifPresent(other -> Attributes.set(tag, reference.name(), Attributes.id(other)));
    }
  }

  private int firstComment(Tag element) {
    List<Node> nodes = document.study().getChildren();
    int first = nodes.indexOf(element);
    while (first > 0 && nodes.get(first - 1) instanceof Comment) {
      first--;
    }
    return first;
  }

  /** An id like this one that no element has. */
  public String freeId(String wanted) {
    return freeId(wanted, id -> document.element(id).isPresent());
  }

  /** An id like this one that is not taken. */
  public static String freeId(String wanted, Predicate<String> taken) {
    String id = wanted;
    for (int number = 2; taken.test(id); number++) {
      id = wanted.replaceFirst("-\\d+$", "") + "-" + number;
    }
    return id;
  }
}
