package org.wearbench.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

/**
 * Draws a system as a reliability block diagram. What would not be readable is folded into one
 * block.
 */
final class BlockDiagram {
  private static final int MOST_BOXES = 36;
  private static final int MOST_MEMBERS = 8;
  private static final int MOST_COPIES = 4;
  private static final int MOST_LETTERS = 22;
  private static final double WIDTH = 4;
  private static final double HEIGHT = 1;
  private static final double GAP = 0.5;

  /** Draws a figure, given its left edge and the height of the line through it. */
  private interface Pen {
    void draw(double left, double middle);
  }

  private record Figure(double width, double height, int boxes, Pen pen) {}

  private final List<Layer> lines = new ArrayList<>();
  private final List<Layer> boxes = new ArrayList<>();

  private BlockDiagram() {}

  static Chart of(Assembly system) {
    BlockDiagram diagram = new BlockDiagram();
    Figure figure = diagram.system(system, 0);
    for (int depth = 1; depth < MOST_MEMBERS; depth++) {
      Figure deeper = diagram.system(system, depth);
      if (deeper.boxes() > MOST_BOXES) {
        break;
      }
      figure = deeper;
    }
    figure.pen().draw(0, 0);
    diagram.line(-GAP, 0, 0, 0);
    diagram.line(figure.width(), 0, figure.width() + GAP, 0);
    return new Chart(
        "diagram",
        "Block diagram",
        Axis.hidden(),
        Axis.hidden(),
        Stream.concat(diagram.lines.stream(), diagram.boxes.stream()).toList());
  }

  private Figure system(Assembly system, int depth) {
    List<Figure> members = new ArrayList<>();
    int drawn = 0;
    for (Link link : system.links()) {
      if (members.size() >= MOST_MEMBERS - 1 && system.size() - drawn > 1) {
        members.add(box("Folded", "and " + (system.size() - drawn) + " more"));
        break;
      }
      if (link.count() > MOST_COPIES) {
        members.add(box(kind(link), link.count() + " × " + link.label()));
      } else {
        members.addAll(
            Collections.nCopies(
                link.count(),
                link.block() instanceof Assembly inner && depth > 0
                    ? system(inner, depth - 1)
                    : box(kind(link), link.label())));
      }
      drawn += link.count();
    }
    Gate gate = system.gate();
    Figure figure = gate.series() || gate.ordered() ? row(members) : column(members);
    String caption =
        gate.caption().isEmpty() && !gate.series() && members.size() == 1
            ? "1 of " + system.size()
            : gate.caption();
    return caption.isEmpty() ? figure : row(List.of(figure, box("Rule", caption)));
  }

  private static String kind(Link link) {
    return link.block() instanceof Assembly
        ? "Folded"
        : link.block().recovers() ? "Repairable" : "Not repaired";
  }

  private Figure box(String kind, String label) {
    String shown =
        label.length() > MOST_LETTERS ? label.substring(0, MOST_LETTERS - 1) + "…" : label;
    return new Figure(
        WIDTH,
        HEIGHT,
        1,
        (left, middle) ->
            boxes.add(
                new Layer.Box(
                    kind, shown, left, left + WIDTH, middle - HEIGHT / 2, middle + HEIGHT / 2)));
  }

  private Figure row(List<Figure> members) {
    return new Figure(
        members.stream().mapToDouble(member -> member.width() + GAP).sum() - GAP,
        members.stream().mapToDouble(Figure::height).max().orElseThrow(),
        members.stream().mapToInt(Figure::boxes).sum(),
        (left, middle) -> {
          double x = left;
          for (Figure member : members) {
            if (x > left) {
              line(x - GAP, middle, x, middle);
            }
            member.pen().draw(x, middle);
            x += member.width() + GAP;
          }
        });
  }

  private Figure column(List<Figure> members) {
    double width = members.stream().mapToDouble(Figure::width).max().orElseThrow() + 2 * GAP;
    double height = members.stream().mapToDouble(member -> member.height() + GAP).sum() - GAP;
    return new Figure(
        width,
        height,
        members.stream().mapToInt(Figure::boxes).sum(),
        (left, middle) -> {
          double top = middle + height / 2;
          for (Figure member : members) {
            double y = top - member.height() / 2;
            double inset = (width - member.width()) / 2;
            line(left, middle, left, y);
            line(left, y, left + inset, y);
            member.pen().draw(left + inset, y);
            line(left + width - inset, y, left + width, y);
            line(left + width, y, left + width, middle);
            top -= member.height() + GAP;
          }
        });
  }

  private void line(double x1, double y1, double x2, double y2) {
    lines.add(Layer.line("", new double[] {x1, x2}, new double[] {y1, y2}));
  }
}
