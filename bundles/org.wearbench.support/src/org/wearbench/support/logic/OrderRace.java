package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  private static final long MOST_STEPS = 2L * DecisionDiagram.MOST_NODES;

  /** Before so many steps, turns are too short to be worth a thread each. */
  private static final long SHARED_FROM = 200_000;

  private enum Outcome {
    COMPLETE,
    UNFINISHED,
    OUT_OF_ROOM
  }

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
      List<ModuleCompilation> due = due();
      int used = rivals.stream().mapToInt(ModuleCompilation::size).sum();
      run.progress(
          "Building the decision diagram",
          Math.max((double) used / mostNodes, (double) spent / MOST_STEPS));
      int room = (mostNodes - used) / due.size();
      long before = steps(due);
      IntFunction<Outcome> turn = i -> turn(due.get(i), room);
      List<Outcome> outcomes =
          before < SHARED_FROM
              ? IntStream.range(0, due.size()).mapToObj(turn).toList()
              : run.parallel(due.size(), i -> DeepStack.call(() -> turn.apply(i)));
      if (outcomes.contains(Outcome.COMPLETE)) {
        return due.get(outcomes.indexOf(Outcome.COMPLETE));
      }
      spent += steps(due) - before;
      boolean outOfRoom = outcomes.contains(Outcome.OUT_OF_ROOM);
      if (spent > MOST_STEPS || outOfRoom && rivals.size() == 1) {
        throw DecisionDiagram.tooLarge();
      }
      if (outOfRoom) {
        rivals.remove(
            Collections.min(rivals, Comparator.comparingInt(ModuleCompilation::progress)));
      }
    }
  }

  /** The orders whose turns come before the next one has had two. They can run side by side. */
  private List<ModuleCompilation> due() {
    List<ModuleCompilation> queue =
        rivals.stream().sorted(Comparator.comparingDouble(this::charge)).toList();
    double most = TURN * charge(queue.get(0));
    return queue.stream().filter(rival -> charge(rival) <= most).toList();
  }

  private static Outcome turn(ModuleCompilation rival, int room) {
    long allowed = (long) (TURN * rival.steps()) + FIRST_STEPS;
    if (rival.advance(rival.size() + room, allowed)) {
      return Outcome.COMPLETE;
    }
    return rival.steps() <= allowed ? Outcome.OUT_OF_ROOM : Outcome.UNFINISHED;
  }

  private static long steps(List<ModuleCompilation> some) {
    return some.stream().mapToLong(ModuleCompilation::steps).sum();
  }

  private double charge(ModuleCompilation one) {
    double best = rivals.stream().mapToDouble(rival -> rival.stepsToPass(one)).min().orElseThrow();
    double lag = one.steps() / (best + 1);
    return one.steps() * Math.max(1, Math.min(GREATEST_HANDICAP, Math.pow(lag, STRICTNESS)));
  }
}
