package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;

/**
 * Builds a module's diagram in several orders by turns, until one is complete. An order that has
 * fallen behind gets fewer turns. Turns are counted in steps, so the winner never varies.
 */
final class OrderRace {
  private static final int FIRST_STEPS = 4096;

  /** A gate without surprises takes about so many steps. */
  private static final int STEPS_PER_NODE = 8;

  /** The last gates may be the hardest, so an order that lags still gets one turn in so many. */
  private static final double GREATEST_HANDICAP = 8;

  /** The handicap is this power of the lag. */
  private static final int STRICTNESS = 4;

  private static final double TURN = 1.2;

  /** A limit on time, for diagrams whose nodes die as fast as they are made. */
  private static final long MOST_STEPS = 4L * DecisionDiagram.MOST_NODES;

  private final List<ModuleCompilation> rivals = new ArrayList<>();

  private long spent;

  private OrderRace() {}

  /**
   * The first complete diagram.
   *
   * @throws Problem if none fits in the nodes that are left
   */
  static ModuleCompilation winner(ModuleGraph graph, int[] literals, int mostNodes, Run run) {
    OrderRace race = new OrderRace();
    for (VariableOrder order : VariableOrder.values()) {
      int[] leaves = order.leaves(graph);
      if (leaves.length > 0) {
        ModuleCompilation rival = new ModuleCompilation(graph, leaves, literals, run);
        if (rival.advance(mostNodes, FIRST_STEPS + (long) STEPS_PER_NODE * graph.size())) {
          return rival;
        }
        race.rivals.add(rival);
      }
    }
    return race.finish(mostNodes, run);
  }

  private ModuleCompilation finish(int mostNodes, Run run) {
    while (true) {
      ModuleCompilation next = Collections.min(rivals, Comparator.comparingDouble(this::charge));
      int used = rivals.stream().mapToInt(ModuleCompilation::size).sum();
      run.progress("Building the decision diagram", (double) used / mostNodes);
      long before = next.steps();
      long allowed = (long) (TURN * before) + FIRST_STEPS;
      if (next.advance(mostNodes - used + next.size(), allowed)) {
        return next;
      }
      spent += next.steps() - before;
      boolean outOfRoom = next.steps() <= allowed;
      if (spent > MOST_STEPS || outOfRoom && rivals.size() == 1) {
        throw DecisionDiagram.tooLarge();
      }
      if (outOfRoom) {
        rivals.remove(
            Collections.min(rivals, Comparator.comparingInt(ModuleCompilation::progress)));
      }
    }
  }

  private double charge(ModuleCompilation one) {
    double best = rivals.stream().mapToDouble(rival -> rival.stepsToPass(one)).min().orElseThrow();
    double lag = one.steps() / (best + 1);
    return one.steps() * Math.max(1, Math.min(GREATEST_HANDICAP, Math.pow(lag, STRICTNESS)));
  }
}
