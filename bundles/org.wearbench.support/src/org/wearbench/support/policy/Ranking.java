package org.wearbench.support.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.Solution;
import org.wearbench.numerics.Approximation;

/**
 * Policies of one subject and one set of costs, from the cheapest. A difference within the errors
 * is a tie.
 */
public final class Ranking {
  /** Simulated costs are told apart from this many standard errors. */
  private static final double STANDARD_ERRORS = 2;

  /** A search leaves a cost up to this share above its minimum. */
  private static final double SEARCH_ERROR = 1e-6;

  /**
   * A policy and its place.
   *
   * @param rank counted from 1 and shared by ties; 0 for a policy that has no cost rate or breaks a
   *     constraint
   */
  public record Entry(ElementInfo policy, Solution solution, int rank) {
    /** The cost rate. */
    public Approximation rate() {
      return solution.evaluation().costRate();
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /**
   * Ranks some policies. Of those that tie, the one with the fewest settings comes first, and then
   * the first given.
   */
  public Ranking(List<ElementInfo> policies, Function<ElementInfo, Solution> solutions) {
    List<Entry> all =
        policies.stream().map(policy -> new Entry(policy, solutions.apply(policy), 0)).toList();
    List<Entry> left = new ArrayList<>(all.stream().filter(Ranking::admitted).toList());
    while (!left.isEmpty()) {
      Approximation least =
          Collections.min(left, Comparator.comparingDouble(entry -> entry.rate().value())).rate();
      List<Entry> tied =
          left.stream()
              .filter(entry -> tied(entry.rate(), least))
              .sorted(Comparator.comparingInt(Ranking::intricacy))
              .toList();
      int rank = entries.size() + 1;
      tied.forEach(entry -> entries.add(new Entry(entry.policy(), entry.solution(), rank)));
      left.removeIf(entry -> tied(entry.rate(), least));
    }
    all.stream().filter(entry -> !admitted(entry)).forEach(entries::add);
  }

  /** The policies among some elements, grouped by the subject and the costs that they share. */
  public static List<List<ElementInfo>> rivals(List<ElementInfo> elements) {
    return List.copyOf(
        elements.stream()
            .filter(element -> element.type().equals("policy"))
            .collect(
                Collectors.groupingBy(
                    policy ->
                        List.of(
                            policy.attribute("subject").strip(), policy.attribute("costs").strip()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  /** Whether two cost rates cannot be told apart. */
  public static boolean tied(Approximation one, Approximation other) {
    return Math.abs(one.value() - other.value())
        <= one.margin(other, STANDARD_ERRORS) + SEARCH_ERROR * Math.min(one.value(), other.value());
  }

  /** All the policies, those without a rank last. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The policy to choose, if any has a rank. */
  public Optional<Entry> winner() {
    return entries.stream().filter(entry -> entry.rank() == 1).findFirst();
  }

  private static boolean admitted(Entry entry) {
    return entry.solution().task().costs().criterion().admits(entry.solution().evaluation());
  }

  private static int intricacy(Entry entry) {
    Policy policy = entry.solution().task().policy();
    return policy.benchmark() ? Integer.MAX_VALUE : policy.variables().size();
  }
}
