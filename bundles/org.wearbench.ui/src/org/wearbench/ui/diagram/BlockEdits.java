package org.wearbench.ui.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.engine.diagram.SystemLayout;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Tag;
import org.wearbench.support.structure.Drawable;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.StudyDocument;

/** Changes to block diagrams and networks. Call them within an edit of the document. */
final class BlockEdits {
  static final String PART = "part";
  static final String SUBJECT = "subject";

  private static final String SERIES = "series";
  private static final String PARALLEL = "parallel";
  private static final List<String> PLACEMENT = List.of("from", "to", "event");

  private final StudyDocument document;

  BlockEdits(StudyDocument document) {
    this.document = document;
  }

  static Drawable.Arrangement arrangement(Tag system) {
    return SystemLayout.arrangement(
        Catalogues.installed(), Attributes.get(system, Attributes.KIND));
  }

  /** The part that a glyph shows. */
  Optional<Tag> part(Glyph glyph) {
    Glyph.Origin origin = glyph.origin();
    return document
        .element(origin.system())
        .filter(system -> origin.place() >= 0 && arrangement(system) != Drawable.Arrangement.TREE)
        .flatMap(
            system -> Attributes.children(system, PART).stream().skip(origin.place()).findFirst());
  }

  /** One copy of a part, to put elsewhere. */
  static Piece.Existing piece(Tag part) {
    Map<String, String> attributes = new LinkedHashMap<>(Tags.attributes(part));
    attributes.keySet().removeAll(PLACEMENT);
    attributes.remove("count");
    return new Piece.Existing(Attributes.get(part, SUBJECT), attributes);
  }

  Tag newSystem(String kind) {
    return newElement("system", kind, Attributes.KIND, kind);
  }

  Tag newSystem() {
    return newElement("system", "system", Attributes.KIND, SERIES);
  }

  /** A part for a piece, not yet in its system. */
  Tag newPart(Tag system, Piece piece) {
    Tag part = Tags.create(system, PART);
    if (piece instanceof Piece.Existing existing) {
      existing.attributes().forEach((name, value) -> Attributes.set(part, name, value));
    } else if (piece instanceof Piece.NewComponent made) {
      Tag process = newElement("process", made.kind(), Attributes.KIND, made.kind());
      Attributes.set(
          part,
          SUBJECT,
          Attributes.id(newElement("component", "component", "process", Attributes.id(process))));
    }
    return part;
  }

  /** Puts a piece at one side of a part, and returns its new part. */
  Tag insert(Tag target, DropSpot.Side side, Piece piece) {
    Tag system = (Tag) target.eContainer();
    if (arrangement(system) == Drawable.Arrangement.NETWORK) {
      Tag single = oneCopy(target);
      Tag link = beside(single, side, newPart(system, piece));
      String from = Attributes.get(single, "from");
      String to = Attributes.get(single, "to");
      ends(link, from, to);
      if (side.inSeries()) {
        String node = freeNode(system);
        ends(side.before() ? link : single, from, node);
        ends(side.before() ? single : link, node, to);
      }
      return link;
    }
    if (suits(system, side)) {
      return beside(target, side, newPart(system, piece));
    }
    Tag group = wrap(List.of(oneCopy(target)), side.inSeries() ? SERIES : PARALLEL);
    return beside(Attributes.children(group, PART).get(0), side, newPart(group, piece));
  }

  /** Puts a piece at one side of a whole system, and returns its new part. */
  Tag insertAround(Tag system, DropSpot.Side side, Piece piece) {
    List<Tag> parts = Attributes.children(system, PART);
    if (arrangement(system) == Drawable.Arrangement.NETWORK
        && (parts.isEmpty() || !side.inSeries())) {
      return link(system, "in", "out", piece);
    }
    if (!parts.isEmpty() && !suits(system, side)) {
      // The system keeps its id and its mission, since policies and other systems name it.
      Tag inner = newSystem(Attributes.get(system, Attributes.KIND));
      Tags.children(system).stream()
          .filter(child -> !Attributes.get(child, Attributes.NAME).equals("missionTime"))
          .forEach(child -> move(child, inner));
      Attributes.set(system, Attributes.KIND, side.inSeries() ? SERIES : PARALLEL);
      parts = List.of(Tags.append(system, PART, SUBJECT, Attributes.id(inner)));
    }
    Tag part = newPart(system, piece);
    if (parts.isEmpty()) {
      system.getChildren().add(part);
      return part;
    }
    return beside(parts.get(side.before() ? 0 : parts.size() - 1), side, part);
  }

  Tag link(Tag network, String from, String to, Piece piece) {
    Tag link = newPart(network, piece);
    ends(link, from, to);
    network.getChildren().add(link);
    return link;
  }

  /** Moves parts of one system into a new one, which takes the place of the first. */
  Tag wrap(List<Tag> parts, String kind) {
    Tag first = parts.get(0);
    Tag group = newSystem(kind);
    Tag holder = beside(first, DropSpot.Side.LEFT, Tags.create((Tag) first.eContainer(), PART));
    Attributes.set(holder, SUBJECT, Attributes.id(group));
    PLACEMENT.forEach(name -> Attributes.set(holder, name, Attributes.get(first, name)));
    for (Tag part : parts) {
      PLACEMENT.forEach(name -> Attributes.set(part, name, ""));
      move(part, group);
      if (arrangement(group) == Drawable.Arrangement.NETWORK) {
        ends(part, "in", "out");
      }
    }
    return group;
  }

  /** Splits one copy off a part that has several, and returns the part of that copy. */
  static Tag oneCopy(Tag part) {
    String count = Attributes.get(part, "count").strip();
    if (!count.matches("[2-9]|[1-9]\\d{1,8}")) {
      return part;
    }
    Tag single = EcoreUtil.copy(part);
    Attributes.set(single, "count", "");
    Attributes.set(
        part, "count", count.equals("2") ? "" : String.valueOf(Integer.parseInt(count) - 1));
    return beside(part, DropSpot.Side.RIGHT, single);
  }

  /** Whether a system joins its parts in that direction. One of a single part is made to. */
  private static boolean suits(Tag system, DropSpot.Side side) {
    List<Tag> parts = Attributes.children(system, PART);
    boolean plain = List.of(SERIES, PARALLEL).contains(Attributes.get(system, Attributes.KIND));
    if (plain
        && parts.size() == 1
        && Attributes.get(parts.get(0), "count").matches("1?")
        && Attributes.listed(system, "beta").isEmpty()) {
      Attributes.set(system, Attributes.KIND, side.inSeries() ? SERIES : PARALLEL);
    }
    return arrangement(system)
        == (side.inSeries() ? Drawable.Arrangement.ROW : Drawable.Arrangement.COLUMN);
  }

  private static Tag beside(Tag target, DropSpot.Side side, Tag part) {
    List<Node> siblings = ((Tag) target.eContainer()).getChildren();
    siblings.add(siblings.indexOf(target) + (side.before() ? 0 : 1), part);
    return part;
  }

  private static void move(Tag child, Tag parent) {
    EcoreUtil.remove(child);
    parent.getChildren().add(child);
  }

  private static void ends(Tag link, String from, String to) {
    Attributes.set(link, "from", from);
    Attributes.set(link, "to", to);
  }

  private static String freeNode(Tag network) {
    Set<String> taken =
        Attributes.children(network, PART).stream()
            .flatMap(part -> Stream.of(Attributes.get(part, "from"), Attributes.get(part, "to")))
            .collect(Collectors.toSet());
    return free("n", taken);
  }

  /** A stem with the first number that makes it new. */
  static String free(String stem, Set<String> taken) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stem + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private Tag newElement(String tag, String id, String attribute, String value) {
    Tag element = Tags.create(document.study(), tag);
    Attributes.set(element, Attributes.ID, new Edits(document).freeId(id));
    Attributes.set(element, attribute, value);
    Tags.insert(document.study(), element);
    return element;
  }
}
