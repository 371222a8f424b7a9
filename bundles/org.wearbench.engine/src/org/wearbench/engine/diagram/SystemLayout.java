package org.wearbench.engine.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.elements.TreeSource;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.structure.Drawable;
import org.wearbench.support.structure.UnitName;

/**
 * Lays out the systems of a study as they are typed, right or wrong. Each kind says how it is
 * arranged.
 */
public final class SystemLayout {
  private static final int MOST_COPIES = 4;
  private static final int DEEPEST = 8;
  private static final int HEADING = 22;
  private static final int GAP = Drawing.GAP;
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,8}");

  /** Subsystems may be used many times over, so past this many members all else stays folded. */
  private static final int MOST_DRAWN = 3000;

  /** A member as drawn, with its part. */
  record Member(Spec part, Drawing drawing) {}

  private final StudySpec study;
  private final Catalogue catalogue;
  private final Map<String, Spec> elements;
  private final Map<String, FaultTree> trees = new HashMap<>();
  private final Map<String, Optional<StructureKind>> kinds = new HashMap<>();
  private final Set<String> within = new HashSet<>();
  private int drawn;

  /** A layout of one version of a study. Not thread-safe. */
  public SystemLayout(StudySpec study, Catalogue catalogue) {
    this(
        study,
        study.elements().stream()
            .collect(Collectors.toMap(Spec::id, element -> element, (first, last) -> last)),
        catalogue);
  }

  /** The same, for a caller that has the study's elements by their ids. */
  public SystemLayout(StudySpec study, Map<String, Spec> elements, Catalogue catalogue) {
    this.study = study;
    this.catalogue = catalogue;
    this.elements = elements;
  }

  /** How a kind of system is arranged. */
  public static Drawable.Arrangement arrangement(Catalogue catalogue, String kind) {
    return arrangement(kind(catalogue, kind));
  }

  private static Drawable.Arrangement arrangement(Optional<StructureKind> kind) {
    return kind.flatMap(found -> found.as(Drawable.class))
        .map(Drawable::arrangement)
        .orElse(Drawable.Arrangement.COLUMN);
  }

  /** The drawing of a system. */
  public Drawing draw(String id, Folding folding) {
    drawn = 0;
    Spec system = elements.get(id);
    return system == null
        ? new Drawing()
        : group(system, new Glyph.Origin(id, "", -1, id, "", ""), folding, 0);
  }

  /** The most levels that can be open within a size; at least one. */
  public int depthWithin(String id, int mostMembers, int width, int height) {
    int shown = 0;
    for (int depth = 1; depth < DEEPEST; depth++) {
      Drawing deeper = draw(id, new Folding(depth + 1, Map.of(), mostMembers));
      if (deeper.width() > width || deeper.height() > height) {
        return depth;
      }
      if (deeper.glyphs().size() == shown) {
        break;
      }
      shown = deeper.glyphs().size();
    }
    return DEEPEST;
  }

  /** The fault tree of a system; one without gates if it has none that can be read. */
  public FaultTree tree(String id) {
    return trees.computeIfAbsent(
        id,
        key -> {
          try {
            return TreeSource.of(elements.getOrDefault(id, Spec.empty("system")), study);
          } catch (Problem shownWithItsElement) {
            return new FaultTree("", Map.of(), Map.of(), List.of());
          }
        });
  }

  /** What to call the element with an id. */
  String label(String id) {
    Spec element = elements.get(id);
    return element == null ? id : element.attribute("name").orElse(id);
  }

  private static Optional<StructureKind> kind(Catalogue catalogue, String name) {
    try {
      return Optional.of(catalogue.get(ExtensionPoint.STRUCTURES, name).kind());
    } catch (Problem shownWithItsElement) {
      return Optional.empty();
    }
  }

  private Optional<StructureKind> kindOf(Spec system) {
    return kinds.computeIfAbsent(
        system.attribute("kind").orElse(""), name -> kind(catalogue, name));
  }

  private Drawing group(Spec system, Glyph.Origin origin, Folding folding, int level) {
    Drawable.Arrangement arrangement = arrangement(kindOf(system));
    String caption = caption(system);
    within.add(system.id());
    Drawing inside =
        switch (arrangement) {
          case ROW -> row(members(system, origin, folding, level));
          case COLUMN -> column(members(system, origin, folding, level));
          case NETWORK ->
              new NetworkLayout(system.id(), origin.key(), !caption.isEmpty())
                  .draw(members(system, origin, folding, level));
          case TREE -> new TreeLayout(this, system, origin, folding).draw(level);
        };
    within.remove(system.id());
    boolean connected = arrangement != Drawable.Arrangement.TREE;
    if (level == 0 && caption.isEmpty()) {
      return connected && inside.width() > 0
          ? padded(inside, inside.width() + 2 * GAP, 0, true)
          : inside;
    }
    String title = label(system.id()) + (caption.isEmpty() ? "" : ": " + caption);
    int width =
        Math.max(inside.width() + GAP, Math.min(7 * title.length() + GAP, 3 * Drawing.BLOCK_WIDTH));
    Drawing framed = padded(inside, width, HEADING + GAP / 2, connected);
    int bottom = framed.height() + GAP / 2;
    return new Drawing()
        .add(new Glyph(Glyph.Role.GROUP, origin, title, "", 0, 0, width, HEADING))
        .add(
            new Drawing.Wire(
                new int[] {0, HEADING, 0, bottom, width, bottom, width, HEADING}, true))
        .add(framed, 0, 0)
        .withAxis(framed.axis());
  }

  private String caption(Spec system) {
    String name = system.attribute("kind").orElse("");
    Optional<StructureKind> kind = kindOf(system);
    UnaryOperator<String> typed =
        parameter ->
            system
                .parameter(parameter)
                .flatMap(listed -> listed.attribute("value"))
                .or(
                    () ->
                        kind.flatMap(found -> found.declaration().parameter(parameter))
                            .flatMap(Parameter::defaultText))
                .orElse("?");
    long size = system.children("part").stream().mapToLong(SystemLayout::count).sum();
    return kind.flatMap(found -> found.as(Drawable.class))
        .map(drawable -> drawable.caption(typed, size))
        .orElse(name);
  }

  private List<Member> members(Spec system, Glyph.Origin outer, Folding folding, int level) {
    List<Spec> parts = system.children("part");
    UnitName.Numbering numbering = new UnitName.Numbering();
    parts.forEach(part -> numbering.expect(stem(part), part.attribute("tag"), count(part)));
    List<Member> members = new ArrayList<>();
    for (int place = 0; place < parts.size(); place++) {
      Spec part = parts.get(place);
      if (!part.attributes().containsKey("from")
          && members.size() >= folding.mostMembers() - 1
          && place < parts.size() - 1) {
        long left = parts.stream().skip(place).mapToLong(SystemLayout::count).sum();
        members.add(new Member(part, more(outer.key(), left)));
        break;
      }
      UnitName name = numbering.next(stem(part), part.attribute("tag"), count(part));
      String subject = part.attribute("subject").orElse("");
      boolean lumped = count(part) > MOST_COPIES;
      for (int copy = 0; copy < (lumped ? 1 : count(part)); copy++) {
        Glyph.Origin origin =
            new Glyph.Origin(
                outer.key() + "/" + place + "." + copy,
                system.id(),
                place,
                subject,
                "",
                name.in(outer.unit(), copy));
        members.add(new Member(part, member(part, origin, lumped, folding, level + 1)));
      }
    }
    return members;
  }

  private Drawing member(
      Spec part, Glyph.Origin origin, boolean lumped, Folding folding, int level) {
    Spec subject = elements.get(origin.name());
    boolean system = subject != null && subject.tag().equals("system");
    drawn++;
    if (subject != null
        && system
        && !lumped
        && drawn < MOST_DRAWN
        && !within.contains(subject.id())
        && folding.isOpen(origin.key(), level)) {
      return group(subject, origin, folding, level);
    }
    return Drawing.block(
        system ? Glyph.Role.FOLDED : Glyph.Role.BLOCK,
        origin,
        (lumped ? count(part) + " × " : "") + stem(part),
        part.attribute("tag").orElse(""));
  }

  static Drawing more(String key, long count) {
    return Drawing.block(
        Glyph.Role.MORE,
        new Glyph.Origin(key + "/more", "", -1, "", "", ""),
        "and " + count + " more",
        "");
  }

  private String stem(Spec part) {
    return part.attribute("name").orElse(label(part.attribute("subject").orElse("?")));
  }

  private static int count(Spec part) {
    return part.attribute("count").filter(COUNT.asMatchPredicate()).map(Integer::valueOf).orElse(1);
  }

  private static Drawing padded(Drawing inside, int width, int top, boolean connected) {
    int left = (width - inside.width()) / 2;
    int y = top + inside.axis();
    Drawing padded = new Drawing().add(inside, left, top).withAxis(y);
    return connected ? padded.wire(0, y, left, y).wire(left + inside.width(), y, width, y) : padded;
  }

  private static Drawing row(List<Member> members) {
    int axis = members.stream().mapToInt(member -> member.drawing().axis()).max().orElse(0);
    Drawing row = new Drawing().withAxis(axis);
    for (Member member : members) {
      if (row.width() > 0) {
        row.wire(row.width(), axis, row.width() + GAP, axis);
      }
      row.add(member.drawing(), row.width(), axis - member.drawing().axis());
    }
    return row;
  }

  private static Drawing column(List<Member> members) {
    Drawing column = new Drawing();
    int width =
        members.stream().mapToInt(member -> member.drawing().width()).max().orElse(0) + 2 * GAP;
    IntSummaryStatistics axes = new IntSummaryStatistics();
    for (Member member : members) {
      int top = axes.getCount() == 0 ? 0 : column.height() + GAP;
      column.add(padded(member.drawing(), width, 0, true), 0, top);
      axes.accept(top + member.drawing().axis());
    }
    return members.isEmpty()
        ? column
        : column
            .wire(0, axes.getMin(), 0, axes.getMax())
            .wire(width, axes.getMin(), width, axes.getMax())
            .withAxis((axes.getMin() + axes.getMax()) / 2);
  }
}
