package org.wearbench.systems.structure.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.Gate;

/**
 * Draws a system as a reliability block diagram. What would not be readable is folded into one
 * block.
 */
final class BlockDiagram {
  private static final int MOST_ACROSS = 9;
  private static final int MOST_DOWN = 10;
  private static final int MOST_MEMBERS = 8;
  private static final int MOST_COPIES = 4;

  /** The letters that fit side by side in all the boxes of a row. */
  private static final int LETTERS_ACROSS = 110;

  /** A lower figure is given room above and below, so that its boxes are not stretched. */
  private static final double LEAST_HEIGHT = 5;

  private static final double WIDTH = 4;
  private static final double HEIGHT = 1;
  private static final double GAP = 0.5;

  /** Draws a figure, given its left edge and the height of the line through it. */
  private interface Pen {
    void draw(double left, double middle);
  }

  private record Figure(double width, double height, Pen pen) {}

  private final List<Layer> lines = new ArrayList<>();
  private final List<Layer> boxes = new ArrayList<>();

  private int letters;

  private BlockDiagram() {}

  static Chart of(SystemBlock system) {
    BlockDiagram diagram = new BlockDiagram();
    Figure figure = diagram.system(system, 0);
    for (int depth = 1; depth < MOST_MEMBERS; depth++) {
      Figure deeper = diagram.system(system, depth);
      if (deeper.width() > MOST_ACROSS * (WIDTH + GAP)
          || deeper.height() > MOST_DOWN * (HEIGHT + GAP)) {
        break;
      }
      figure = deeper;
    }
    diagram.letters = (int) (LETTERS_ACROSS * WIDTH / Math.max(figure.width(), 2 * WIDTH));
    figure.pen().draw(0, 0);
    diagram.reserve(LEAST_HEIGHT / 2);
    diagram.reserve(-LEAST_HEIGHT / 2);
    diagram.line(-GAP, 0, 0, 0);
    diagram.line(figure.width(), 0, figure.width() + GAP, 0);
    return new Chart(
        "diagram",
        "Block diagram",
        Axis.hidden(),
        Axis.hidden(),
        Stream.concat(diagram.lines.stream(), diagram.boxes.stream()).toList());
  }

  private Figure system(SystemBlock system, int depth) {
    List<Figure> members = new ArrayList<>();
    int drawn = 0;
    for (BlockCopies link : system.links()) {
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
                link.block() instanceof SystemBlock inner && depth > 0
                    ? system(inner, depth - 1)
                    : box(kind(link), link.label())));
      }
      drawn += link.count();
    }
    Gate gate = system.gate();
    Figure figure = gate.series() ? row(members) : column(members);
    String caption =
        gate.caption().isEmpty() && !gate.series() && members.size() == 1
            ? "1 of " + system.size()
            : gate.caption();
    return caption.isEmpty()
        ? figure
        : row(
            List.of(
                figure,
                box(gate.ordered() ? "Failures that stop it" : "Parts that must work", caption)));
  }

  private static String kind(BlockCopies link) {
    return link.block() instanceof SystemBlock
        ? "Folded"
        : link.block().recovers() ? "Repairable" : "Not repaired";
  }

  private Figure box(String kind, String label) {
    return new Figure(
        WIDTH,
        HEIGHT,
        (left, middle) ->
            boxes.add(
                new Layer.Box(
                    kind,
                    label.length() > letters ? label.substring(0, letters - 1) + "…" : label,
                    left,
                    left + WIDTH,
                    middle - HEIGHT / 2,
                    middle + HEIGHT / 2)));
  }

  private Figure row(List<Figure> members) {
    return new Figure(
        members.stream().mapToDouble(member -> member.width() + GAP).sum() - GAP,
        members.stream().mapToDouble(Figure::height).max().orElseThrow(),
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

  /** A line of one point draws nothing, but keeps that height in view. */
  private void reserve(double height) {
    lines.add(Layer.line("", new double[1], new double[] {height}));
  }

  private void line(double x1, double y1, double x2, double y2) {
    lines.add(Layer.line("", new double[] {x1, x2}, new double[] {y1, y2}));
  }
}
