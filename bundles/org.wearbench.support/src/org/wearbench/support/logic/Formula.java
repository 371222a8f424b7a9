package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;

/**
 * A Boolean function of numbered variables, as a graph of threshold gates. A literal is twice the
 * number of a node, plus 1 if it is negated. Each node comes after its inputs, and an "or" is a
 * negated "and" of negations. Immutable.
 */
public final class Formula {
  /** The literal that never holds. */
  public static final int FALSE = 0;

  /** The literal that always holds. */
  public static final int TRUE = 1;

  /** The most inputs that the gates of one formula may have together. */
  public static final int MOST_INPUTS = 3_000_000;

  /** A gate that needs {@code number} of its inputs or, without inputs, that variable. */
  private record Vertex(int number, int[] inputs) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Vertex vertex
          && number == vertex.number
          && Arrays.equals(inputs, vertex.inputs);
    }

    @Override
    public int hashCode() {
      int hash = number;
      for (int input : inputs) {
        hash = (hash + input) * 0x9E3779B1;
      }
      return hash;
    }
  }

  private final List<Vertex> nodes;
  private final int top;

  private Formula(List<Vertex> nodes, int top) {
    this.nodes = nodes;
    this.top = top;
  }

  /** The negation of a literal. */
  public static int not(int literal) {
    return literal ^ 1;
  }

  /** The node of a literal. Node 0 is the constant. */
  public static int node(int literal) {
    return literal >> 1;
  }

  /** Whether a literal negates its node. */
  public static boolean negated(int literal) {
    return (literal & 1) == 1;
  }

  /** The negation of each literal. */
  public static int[] negations(int... literals) {
    int[] negations = literals.clone();
    for (int i = 0; i < negations.length; i++) {
      negations[i] ^= 1;
    }
    return negations;
  }

  /** The literal that stands for the whole. */
  public int top() {
    return top;
  }

  /** The number of nodes, all of which but the constant lie under the top. */
  public int size() {
    return nodes.size();
  }

  /** The literals that feed a node; none for a variable. Do not change the array. */
  public int[] inputs(int node) {
    return nodes.get(node).inputs();
  }

  /** Whether a node is a gate. */
  public boolean isGate(int node) {
    return inputs(node).length > 0;
  }

  /** How many inputs of a gate must hold. */
  public int least(int gate) {
    return nodes.get(gate).number();
  }

  /** The variable of a node that is neither a gate nor the constant. */
  public int variable(int node) {
    return nodes.get(node).number();
  }

  /** The variables that occur. */
  public IntStream variables() {
    return IntStream.range(1, size()).filter(node -> !isGate(node)).map(this::variable);
  }

  boolean isAnd(int node) {
    return isGate(node) && least(node) == inputs(node).length;
  }

  /** How many gates each node feeds. */
  int[] parents() {
    int[] parents = new int[size()];
    for (Vertex vertex : nodes) {
      for (int input : vertex.inputs()) {
        parents[node(input)]++;
      }
    }
    return parents;
  }

  /** Whether any variable stands under an odd number of negations. */
  public boolean hasNegations() {
    boolean[] reached = new boolean[2 * size()];
    reached[top] = true;
    for (int literal = reached.length - 1; literal > TRUE; literal--) {
      if (reached[literal]) {
        if (negated(literal) && !isGate(node(literal))) {
          return true;
        }
        for (int input : inputs(node(literal))) {
          reached[input ^ literal & 1] = true;
        }
      }
    }
    return false;
  }

  /** Whether it holds when just these variables do. */
  public boolean holds(IntPredicate variables) {
    boolean[] values = new boolean[size()];
    for (int node = 1; node < size(); node++) {
      int holding = 0;
      for (int input : inputs(node)) {
        holding += values[node(input)] != negated(input) ? 1 : 0;
      }
      values[node] = isGate(node) ? holding >= least(node) : variables.test(variable(node));
    }
    return values[node(top)] != negated(top);
  }

  /** Writes it into another formula, with a literal in place of each variable. */
  public int write(Builder target, IntUnaryOperator literalOfVariable) {
    int[] written = new int[size()];
    for (int node = 1; node < size(); node++) {
      written[node] =
          isGate(node)
              ? target.atLeast(least(node), translated(inputs(node), written))
              : literalOfVariable.applyAsInt(variable(node));
    }
    return translated(top, written);
  }

  static int translated(int literal, int[] literalOfNode) {
    return literalOfNode[node(literal)] ^ literal & 1;
  }

  static int[] translated(int[] literals, int[] literalOfNode) {
    int[] result = new int[literals.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = translated(literals[i], literalOfNode);
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && top == formula.top && nodes.equals(formula.nodes);
  }

  @Override
  public int hashCode() {
    return nodes.hashCode() + top;
  }

  /** Collects gates. It folds constants and repeated inputs, and makes equal gates one. */
  public static final class Builder {
    private final List<Vertex> nodes = new ArrayList<>(List.of(new Vertex(-1, new int[0])));
    private final Map<Vertex, Integer> literals = new HashMap<>();
    private long inputCount;

    /** The literal of a variable, counted from 0. */
    public int variable(int number) {
      return add(number, new int[0]);
    }

    /** The literal that holds when all of these do. */
    public int and(int... inputs) {
      Set<Integer> kept = new LinkedHashSet<>();
      for (int input : inputs) {
        if (input == FALSE || kept.contains(not(input))) {
          return FALSE;
        }
        if (input != TRUE) {
          kept.add(input);
        }
      }
      int[] distinct = new int[kept.size()];
      int count = 0;
      for (int input : kept) {
        distinct[count++] = input;
      }
      return count == 0 ? TRUE : count == 1 ? distinct[0] : add(count, distinct);
    }

    /** The literal that holds when any of these does. */
    public int or(int... inputs) {
      return not(and(negations(inputs)));
    }

    /** The literal that holds when an odd number of these do. */
    public int xor(int... inputs) {
      int odd = FALSE;
      for (int input : inputs) {
        odd = or(and(odd, not(input)), and(not(odd), input));
      }
      return odd;
    }

    /** The literal that holds when so many of these do. One listed twice counts twice. */
    public int atLeast(int least, int... inputs) {
      if (least == inputs.length) {
        return and(inputs);
      }
      int[] open = Arrays.stream(inputs).filter(input -> input > TRUE).toArray();
      int needed = least - (int) Arrays.stream(inputs).filter(input -> input == TRUE).count();
      if (needed <= 0 || needed > open.length) {
        return needed <= 0 ? TRUE : FALSE;
      }
      if (needed == 1 || needed == open.length) {
        return needed == 1 ? or(open) : and(open);
      }
      return Arrays.stream(open).map(Formula::node).distinct().count() == open.length
          ? add(needed, open)
          : threshold(needed, open, this::and);
    }

    /** The formula of a literal, without the nodes that it does not need. */
    public Formula build(int top) {
      boolean[] needed = new boolean[nodes.size()];
      needed[node(top)] = true;
      for (int node = node(top); node > 0; node--) {
        for (int input : nodes.get(node).inputs()) {
          needed[node(input)] |= needed[node];
        }
      }
      List<Vertex> kept = new ArrayList<>(nodes.subList(0, 1));
      int[] renamed = new int[needed.length];
      IntPredicate gate = node -> nodes.get(node).inputs().length > 0;
      // Variables come first, in order, so that equal formulas do not differ by when each was met.
      int[] order =
          IntStream.concat(
                  IntStream.range(1, needed.length)
                      .filter(node -> needed[node] && !gate.test(node))
                      .boxed()
                      .sorted(Comparator.comparingInt(node -> nodes.get(node).number()))
                      .mapToInt(Integer::intValue),
                  IntStream.range(1, needed.length).filter(node -> needed[node] && gate.test(node)))
              .toArray();
      for (int node : order) {
        renamed[node] = 2 * kept.size();
        Vertex vertex = nodes.get(node);
        kept.add(new Vertex(vertex.number(), translated(vertex.inputs(), renamed)));
      }
      return new Formula(kept, translated(top, renamed));
    }

    private int add(int number, int[] inputs) {
      // A vote takes as many steps as its count of the inputs has states.
      inputCount += inputs.length == 0 ? 0 : (long) number * (inputs.length - number + 1);
      if (inputCount > MOST_INPUTS) {
        throw new Problem(
            "Its logic needs more than the limit of "
                + Digits.of(MOST_INPUTS)
                + " inputs to gates. Split it into systems that share nothing.");
      }
      int[] sorted = inputs.clone();
      Arrays.sort(sorted);
      Integer known = literals.putIfAbsent(new Vertex(number, sorted), 2 * nodes.size());
      if (known != null) {
        return known;
      }
      nodes.add(new Vertex(number, inputs));
      return 2 * (nodes.size() - 1);
    }
  }

  /** "At least so many of these", from conjunctions alone, by counting from the last input. */
  static int threshold(int least, int[] inputs, IntBinaryOperator and) {
    int[] reached = new int[least + 1];
    reached[0] = TRUE;
    for (int i = inputs.length - 1; i >= 0; i--) {
      for (int count = Math.min(least, inputs.length - i);
          count >= Math.max(1, least - i);
          count--) {
        reached[count] =
            not(
                and.applyAsInt(
                    not(and.applyAsInt(inputs[i], reached[count - 1])), not(reached[count])));
      }
    }
    return reached[least];
  }
}
