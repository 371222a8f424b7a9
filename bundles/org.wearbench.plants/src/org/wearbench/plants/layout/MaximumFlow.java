package org.wearbench.plants.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wearbench.core.subject.StructureKind;

/**
 * The most that a network carries from "in" to "out", by shortest augmenting paths (Edmonds and
 * Karp 1972).
 */
final class MaximumFlow {
  private static final int SOURCE = 0;
  private static final int SINK = 1;

  /** The part in position p is the arc 2p, and its reverse is the arc 2p + 1. */
  private final int[] head;

  private final int[] nextArc;
  private final int[] firstArc;
  private final double[] room;
  private final int[] cameBy;
  private final int[] queue;
  private final boolean directed;

  MaximumFlow(List<StructureKind.Member> parts, boolean directed) {
    this.directed = directed;
    Map<String, Integer> nodes = new HashMap<>(Map.of("in", SOURCE, "out", SINK));
    head = new int[2 * parts.size()];
    for (int arc = 0; arc < head.length; arc++) {
      String name = parts.get(arc / 2).attributes().text(arc % 2 == 0 ? "to" : "from");
      head[arc] = nodes.computeIfAbsent(name, key -> nodes.size());
    }
    nextArc = new int[head.length];
    firstArc = new int[nodes.size()];
    Arrays.fill(firstArc, -1);
    for (int arc = 0; arc < head.length; arc++) {
      nextArc[arc] = firstArc[head[arc ^ 1]];
      firstArc[head[arc ^ 1]] = arc;
    }
    room = new double[head.length];
    cameBy = new int[nodes.size()];
    queue = new int[nodes.size()];
  }

  /** The flow through parts of these finite capacities, which need be right only up to a demand. */
  double of(double[] capacities, double demand) {
    for (int arc = 0; arc < room.length; arc++) {
      room[arc] = directed && arc % 2 == 1 ? 0 : capacities[arc / 2];
    }
    double total = 0;
    while (total < demand && findPath()) {
      double more = Double.POSITIVE_INFINITY;
      for (int node = SINK; node != SOURCE; node = head[cameBy[node] ^ 1]) {
        more = Math.min(more, room[cameBy[node]]);
      }
      for (int node = SINK; node != SOURCE; node = head[cameBy[node] ^ 1]) {
        room[cameBy[node]] -= more;
        room[cameBy[node] ^ 1] += more;
      }
      total += more;
    }
    return total;
  }

  private boolean findPath() {
    Arrays.fill(cameBy, -1);
    queue[0] = SOURCE;
    int queued = 1;
    for (int i = 0; i < queued && cameBy[SINK] < 0; i++) {
      for (int arc = firstArc[queue[i]]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] > 0 && head[arc] != SOURCE && cameBy[head[arc]] < 0) {
          cameBy[head[arc]] = arc;
          queue[queued++] = head[arc];
        }
      }
    }
    return cameBy[SINK] >= 0;
  }
}
