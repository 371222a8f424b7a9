package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.support.work.BoundedCache;

/**
 * A formula as binary decision diagrams, one for each independent module (Rauzy 1993). A variable
 * holds when its unit is down, and the formula when the system is. Immutable.
 */
public final class DecisionDiagram {
  /** The most nodes in memory at once. They take about 500 MB. */
  public static final int MOST_NODES = 1 << 24;

  /** The chances that a formula holds and that it does not, each to full precision. */
  public record Chances(double down, double up) {}

  /**
   * How a variable bears on the formula.
   *
   * @param birnbaum the difference of the other two, without their cancellation
   * @param ifDown the chance of the formula when the variable holds
   * @param ifUp that when it does not
   */
  public record Influence(double birnbaum, double ifDown, double ifUp) {}

  /** Intervals and sweeps assemble one structure many times over, with other chances. */
  private static final BoundedCache<Formula, DecisionDiagram> RECENT = new BoundedCache<>(16);

  private static final int PLAIN = 2;

  /** Each after those inside it. */
  private final List<ModuleDiagram> modules = new ArrayList<>();

  /** The variable in each slot, or -1. Slot 0 never holds. */
  private final int[] variables;

  private final int top;
  private final boolean monotone;

  private DecisionDiagram(Formula written, Run run) {
    Formula formula = Simplification.of(written, run);
    monotone = !formula.hasNegations();
    boolean[] independent = Modules.of(formula);
    variables = new int[formula.size()];
    Arrays.fill(variables, -1);
    int[] literals = new int[formula.size()];
    int room = MOST_NODES;
    for (int node = 1; node < formula.size(); node++) {
      if (!formula.isGate(node)) {
        variables[node] = formula.variable(node);
        literals[node] = PLAIN;
      } else if (independent[node]) {
        run.checkCancelled();
        ModuleCompilation built =
            OrderRace.winner(new ModuleGraph(formula, independent, node), literals, room, run);
        literals[node] = built.root() <= Formula.TRUE ? built.root() : PLAIN | built.root() & 1;
        if (literals[node] >= PLAIN) {
          modules.add(ModuleDiagram.of(node, built));
          room -= modules.get(modules.size() - 1).root();
        }
      }
    }
    int root = Formula.node(formula.top());
    top = (literals[root] >= PLAIN ? 2 * root : 0) | (literals[root] ^ formula.top()) & 1;
  }

  /**
   * The diagram of a formula.
   *
   * @throws Problem if it needs more than {@link #MOST_NODES}
   */
  public static DecisionDiagram of(Formula formula, Run run) {
    return RECENT.get(
        formula, () -> DeepStack.call(formula.size(), () -> new DecisionDiagram(formula, run)));
  }

  static Problem tooLarge() {
    return new Problem(
        "It is too large to solve exactly: its decision diagram passes the limit of "
            + Digits.of(MOST_NODES)
            + " nodes, or twice as many steps. Compute its branches one by one, or join events that always occur together"
            + " into one.");
  }

  /** The number of nodes, to which the time of an evaluation is proportional. */
  public int size() {
    return modules.stream().mapToInt(ModuleDiagram::root).sum();
  }

  /** The exact chances, for independent variables that hold, and do not, with these. */
  public Chances chances(double[] down, double[] up) {
    double[] holds = bySlot(down, 0);
    double[] fails = bySlot(up, 1);
    modules.forEach(module -> module.chances(holds, fails));
    int slot = Formula.node(top);
    return Formula.negated(top)
        ? new Chances(fails[slot], holds[slot])
        : new Chances(holds[slot], fails[slot]);
  }

  /** Whether the formula holds when just these variables do. */
  public boolean holds(boolean[] down) {
    boolean[] values = new boolean[variables.length];
    for (int slot = 1; slot < values.length; slot++) {
      values[slot] = variables[slot] >= 0 && down[variables[slot]];
    }
    for (ModuleDiagram module : modules) {
      values[module.slot()] = module.holds(values);
    }
    return values[Formula.node(top)] != Formula.negated(top);
  }

  /** When a formula without negations first holds, if its variables do from these times on. */
  public double firstTime(double[] times) {
    double[] first = bySlot(times, Double.POSITIVE_INFINITY);
    for (ModuleDiagram module : modules) {
      first[module.slot()] = module.firstTime(first);
    }
    return Formula.negated(top) ? 0 : first[Formula.node(top)];
  }

  /** The influence of each variable, by the chain rule through the modules. */
  public List<Influence> influences(double[] down, double[] up) {
    double[] holds = bySlot(down, 0);
    double[] fails = bySlot(up, 1);
    List<List<ModuleDiagram.Conditional>> conditionals = new ArrayList<>();
    modules.forEach(module -> conditionals.add(module.conditionals(holds, fails)));
    boolean negated = Formula.negated(top);
    double whole = (negated ? fails : holds)[Formula.node(top)];
    Influence none = new Influence(0, whole, whole);
    Influence[] bySlot = new Influence[variables.length];
    Arrays.fill(bySlot, none);
    bySlot[Formula.node(top)] = negated ? new Influence(-1, 0, 1) : new Influence(1, 1, 0);
    for (int i = modules.size() - 1; i >= 0; i--) {
      Influence outer = bySlot[modules.get(i).slot()];
      int[] leaves = modules.get(i).leaves();
      for (int level = 0; level < leaves.length; level++) {
        ModuleDiagram.Conditional inner = conditionals.get(i).get(level);
        bySlot[leaves[level]] =
            new Influence(
                outer.birnbaum() * inner.birnbaum(),
                mixed(outer, inner.given()),
                mixed(outer, inner.without()));
      }
    }
    List<Influence> influences = new ArrayList<>(Collections.nCopies(down.length, none));
    for (int slot = 1; slot < variables.length; slot++) {
      if (variables[slot] >= 0) {
        influences.set(variables[slot], bySlot[slot]);
      }
    }
    return influences;
  }

  /**
   * Its minimal cut sets.
   *
   * @throws Problem if they need more than {@link #MOST_NODES}
   */
  public CutSets cutSets(Run run) {
    return DeepStack.call(
        variables.length, () -> new CutSets(modules, variables, top, monotone, run));
  }

  private static double mixed(Influence outer, Chances module) {
    return outer.ifDown() * module.down() + outer.ifUp() * module.up();
  }

  private double[] bySlot(double[] values, double otherwise) {
    double[] slots = new double[variables.length];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = variables[slot] < 0 ? otherwise : values[variables[slot]];
    }
    return slots;
  }
}
