package org.wearbench.engine.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Lays out a network as bus bars. Its nodes stand in a row, by their distance from "in", and each
 * link takes the free lane nearest to that row in which it crosses the fewest others.
 */
final class NetworkLayout {
  private static final int NODE_WIDTH = 40;
  private static final int NODE_HEIGHT = 22;
  private static final int GAP = Drawing.GAP;
  private static final int ARROW = 5;

  private record Span(Drawing drawing, int from, int to, int lane) {
    int left() {
      return Math.min(from, to);
    }

    int right() {
      return Math.max(from, to);
    }
  }

  private final String system;
  private final String key;
  private final boolean arrows;
  private final List<Span> spans = new ArrayList<>();

  NetworkLayout(String system, String key, boolean arrows) {
    this.system = system;
    this.key = key;
    this.arrows = arrows;
  }

  Drawing draw(List<SystemLayout.Member> links) {
    List<String> nodes = nodes(links);
    links.stream()
        .map(
            link -> new Span(link.drawing(), nodes.indexOf(from(link)), nodes.indexOf(to(link)), 0))
        .sorted(Comparator.comparingInt(span -> span.right() - span.left()))
        .forEach(this::place);
    int[] xs = new int[nodes.size() + 1];
    xs[0] = NODE_WIDTH / 2;
    for (int node = 0; node < nodes.size(); node++) {
      int left = node;
      xs[node + 1] =
          xs[node] + NODE_WIDTH + 2 * GAP + most(span -> span.left() == left, Drawing::width);
    }
    Map<Integer, Integer> ys = new HashMap<>();
    int bottom = 0;
    for (int lane :
        IntStream.concat(IntStream.of(0), spans.stream().mapToInt(Span::lane))
            .distinct()
            .sorted()
            .toArray()) {
      int y = bottom + Math.max(NODE_HEIGHT / 2, most(span -> span.lane() == lane, Drawing::axis));
      ys.put(lane, y);
      bottom = y + GAP + most(span -> span.lane() == lane, each -> each.height() - each.axis());
    }
    int middle = ys.getOrDefault(0, 0);
    Drawing drawing = new Drawing().withAxis(middle);
    for (Span span : spans) {
      int y = ys.getOrDefault(span.lane(), 0);
      int start = xs[span.left()] + NODE_WIDTH / 2 + GAP;
      int end = start + span.drawing().width();
      drawing
          .add(span.drawing(), start, y - span.drawing().axis())
          .wire(xs[span.left()], middle, xs[span.left()], y, start, y)
          .wire(end, y, xs[span.right()], y, xs[span.right()], middle);
      if (arrows) {
        int tip = end + GAP / 2;
        int tail = tip - ARROW * Integer.signum(span.to() - span.from());
        drawing.wire(tail, y - ARROW, tip, y, tail, y + ARROW);
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      String name = nodes.get(node);
      Glyph.Origin origin = new Glyph.Origin(key + "/node " + name, system, -1, name, "", "");
      drawing.add(
          new Glyph(
              Glyph.Role.NODE,
              origin,
              name,
              "",
              xs[node] - NODE_WIDTH / 2,
              middle - NODE_HEIGHT / 2,
              NODE_WIDTH,
              NODE_HEIGHT));
    }
    return drawing;
  }

  private int most(Predicate<Span> among, ToIntFunction<Drawing> measure) {
    return spans.stream().filter(among).map(Span::drawing).mapToInt(measure).max().orElse(0);
  }

  /** The middle lane holds the nodes, so it serves only links between neighbours. */
  private void place(Span link) {
    List<Span> beside =
        spans.stream()
            .filter(
                other ->
                    other.left() < Math.max(link.right(), link.left() + 1)
                        && link.left() < other.right())
            .toList();
    IntSummaryStatistics lanes = beside.stream().mapToInt(Span::lane).summaryStatistics();
    int above = Math.min(0, lanes.getMin()) - 1;
    int below = Math.max(0, lanes.getMax()) + 1;
    int balance =
        beside.stream()
            .filter(other -> other.left() < link.left() || other.right() > link.right())
            .mapToInt(other -> Integer.signum(other.lane()))
            .sum();
    int lane =
        beside.isEmpty() && link.right() - link.left() == 1
            ? 0
            : balance > 0 || balance == 0 && -above <= below ? above : below;
    spans.add(new Span(link.drawing(), link.from(), link.to(), lane));
  }

  private static List<String> nodes(List<SystemLayout.Member> links) {
    Map<String, List<String>> neighbours = new LinkedHashMap<>();
    for (SystemLayout.Member link : links) {
      neighbours.computeIfAbsent(from(link), node -> new ArrayList<>()).add(to(link));
      neighbours.computeIfAbsent(to(link), node -> new ArrayList<>()).add(from(link));
    }
    List<String> nodes = new ArrayList<>(List.of("in"));
    Set<String> seen = new HashSet<>(List.of("in", "out"));
    for (int i = 0; i < nodes.size(); i++) {
      neighbours.getOrDefault(nodes.get(i), List.of()).stream()
          .filter(seen::add)
          .forEach(nodes::add);
    }
    neighbours.keySet().stream().filter(seen::add).forEach(nodes::add);
    nodes.add("out");
    return nodes;
  }

  private static String from(SystemLayout.Member link) {
    return link.part().attribute("from").orElse("in");
  }

  private static String to(SystemLayout.Member link) {
    return link.part().attribute("to").orElse("out");
  }
}
