package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.core.Problem;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.structure.Drawable;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.session.OpenStudy;

/**
 * What the gestures on a diagram do to the study. Each is one step to undo, or throws a {@link
 * Problem} that says why it cannot be done, before it has changed anything.
 */
final class DiagramEdits {
  private final OpenStudy study;
  private final StudyDocument document;
  private final BlockEdits blocks;

  DiagramEdits(OpenStudy study) {
    this.study = study;
    document = study.document();
    blocks = new BlockEdits(document);
  }

  /** Adds an empty system and selects it. */
  void newSystem(String kind) {
    study.select(List.of(new Edits(document).add(ElementTypes.SYSTEM, kind)));
  }

  /** The tag that a glyph shows: a subsystem, a part, a gate or an event. */
  Optional<Tag> tag(Glyph glyph) {
    return glyph.role() == Glyph.Role.GROUP
        ? document.element(glyph.origin().name())
        : tree(glyph)
            .map(tree -> tree.definition(glyph.origin().name()))
            .orElse(blocks.part(glyph));
  }

  /** What pasting a glyph puts down. */
  Optional<Piece> piece(Glyph glyph) {
    return tree(glyph).isPresent()
        ? Optional.of(new Piece.Reference(glyph.origin().name()))
        : blocks.part(glyph).map(BlockEdits::piece);
  }

  /** Puts pieces at a spot of the system that is shown. Without a system, it makes one. */
  void insert(String shown, DropSpot spot, List<Piece> pieces) {
    Optional<Tag> host = host(shown, spot);
    pieces.forEach(piece -> check(host, spot, piece));
    List<Tag> made = new ArrayList<>();
    document.edit(
        "Add to Diagram",
        () -> {
          made.add(host.orElseGet(blocks::newSystem));
          put(made.get(0), spot, pieces);
        });
    if (host.isEmpty()) {
      study.select(made.stream().map(Attributes::id).toList());
    }
  }

  void move(String shown, Glyph glyph, DropSpot spot) {
    Optional<Tag> host = host(shown, spot);
    Optional<Piece> piece = piece(glyph);
    if (piece.isEmpty() || host.isEmpty() || spot.glyph().filter(glyph::equals).isPresent()) {
      return;
    }
    check(host, spot, piece.get());
    Optional<Tag> part = blocks.part(glyph);
    Optional<Tag> target = spot.glyph().flatMap(blocks::part);
    if (part.isPresent() && part.equals(target)) {
      return;
    }
    document.edit(
        "Move",
        () -> {
          put(host.get(), spot, List.of(piece.get()));
          tree(glyph).ifPresent(tree -> tree.detach(glyph.origin().gate(), glyph.origin().name()));
          part.map(BlockEdits::oneCopy).ifPresent(EcoreUtil::remove);
        });
  }

  /** Takes glyphs out. A cut keeps the gates and events, so that they can be pasted. */
  void remove(List<Glyph> glyphs, boolean cut) {
    List<Tag> parts = glyphs.stream().flatMap(glyph -> blocks.part(glyph).stream()).toList();
    for (Glyph glyph : glyphs) {
      tree(glyph).filter(tree -> tag(glyph).isEmpty()).ifPresent(DiagramEdits::requireDrawn);
    }
    document.edit(
        cut ? "Cut" : "Delete",
        () -> {
          parts.forEach(part -> EcoreUtil.remove(BlockEdits.oneCopy(part)));
          for (Glyph glyph : glyphs) {
            tree(glyph).ifPresent(tree -> remove(tree, glyph.origin(), cut));
          }
        });
  }

  /**
   * Wraps members of one group in a system of a kind, or inputs of one gate in a gate of a type.
   */
  void wrap(List<Glyph> glyphs, String kind) {
    if (glyphs.stream()
                .map(glyph -> List.of(glyph.origin().system(), glyph.origin().gate()))
                .distinct()
                .count()
            != 1
        || glyphs.stream().anyMatch(glyph -> piece(glyph).isEmpty())) {
      throw new Problem("Select blocks of one group, or inputs of one gate, first.");
    }
    Glyph first = glyphs.get(0);
    Optional<TreeEdits> tree = tree(first);
    if (tree.isPresent()) {
      requireDrawn(tree.get());
      Piece.NewGate gate = new Piece.NewGate(kind, FaultTree.Connective.of(kind).orElseThrow());
      List<String> names = glyphs.stream().map(glyph -> glyph.origin().name()).toList();
      document.edit("Group", () -> tree.get().wrap(first.origin().gate(), names, gate));
      return;
    }
    List<Tag> parts = glyphs.stream().map(glyph -> blocks.part(glyph).orElseThrow()).toList();
    if (parts.stream()
            .map(
                part ->
                    new HashSet<>(
                        List.of(Attributes.get(part, "from"), Attributes.get(part, "to"))))
            .distinct()
            .count()
        > 1) {
      throw new Problem("Only links between the same two nodes can make a group.");
    }
    document.edit(
        "Group", () -> blocks.wrap(parts.stream().map(BlockEdits::oneCopy).toList(), kind));
  }

  /** Joins two nodes of a network by a piece. */
  void link(List<Glyph> nodes, Piece piece) {
    if (nodes.size() != 2
        || nodes.stream().anyMatch(node -> node.role() != Glyph.Role.NODE)
        || !nodes.get(0).origin().system().equals(nodes.get(1).origin().system())) {
      throw new Problem("Select two nodes of one network first.");
    }
    Optional<Tag> network = document.element(nodes.get(0).origin().system());
    check(network, new DropSpot(Optional.empty(), DropSpot.Side.BELOW), piece);
    document.edit(
        "Link",
        () ->
            blocks.link(
                network.orElseThrow(),
                nodes.get(0).origin().name(),
                nodes.get(1).origin().name(),
                piece));
  }

  void rename(Glyph glyph, String name) {
    TreeEdits tree = tree(glyph).orElseThrow();
    requireDrawn(tree);
    if (!name.matches("\\S+") || tree.definition(name).isPresent()) {
      throw new Problem("A gate or an event needs a name of one word that no other has.");
    }
    document.edit("Rename", () -> tree.rename(glyph.origin().name(), name));
  }

  /** The tree of which a glyph is a gate or an event. */
  Optional<TreeEdits> tree(Glyph glyph) {
    return document
        .element(glyph.origin().system())
        .filter(system -> glyph.role() == Glyph.Role.GATE || glyph.role() == Glyph.Role.EVENT)
        .map(system -> new TreeEdits(system, blocks));
  }

  private static void remove(TreeEdits tree, Glyph.Origin origin, boolean cut) {
    if (tree.isFixed()) {
      tree.unbind(origin.name());
      return;
    }
    tree.detach(origin.gate(), origin.name());
    if (!cut) {
      tree.prune(origin.name());
    }
  }

  /** The system that a drop changes. One on the heading of an empty group goes into that group. */
  private Optional<Tag> host(String shown, DropSpot spot) {
    return spot.glyph()
        .flatMap(
            glyph ->
                document.element(
                    isEmptyGroup(glyph) ? glyph.origin().name() : glyph.origin().system()))
        .or(() -> document.element(shown));
  }

  private boolean isEmptyGroup(Glyph glyph) {
    return glyph.role() == Glyph.Role.GROUP
        && tag(glyph)
            .filter(group -> Attributes.children(group, BlockEdits.PART).isEmpty())
            .isPresent();
  }

  private void put(Tag host, DropSpot spot, List<Piece> pieces) {
    if (BlockEdits.arrangement(host) == Drawable.Arrangement.TREE) {
      TreeEdits tree = new TreeEdits(host, blocks);
      Optional<Glyph> event = spot.glyph().filter(glyph -> glyph.role() == Glyph.Role.EVENT);
      for (Piece piece : pieces) {
        if (event.isPresent() && isComponent(piece)) {
          tree.bind(event.get().origin().name(), piece);
        } else {
          tree.add(
              event
                  .map(glyph -> glyph.origin().gate())
                  .or(() -> spot.glyph().map(glyph -> glyph.origin().name()))
                  .orElse(""),
              piece);
        }
      }
      return;
    }
    Optional<Tag> target = spot.glyph().filter(glyph -> !isEmptyGroup(glyph)).flatMap(blocks::part);
    for (Piece piece : pieces) {
      target =
          Optional.of(
              target.isPresent()
                  ? blocks.insert(target.get(), spot.side(), piece)
                  : blocks.insertAround(host, spot.side(), piece));
    }
  }

  private void check(Optional<Tag> host, DropSpot spot, Piece piece) {
    Optional<TreeEdits> tree =
        host.filter(system -> BlockEdits.arrangement(system) == Drawable.Arrangement.TREE)
            .map(system -> new TreeEdits(system, blocks));
    if (tree.isEmpty() && !isComponent(piece)) {
      throw new Problem("Gates and events belong in a fault tree.");
    }
    Optional<Glyph.Role> role = spot.glyph().map(Glyph::role);
    if (role.equals(Optional.of(Glyph.Role.NODE))) {
      throw new Problem("Drag from one node to another to link them by the palette's choice.");
    }
    if (!isComponent(piece) || !role.equals(Optional.of(Glyph.Role.EVENT))) {
      tree.ifPresent(DiagramEdits::requireDrawn);
    }
    if (piece instanceof Piece.Existing existing
        && host.isPresent()
        && study
            .outcome()
            .sources(existing.attributes().getOrDefault(BlockEdits.SUBJECT, ""))
            .contains(Attributes.id(host.get()))) {
      throw new Problem("A system cannot contain itself.");
    }
  }

  private static boolean isComponent(Piece piece) {
    return piece instanceof Piece.Existing || piece instanceof Piece.NewComponent;
  }

  private static void requireDrawn(TreeEdits tree) {
    if (tree.isFixed()) {
      throw new Problem(
          "This tree is read from its Open-PSA file. Here you can only drop a component on a basic event.");
    }
  }
}
