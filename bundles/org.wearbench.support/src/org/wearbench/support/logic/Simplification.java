package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.core.Run;

/** Rewrites a formula into an equal one whose decision diagram is quicker to build. */
final class Simplification {
  /** Each round is linear, and the later ones seldom find anything. */
  private static final int MOST_ROUNDS = 6;

  private Simplification() {}

  static Formula of(Formula written, Run run) {
    Formula formula = merged(written);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      run.checkCancelled();
      Formula next = merged(factored(formula));
      if (next.equals(formula)) {
        break;
      }
      formula = next;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      run.checkCancelled();
      Formula next = grouped(formula);
      if (next.size() == formula.size()) {
        break;
      }
      formula = next;
    }
    return formula;
  }

  /** Takes each conjunction that only feeds another into that one. */
  private static Formula merged(Formula formula) {
    int[] parents = formula.parents();
    boolean[] absorbed = new boolean[formula.size()];
    for (int node = 1; node < formula.size(); node++) {
      for (int input : formula.inputs(node)) {
        int inner = Formula.node(input);
        absorbed[inner] =
            parents[inner] == 1
                && formula.isAnd(node)
                && formula.isAnd(inner)
                && !Formula.negated(input);
      }
    }
    return rewritten(
        formula,
        (target, node, written) -> {
          if (absorbed[node]) {
            return Formula.TRUE;
          }
          IntStream.Builder inputs = IntStream.builder();
          collect(formula, node, absorbed, inputs);
          return target.and(Formula.translated(inputs.build().toArray(), written));
        });
  }

  private static void collect(
      Formula formula, int node, boolean[] absorbed, IntStream.Builder inputs) {
    for (int input : formula.inputs(node)) {
      if (absorbed[Formula.node(input)]) {
        collect(formula, Formula.node(input), absorbed, inputs);
      } else {
        inputs.add(input);
      }
    }
  }

  /** Turns ca + cb into c(a + b), and likewise for the dual. */
  private static Formula factored(Formula formula) {
    int[] parents = formula.parents();
    return rewritten(
        formula,
        (target, node, written) -> {
          int[] inputs = formula.inputs(node);
          Map<Integer, List<Integer>> holders = new LinkedHashMap<>();
          for (int i = 0; i < inputs.length; i++) {
            int term = Formula.node(inputs[i]);
            if (Formula.negated(inputs[i]) && formula.isAnd(term) && parents[term] == 1) {
              for (int factor : formula.inputs(term)) {
                holders.computeIfAbsent(factor, key -> new ArrayList<>()).add(i);
              }
            }
          }
          int[] result = Formula.translated(inputs, written);
          List<Integer> terms = List.of();
          for (List<Integer> sharing : holders.values()) {
            terms = sharing.size() > terms.size() ? sharing : terms;
          }
          if (terms.size() > 1) {
            Set<Integer> common = new LinkedHashSet<>();
            for (Map.Entry<Integer, List<Integer>> entry : holders.entrySet()) {
              if (entry.getValue().equals(terms)) {
                common.add(entry.getKey());
              }
            }
            int[] rests = new int[terms.size()];
            for (int i = 0; i < rests.length; i++) {
              int[] rest =
                  Arrays.stream(formula.inputs(Formula.node(inputs[terms.get(i)])))
                      .filter(factor -> !common.contains(factor))
                      .toArray();
              rests[i] = target.and(Formula.translated(rest, written));
              result[terms.get(i)] = Formula.TRUE;
            }
            int shared = target.and(Formula.translated(array(common), written));
            result[terms.get(0)] = Formula.not(target.and(shared, target.or(rests)));
          }
          return target.and(result);
        });
  }

  /** Joins the modules that always stand together in conjunctions into one. */
  private static Formula grouped(Formula formula) {
    boolean[] modules = Modules.of(formula);
    List<List<Integer>> places = new ArrayList<>();
    int[] firstUse = new int[formula.size()];
    boolean[] voted = new boolean[formula.size()];
    for (int node = 0; node < formula.size(); node++) {
      places.add(new ArrayList<>());
      for (int input : formula.inputs(node)) {
        int inner = Formula.node(input);
        firstUse[inner] = firstUse[inner] == 0 ? input : firstUse[inner];
        voted[inner] |= !formula.isAnd(node) || firstUse[inner] != input;
        places.get(inner).add(node);
      }
    }
    Map<List<Integer>, List<Integer>> groups = new HashMap<>();
    List<List<Integer>> groupOf = new ArrayList<>();
    for (int node = 0; node < formula.size(); node++) {
      List<Integer> group =
          modules[node] && !voted[node]
              ? groups.computeIfAbsent(places.get(node), key -> new ArrayList<>())
              : new ArrayList<>();
      group.add(firstUse[node]);
      groupOf.add(group);
    }
    return rewritten(
        formula,
        (target, node, written) -> {
          int[] inputs = formula.inputs(node).clone();
          for (int i = 0; i < inputs.length; i++) {
            List<Integer> group = groupOf.get(Formula.node(inputs[i]));
            inputs[i] =
                group.size() == 1
                    ? Formula.translated(inputs[i], written)
                    : group.get(0) == inputs[i]
                        ? target.and(Formula.translated(array(group), written))
                        : Formula.TRUE;
          }
          return target.and(inputs);
        });
  }

  private static int[] array(Collection<Integer> literals) {
    return literals.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Writes a conjunction anew, given the new literal of each earlier node. */
  private interface Rewrite {
    int apply(Formula.Builder target, int node, int[] written);
  }

  private static Formula rewritten(Formula formula, Rewrite conjunction) {
    Formula.Builder target = new Formula.Builder();
    int[] written = new int[formula.size()];
    for (int node = 1; node < formula.size(); node++) {
      if (!formula.isGate(node)) {
        written[node] = target.variable(formula.variable(node));
      } else if (formula.isAnd(node)) {
        written[node] = conjunction.apply(target, node, written);
      } else {
        written[node] =
            target.atLeast(formula.least(node), Formula.translated(formula.inputs(node), written));
      }
    }
    return target.build(Formula.translated(formula.top(), written));
  }
}
