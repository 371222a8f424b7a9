package org.wearbench.engine.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Digits;
import org.wearbench.engine.Spec;
import org.wearbench.support.faulttree.EventLaw;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.structure.UnitName;

/** Lays out a fault tree from the top down. A gate's inputs are drawn under one of its places. */
public final class TreeLayout {
  private static final int SPACING = 8;
  private static final int STEM = 6;
  private static final int DEEPEST = 200;

  private final SystemLayout layout;
  private final Spec system;
  private final Glyph.Origin outer;
  private final Folding folding;
  private final FaultTree tree;
  private final Map<String, Spec> parts = new HashMap<>();
  private final Set<String> expanded = new HashSet<>();

  TreeLayout(SystemLayout layout, Spec system, Glyph.Origin outer, Folding folding) {
    this.layout = layout;
    this.system = system;
    this.outer = outer;
    this.folding = folding;
    tree = layout.tree(system.id());
    for (Spec part : system.children("part")) {
      parts.put(part.attribute("event").or(() -> part.attribute("subject")).orElse(""), part);
    }
  }

  /** The key under which a gate is opened or folded, given that of its system. */
  public static String foldKey(String system, String gate) {
    return system + "/gate " + gate;
  }

  Drawing draw(int level) {
    List<String> tops =
        system
            .parameter("top")
            .flatMap(top -> top.attribute("value"))
            .map(List::of)
            .orElse(
                tree.roots().isEmpty()
                    ? tree.gates().keySet().stream().limit(1).toList()
                    : tree.roots());
    Drawing forest = new Drawing();
    inputs("", tops, level)
        .forEach(each -> forest.add(each, forest.width() == 0 ? 0 : forest.width() + SPACING, 0));
    return forest.withAxis(Drawing.BLOCK_HEIGHT / 2);
  }

  private List<Drawing> inputs(String gate, List<String> names, int level) {
    List<Drawing> drawings = new ArrayList<>();
    for (int place = 0; place < names.size(); place++) {
      if (place >= folding.mostMembers() - 1 && place < names.size() - 1) {
        drawings.add(SystemLayout.more(foldKey(outer.key(), gate), names.size() - place));
        break;
      }
      drawings.add(input(names.get(place), gate, place, level));
    }
    return drawings;
  }

  private Drawing input(String name, String parent, int place, int level) {
    FaultTree.TreeGate gate = tree.gates().get(name);
    if (gate == null) {
      return event(name, parent, place);
    }
    boolean open =
        level < DEEPEST && folding.isOpen(foldKey(outer.key(), name), level) && expanded.add(name);
    String rule =
        gate.connective() == FaultTree.Connective.ATLEAST
            ? gate.least() + " of " + gate.inputs().size()
            : open ? "" : gate.connective().word() + " of " + gate.inputs().size();
    String key =
        open || !expanded.contains(name) ? foldKey(outer.key(), name) : placeKey(parent, place);
    Drawing head =
        head(
            Glyph.Role.GATE,
            new Glyph.Origin(key, system.id(), place, name, parent, ""),
            rule.isEmpty() ? gate.label() : rule,
            open ? GateSymbol.of(gate.connective()) : GateSymbol.transfer());
    if (!open || gate.inputs().isEmpty()) {
      return head;
    }
    Drawing whole = new Drawing();
    Drawing below = new Drawing();
    int rail = head.height() + STEM;
    IntSummaryStatistics centres = new IntSummaryStatistics();
    for (Drawing input : inputs(name, gate.inputs(), level + 1)) {
      int left = centres.getCount() == 0 ? 0 : below.width() + SPACING;
      int centre = left + input.glyphs().get(0).x() + Drawing.BLOCK_WIDTH / 2;
      below.add(input, left, rail + 2 * STEM).wire(centre, rail, centre, rail + 2 * STEM);
      centres.accept(centre);
    }
    int middle = (centres.getMin() + centres.getMax()) / 2;
    return whole
        .add(head, middle - Drawing.BLOCK_WIDTH / 2, 0)
        .add(below, 0, 0)
        .wire(middle, head.height(), middle, rail)
        .wire(centres.getMin(), rail, centres.getMax(), rail);
  }

  private Drawing event(String name, String parent, int place) {
    Spec found = parts.get(name);
    Optional<Spec> part = found == null ? Optional.empty() : Optional.of(found);
    FaultTree.BasicEvent event = tree.events().get(name);
    Optional<EventLaw> law = event == null || part.isPresent() ? Optional.empty() : event.law();
    String unit =
        part.flatMap(bound -> bound.attribute("tag"))
            .orElse(new UnitName(name, 0, false).in(outer.unit(), 0));
    return head(
        Glyph.Role.EVENT,
        new Glyph.Origin(placeKey(parent, place), system.id(), place, name, parent, unit),
        part.map(bound -> layout.label(bound.attribute("subject").orElse("?")))
            .orElse(law.map(TreeLayout::describe).orElse("undefined")),
        law.filter(EventLaw.House.class::isInstance).isPresent()
            ? GateSymbol.house()
            : GateSymbol.basicEvent());
  }

  private String placeKey(String gate, int place) {
    return foldKey(outer.key(), gate) + "/" + place;
  }

  private static String describe(EventLaw law) {
    if (law instanceof EventLaw.Timed timed) {
      return timed.shape() == 1 ? "rate " + Digits.of(1 / timed.scale()) : "Weibull";
    }
    return law instanceof EventLaw.Constant constant
        ? Digits.of(constant.chance())
        : String.valueOf(((EventLaw.House) law).happened());
  }

  private static Drawing head(Glyph.Role role, Glyph.Origin origin, String detail, Drawing symbol) {
    int middle = Drawing.BLOCK_WIDTH / 2;
    int top = Drawing.BLOCK_HEIGHT + STEM;
    return Drawing.block(role, origin, origin.name(), detail)
        .wire(middle, Drawing.BLOCK_HEIGHT, middle, top)
        .add(symbol, middle, top);
  }
}
