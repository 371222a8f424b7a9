package org.wearbench.systems.structure.gates;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.support.logic.Formula;

/**
 * Links between named nodes, which is down when no working links join "in" to "out". The links are
 * decided one by one, and all that matters of those behind is which nodes of the frontier they join
 * (Hardy, Lucet and Limnios 2007).
 */
public final class Network {
  /** A link, at one position of the system. */
  public record Link(String from, String to) {}

  private static final String IN = "in";
  private static final String OUT = "out";
  private static final int MOST_STATES = 500_000;
  private static final int JOINED = -1;
  private static final int CUT = -2;

  /** For each place on the frontier, the places that it reaches. "in" has place 0, "out" 1. */
  private record Frontier(long[] reach) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Frontier frontier && Arrays.equals(reach, frontier.reach);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(reach);
    }
  }

  /** The places of a link's ends, and those still open after it, as bits. */
  private record Step(int position, int from, int to, long open) {}

  private final List<Link> links;
  private final boolean directed;

  /** The nodes that can be reached, numbered outwards from "in". */
  private final Map<String, Integer> ranks = new LinkedHashMap<>(Map.of(IN, 0));

  /**
   * A network.
   *
   * @throws Problem if it is down even when all its links work
   */
  public Network(List<Link> links, boolean directed) {
    this.links = links;
    this.directed = directed;
    Map<String, List<String>> neighbours = neighbours(false);
    spread(IN, neighbours).forEach(node -> ranks.putIfAbsent(node, ranks.size()));
    if (!ranks.containsKey(OUT)) {
      throw new Problem(
          "part",
          "No path leads from the node \"in\" to the node \"out\", even when every part works: it reaches only "
              + ranks.keySet().stream().limit(10).collect(Collectors.joining(", "))
              + ". Add a part, or correct a from or a to.");
    }
  }

  /** The nodes that lead nowhere, or that nothing reaches: most often a misspelt name. */
  public List<String> deadEnds() {
    Set<String> leadOut = spread(OUT, neighbours(true));
    return links.stream()
        .flatMap(link -> Stream.of(link.from(), link.to()))
        .collect(Collectors.groupingBy(node -> node, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(node -> !node.getKey().equals(IN) && !node.getKey().equals(OUT))
        .filter(
            node ->
                node.getValue() == 1
                    || !ranks.containsKey(node.getKey())
                    || !leadOut.contains(node.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * When it is down, as a formula without negations over the positions of the links.
   *
   * @throws Problem if it is too tangled
   */
  public Formula failure(Run run) {
    List<Step> steps = steps();
    int width =
        steps.stream().mapToInt(step -> Math.max(step.from(), step.to()) + 1).reduce(2, Math::max);
    List<int[]> successors = new ArrayList<>();
    Collection<Frontier> states = List.of(new Frontier(new long[width]));
    int total = 0;
    for (Step step : steps) {
      Map<Frontier, Integer> next = new LinkedHashMap<>();
      IntStream.Builder targets = IntStream.builder();
      for (Frontier state : states) {
        run.checkCancelled();
        if (++total > MOST_STATES) {
          throw tooTangled(Digits.of(MOST_STATES) + " states");
        }
        targets.add(number(joined(state.reach(), step), step, next));
        targets.add(number(state.reach().clone(), step, next));
      }
      successors.add(targets.build().toArray());
      states = next.keySet();
    }
    Formula.Builder formula = new Formula.Builder();
    int[] later = new int[0];
    for (int i = steps.size() - 1; i >= 0; i--) {
      int failed = formula.variable(steps.get(i).position());
      int[] targets = successors.get(i);
      int[] literals = new int[targets.length / 2];
      for (int state = 0; state < literals.length; state++) {
        int ifUp = literal(targets[2 * state], later);
        int ifDown = literal(targets[2 * state + 1], later);
        literals[state] = ifUp == ifDown ? ifUp : formula.or(formula.and(failed, ifDown), ifUp);
      }
      later = literals;
    }
    return formula.build(later[0]);
  }

  private static int literal(int target, int[] later) {
    return target == JOINED ? Formula.FALSE : target == CUT ? Formula.TRUE : later[target];
  }

  private long[] joined(long[] before, Step step) {
    long[] reach = before.clone();
    join(reach, step.from(), step.to());
    if (!directed) {
      join(reach, step.to(), step.from());
    }
    return reach;
  }

  private static void join(long[] reach, int from, int to) {
    long gained = reach[to] | 1L << to;
    for (int place = 0; place < reach.length; place++) {
      if (place == from || (reach[place] >> from & 1) == 1) {
        reach[place] |= gained;
      }
    }
  }

  /** Forgets what can no longer matter, so that states with one future become one. */
  private static int number(long[] reach, Step step, Map<Frontier, Integer> numbers) {
    if ((reach[0] & 2) != 0) {
      return JOINED;
    }
    long supplied = reach[0] | 1;
    long draining = 2;
    for (int place = 2; place < reach.length; place++) {
      draining |= (reach[place] >> 1 & 1) << place;
    }
    if ((supplied & step.open()) == 0 || (draining & step.open()) == 0) {
      return CUT;
    }
    reach[0] &= step.open() & ~1L;
    reach[1] = 0;
    for (int place = 2; place < reach.length; place++) {
      long own = 1L << place;
      reach[place] =
          (step.open() & own) == 0 || (supplied & own) != 0
              ? 0
              : (draining & own) != 0 ? 2 : reach[place] & step.open() & ~supplied & ~own;
    }
    return numbers.computeIfAbsent(new Frontier(reach), key -> numbers.size());
  }

  /** The links outwards from "in", which keeps the frontier narrow. */
  private List<Step> steps() {
    ToIntFunction<String> rank = node -> ranks.getOrDefault(node, -1);
    List<Integer> order =
        IntStream.range(0, links.size())
            .filter(i -> ends(i).allMatch(ranks::containsKey) && ends(i).distinct().count() == 2)
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer i) -> ends(i).mapToInt(rank).min().orElseThrow())
                    .thenComparingInt(i -> ends(i).mapToInt(rank).max().orElseThrow()))
            .toList();
    Map<String, Integer> lastLink = new HashMap<>();
    order.forEach(i -> ends(i).forEach(node -> lastLink.put(node, i)));
    Map<String, Integer> places = new HashMap<>(Map.of(IN, 0, OUT, 1));
    List<Step> steps = new ArrayList<>();
    long open = 3;
    for (int position : order) {
      List<String> ends = ends(position).toList();
      int[] at = new int[2];
      for (int end = 0; end < 2; end++) {
        int free = Long.numberOfTrailingZeros(~(open | 3));
        at[end] = places.computeIfAbsent(ends.get(end), key -> free);
        if (at[end] == Long.SIZE) {
          throw tooTangled(Long.SIZE + " nodes open at once");
        }
        open |= 1L << at[end];
      }
      for (int end = 0; end < 2; end++) {
        open &= lastLink.getOrDefault(ends.get(end), -1) == position ? ~(1L << at[end]) : -1L;
      }
      steps.add(new Step(position, at[0], at[1], open));
    }
    return steps;
  }

  private Stream<String> ends(int position) {
    return Stream.of(links.get(position).from(), links.get(position).to());
  }

  private Map<String, List<String>> neighbours(boolean backwards) {
    Map<String, List<String>> neighbours = new HashMap<>();
    for (Link link : links) {
      if (!directed || !backwards) {
        neighbours.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
      }
      if (!directed || backwards) {
        neighbours.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
      }
    }
    return neighbours;
  }

  private static Set<String> spread(String start, Map<String, List<String>> neighbours) {
    Set<String> reached = new LinkedHashSet<>(List.of(start));
    Deque<String> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      neighbours.getOrDefault(waiting.remove(), List.of()).stream()
          .filter(reached::add)
          .forEach(waiting::add);
    }
    return reached;
  }

  private static Problem tooTangled(String limit) {
    return new Problem(
        "part",
        "The network is too tangled to solve exactly: it passes the limit of "
            + limit
            + ". Split it where few links cross, or leave out links that matter little.");
  }
}
