package org.wearbench.support.faulttree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.support.logic.Formula;

/** The formula of a sound fault tree, over the basic events under its top gate. */
public final class TreeLogic {
  private static final int MOST_LISTED = 8;

  private final FaultTree tree;
  private final Set<String> bound;
  private final Formula.Builder builder = new Formula.Builder();
  private final Map<String, Integer> literals = new HashMap<>();
  private final List<String> events = new ArrayList<>();
  private final String top;
  private final Formula formula;

  /**
   * Checks a tree and writes its formula.
   *
   * @param chosen the top gate; left out, the only one that feeds no other
   * @param bound the events that components stand for
   * @throws Problem for a loop, an undefined event, or a gate with the wrong inputs
   */
  public TreeLogic(FaultTree tree, Optional<String> chosen, Set<String> bound) {
    this.tree = tree;
    this.bound = bound;
    Set<String> checked = new HashSet<>();
    tree.gates().values().forEach(gate -> walk(gate, checked, this::check));
    top = chosen.orElseGet(this::onlyRoot);
    FaultTree.TreeGate root = tree.gates().get(top);
    if (root == null) {
      throw new Problem(
          "top", "It has no gate \"" + top + "\". " + Names.suggest(top, tree.roots()));
    }
    walk(root, new HashSet<>(), gate -> literals.put(gate.name(), write(gate)));
    formula = builder.build(literal(top));
  }

  /** The name of the top gate. */
  public String top() {
    return top;
  }

  /** The formula. Its variables are the places in {@link #events}. */
  public Formula formula() {
    return formula;
  }

  /** The basic events under the top gate. */
  public List<String> events() {
    return events;
  }

  private String onlyRoot() {
    List<String> roots = tree.roots();
    if (roots.isEmpty()) {
      throw new Problem(
          "source", "It has no gates. Give an Open-PSA file as its source, or add a <gate>.");
    }
    if (roots.size() > 1) {
      throw new Problem(
          "top",
          roots.size()
              + " gates feed no other: "
              + listed(roots, ", ")
              + ". Choose one with the parameter top.");
    }
    return roots.get(0);
  }

  /** Visits each gate after its inputs. A chain of gates may be far deeper than the stack. */
  private void walk(FaultTree.TreeGate from, Set<String> done, Consumer<FaultTree.TreeGate> visit) {
    Deque<FaultTree.TreeGate> path = new ArrayDeque<>();
    Map<String, Iterator<String>> open = new HashMap<>();
    if (!done.contains(from.name())) {
      path.add(from);
    }
    while (!path.isEmpty()) {
      FaultTree.TreeGate gate = path.getLast();
      Iterator<String> inputs = open.computeIfAbsent(gate.name(), key -> gate.inputs().iterator());
      if (inputs.hasNext()) {
        FaultTree.TreeGate input = tree.gates().get(inputs.next());
        if (input != null && !done.contains(input.name())) {
          if (open.containsKey(input.name())) {
            throw loop(path, input);
          }
          path.add(input);
        }
      } else {
        visit.accept(path.removeLast());
        done.add(gate.name());
      }
    }
  }

  private Problem loop(Deque<FaultTree.TreeGate> path, FaultTree.TreeGate again) {
    List<String> names =
        path.stream().dropWhile(gate -> gate != again).map(FaultTree.TreeGate::name).toList();
    return tree.problem(
        path.getLast().line(),
        "The gates make a loop: "
            + listed(names, " → ")
            + " → "
            + again.name()
            + ". Remove one of these inputs.");
  }

  private void check(FaultTree.TreeGate gate) {
    int count = gate.inputs().size();
    String subject = "The gate \"" + gate.name() + "\" ";
    if (count == 0) {
      throw tree.problem(gate.line(), subject + "has no inputs. Give it some, or remove it.");
    }
    if (gate.connective() == FaultTree.Connective.NOT && count > 1) {
      throw tree.problem(
          gate.line(),
          subject + "is a \"not\" with " + count + " inputs. Keep one, or use \"nor\".");
    }
    if (gate.connective() == FaultTree.Connective.ATLEAST
        && (gate.least() < 1 || gate.least() > count)) {
      throw tree.problem(
          gate.line(), subject + "needs a min between 1 and its " + count + " inputs. Give one.");
    }
    for (String input : gate.inputs()) {
      if (!tree.gates().containsKey(input) && !bound.contains(input) && law(input).isEmpty()) {
        FaultTree.BasicEvent bare = tree.events().get(input);
        throw bare == null
            ? tree.problem(
                gate.line(),
                subject
                    + "uses the event \""
                    + input
                    + "\", which is undefined. Define it, bind a <part> to it, or correct its name.")
            : tree.problem(
                bare.line(),
                "The chance of the event \""
                    + input
                    + "\" is undefined. Give it one, or bind a <part> to it.");
      }
    }
  }

  private Optional<EventLaw> law(String name) {
    FaultTree.BasicEvent event = tree.events().get(name);
    return event == null ? Optional.empty() : event.law();
  }

  private int write(FaultTree.TreeGate gate) {
    int[] inputs = gate.inputs().stream().mapToInt(this::literal).toArray();
    return switch (gate.connective()) {
      case AND -> builder.and(inputs);
      case OR -> builder.or(inputs);
      case ATLEAST -> builder.atLeast(gate.least(), inputs);
      case XOR -> builder.xor(inputs);
      case NAND -> Formula.not(builder.and(inputs));
      case NOT, NOR -> Formula.not(builder.or(inputs));
    };
  }

  private int literal(String name) {
    return literals.computeIfAbsent(
        name,
        key -> {
          if (!bound.contains(name) && law(name).orElseThrow() instanceof EventLaw.House house) {
            return house.happened() ? Formula.TRUE : Formula.FALSE;
          }
          events.add(name);
          return builder.variable(events.size() - 1);
        });
  }

  private static String listed(List<String> names, String separator) {
    return String.join(separator, names.subList(0, Math.min(MOST_LISTED, names.size())))
        + (names.size() > MOST_LISTED ? separator + "…" : "");
  }
}
