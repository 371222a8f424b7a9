package org.wearbench.systems.structure.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.law.ChainLife;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The Markov chain of a system whose parts are all Markov. Copies that the rule cannot tell apart
 * are lumped: a state says only how many are in each of their states (Kemeny and Snell 1960).
 */
public final class SystemMarkovChain {
  /** The share of the usual work that finds a chain small enough to be part of another. */
  public static final double SMALL = 1e-3;

  private static final double MOST_STATES = 250_000;
  private static final double MOST_COUNTS = 1e7;
  private static final double MOST_TRANSITIONS = 5e6;
  private static final double MOST_WORK = 3e9;

  /** A chain, with the damage score of each state in {@link ScoreDistribution#units}. */
  public record Chain(RateMatrix rates, long[] scores) {}

  /**
   * Copies of a chain. A state of the system holds, from {@code offset}, how many are in each of
   * its states but the first.
   */
  private record Group(Chain chain, int count, int offset) {}

  private final SystemBlock system;
  private final boolean stops;
  private final List<Group> groups = new ArrayList<>();

  /** Counts are held as the characters of a string, which makes a compact key. */
  private final List<String> states = new ArrayList<>();

  private final Map<String, Integer> indices = new HashMap<>();
  private final RateMatrix.Builder rates = new RateMatrix.Builder();
  private final BitSet down = new BitSet();
  private int transitions;

  private SystemMarkovChain(SystemBlock system, boolean stops) {
    this.system = system;
    this.stops = stops;
  }

  /**
   * The exact law of the first failure, if there is a chain and a share of the usual work solves
   * it.
   */
  static Optional<ChainLife> life(SystemBlock system, double effort) {
    return new SystemMarkovChain(system, true)
        .explore(effort)
        .flatMap(
            chain ->
                ChainLife.of(
                    chain.rates(),
                    state -> chain.scores()[state] > 0,
                    effort * MOST_WORK,
                    system.run()));
  }

  /** The chain of a block, if it has one that a share of the usual work finds. */
  public static Optional<Chain> chainOf(Block written, double effort) {
    Block block = written.resolved();
    if (block instanceof SystemBlock inner) {
      return inner.parts() > MOST_COUNTS
          ? Optional.empty()
          : new SystemMarkovChain(inner, false).explore(effort);
    }
    return ((PartBlock) block)
        .states()
        .flatMap(
            states ->
                states
                    .rates()
                    .map(
                        rates ->
                            new Chain(
                                rates,
                                Arrays.stream(states.scores())
                                    .mapToLong(ScoreDistribution::units)
                                    .toArray())));
  }

  private Optional<Chain> explore(double effort) {
    int width = 0;
    for (BlockCopies link : system.links()) {
      Optional<Chain> found = chainOf(link.block(), effort);
      if (found.isEmpty()
          || (width + (double) link.count() * found.orElseThrow().rates().size()) > MOST_COUNTS) {
        return Optional.empty();
      }
      for (int copy = 0; copy < (system.gate().ordered() ? link.count() : 1); copy++) {
        groups.add(
            new Group(found.orElseThrow(), system.gate().ordered() ? 1 : link.count(), width));
        width += found.orElseThrow().rates().size() - 1;
      }
    }
    // Each new group adds a state at once, so a wide system would overrun the limit within its
    // first row.
    if ((double) width * groups.size() > MOST_COUNTS) {
      return Optional.empty();
    }
    indexOf(new String(new char[width]), false);
    for (int state = 0; state < states.size(); state++) {
      system.run().checkCancelled();
      if (states.size() > effort * Math.min(MOST_STATES, MOST_COUNTS / width)
          || transitions > MOST_TRANSITIONS
          || states.get(state).indexOf(Character.MAX_VALUE) >= 0) {
        return Optional.empty();
      }
      if (!stops || !down.get(state)) {
        expand(states.get(state).toCharArray());
      }
      rates.endState();
    }
    return Optional.of(
        new Chain(
            rates.build(),
            IntStream.range(0, states.size())
                .mapToLong(state -> down.get(state) ? ScoreDistribution.WHOLE : 0)
                .toArray()));
  }

  private void expand(char[] counts) {
    Gate.Tracker tracker = system.gate().tracker(groups.size());
    int[] fresh = new int[groups.size()];
    for (int position = 0; position < fresh.length; position++) {
      Group group = groups.get(position);
      fresh[position] = group.count();
      long score = 0;
      for (int state = 1; state < group.chain().scores().length; state++) {
        fresh[position] -= counts[group.offset() + state - 1];
        score += counts[group.offset() + state - 1] * group.chain().scores()[state];
      }
      tracker.change(position, 0, score + fresh[position] * group.chain().scores()[0]);
    }
    for (int position = 0; position < fresh.length; position++) {
      Group group = groups.get(position);
      for (int state = 0; state < group.chain().scores().length; state++) {
        int copies = state == 0 ? fresh[position] : counts[group.offset() + state - 1];
        if (copies > 0) {
          leave(counts, tracker, position, state, copies);
        }
      }
    }
  }

  private void leave(char[] counts, Gate.Tracker tracker, int position, int from, int copies) {
    Group group = groups.get(position);
    long[] scores = group.chain().scores();
    group
        .chain()
        .rates()
        .exits(
            from,
            (to, rate) -> {
              boolean failed = tracker.change(position, scores[from], scores[to]);
              tracker.change(position, scores[to], scores[from]);
              char[] next = counts.clone();
              if (from > 0) {
                next[group.offset() + from - 1]--;
              }
              if (to > 0) {
                next[group.offset() + to - 1]++;
              }
              rates.to(indexOf(failed && stops ? "" : new String(next), failed), copies * rate);
              transitions++;
            });
  }

  private int indexOf(String state, boolean failed) {
    return indices.computeIfAbsent(
        state,
        key -> {
          down.set(states.size(), failed);
          states.add(key);
          return states.size() - 1;
        });
  }
}
