package org.wearbench.systems.structure.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.subject.MultiState;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The units of a system, and how near to failure their states bring it. Repairable parts are fast
 * units; each block without repairs is one slow unit, in state 0 while it works and then 1. Not
 * thread-safe.
 */
final class UnitStates {
  private static final int MOST_REMEMBERED = 200_000;

  /**
   * Units that the rules cannot tell apart, at the positions from {@code from} to before {@code
   * to}.
   *
   * @param outlook for each state, the scores that a unit in it is likely to reach soon
   */
  record Group(Block block, int from, int to, List<ScoreDistribution> outlook) {
    Optional<MultiState> states() {
      return block.recovers() ? ((PartBlock) block).states() : Optional.empty();
    }
  }

  private final List<Group> groups = new ArrayList<>();
  private final Map<Block, List<ScoreDistribution>> outlooks = new HashMap<>();
  private final Map<String, Double> dangers = new HashMap<>();
  private final Function<char[], ScoreDistribution> condition;
  private int size;
  private long work;

  UnitStates(SystemBlock system) {
    condition = add(system);
  }

  List<Group> groups() {
    return groups;
  }

  int size() {
    return size;
  }

  /** A count of the operations so far. */
  long work() {
    return work;
  }

  /** A text that is the same for states that differ only within groups. */
  String key(char[] states) {
    char[] sorted = states.clone();
    groups.forEach(group -> Arrays.sort(sorted, group.from(), group.to()));
    return new String(sorted);
  }

  /**
   * ln P(up) if no unit got better, and each got worse with its long-run chance. It is minus
   * infinity just when the system is down.
   */
  double logUp(char[] states) {
    String key = key(states);
    work += size;
    Double known = dangers.get(key);
    if (known == null) {
      work += 10L * size;
      known = condition.apply(key.toCharArray()).logUp();
      if (dangers.size() < MOST_REMEMBERED) {
        dangers.put(key, known);
      }
    }
    return known;
  }

  /** Adds the members of a system to the lists that its gate takes. */
  private interface Members {
    void addTo(char[] states, List<ScoreDistribution> conditions, IntStream.Builder counts);
  }

  private Function<char[], ScoreDistribution> add(SystemBlock system) {
    List<Members> members = new ArrayList<>();
    for (BlockCopies link : system.links()) {
      Block block = link.block().resolved();
      if (block instanceof SystemBlock inner && inner.recovers()) {
        for (int copy = 0; copy < link.count(); copy++) {
          Function<char[], ScoreDistribution> own = add(inner);
          members.add(
              (states, conditions, counts) -> {
                conditions.add(own.apply(states));
                counts.add(1);
              });
        }
      } else {
        int together = system.gate().ordered() ? 1 : link.count();
        for (int copy = 0; copy < link.count(); copy += together) {
          members.add(group(block, together));
        }
      }
    }
    return states -> {
      List<ScoreDistribution> conditions = new ArrayList<>();
      IntStream.Builder counts = IntStream.builder();
      members.forEach(member -> member.addTo(states, conditions, counts));
      return ScoreDistribution.of(system.gate().logUp(conditions, counts.build().toArray()));
    };
  }

  private Members group(Block block, int count) {
    Group group =
        new Group(block, size, size + count, outlooks.computeIfAbsent(block, UnitStates::outlook));
    groups.add(group);
    size += count;
    return (states, conditions, counts) -> {
      for (int start = group.from(), end = start; start < group.to(); start = end) {
        while (end < group.to() && states[end] == states[start]) {
          end++;
        }
        conditions.add(group.outlook().get(states[start]));
        counts.add(end - start);
      }
    };
  }

  private static List<ScoreDistribution> outlook(Block block) {
    if (!block.recovers()) {
      return List.of(ScoreDistribution.of(0), ScoreDistribution.of(Double.NEGATIVE_INFINITY));
    }
    MultiState states = ((PartBlock) block).states().orElseThrow();
    double[] scores = states.scores();
    double[] shares = states.chances(Double.POSITIVE_INFINITY);
    double down = states.chance(Double.POSITIVE_INFINITY, score -> score >= 1);
    return Arrays.stream(scores)
        .mapToObj(
            now -> {
              double logUp = now >= 1 ? Double.NEGATIVE_INFINITY : Math.log1p(-down);
              long[] reached =
                  Arrays.stream(scores)
                      .mapToLong(score -> ScoreDistribution.units(Math.max(now, score)))
                      .toArray();
              return block.graded()
                  ? new ScoreDistribution(logUp, reached, shares)
                  : ScoreDistribution.of(logUp);
            })
        .toList();
  }
}
