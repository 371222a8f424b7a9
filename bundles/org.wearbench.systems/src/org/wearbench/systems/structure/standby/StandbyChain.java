package org.wearbench.systems.structure.standby;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.law.ChainLife;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.states.MultiStateSubject;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.blocks.SystemMarkovChain;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The Markov chain of a standby group whose members all have constant rates. A waiting spare gets
 * worse at its dormancy times the running pace, but repairs keep their pace. A repaired member
 * becomes a spare. Copies of one member are lumped.
 */
final class StandbyChain {
  /** The state after a switch has failed, and any failed state of a group without repairs. */
  private static final String DOWN_FOR_GOOD = "";

  private final SystemBlock system;
  private final Structure.Standby rule;
  private final List<SystemMarkovChain.Chain> members;

  /** Each character is twice the state of a member, plus 1 if it runs. */
  private final List<String> states = new ArrayList<>();

  private final Map<String, Integer> indices = new HashMap<>();
  private final RateMatrix.Builder rates = new RateMatrix.Builder();

  private StandbyChain(
      SystemBlock system, Structure.Standby rule, List<SystemMarkovChain.Chain> members) {
    this.system = system;
    this.rule = rule;
    this.members = members;
  }

  /** The group as a part with states, if it makes a small chain. */
  static Optional<PartBlock> of(SystemBlock system, Structure.Standby rule) {
    List<SystemMarkovChain.Chain> members = new ArrayList<>();
    for (BlockCopies link : system.links()) {
      Optional<SystemMarkovChain.Chain> chain =
          repairsLeadBack(link.block())
              ? SystemMarkovChain.chainOf(link.block(), SystemMarkovChain.SMALL)
              : Optional.empty();
      if (chain.isEmpty()) {
        return Optional.empty();
      }
      members.addAll(Collections.nCopies(link.count(), chain.get()));
    }
    return new StandbyChain(system, rule, members).explore();
  }

  /** A move to an earlier state is taken for a repair, which a staged one in a subsystem is not. */
  private static boolean repairsLeadBack(Block member) {
    return !(member instanceof SystemBlock inner)
        || inner.components().values().stream()
            .map(BlockCopies::block)
            .allMatch(
                block ->
                    !block.recovers()
                        || block instanceof PartBlock part
                            && part.states().orElseThrow().scores().length == 2);
  }

  private Optional<PartBlock> explore() {
    char[] fresh = new char[members.size()];
    Arrays.fill(fresh, 0, rule.required(), (char) 1);
    indexOf(fresh);
    for (int state = 0; state < states.size(); state++) {
      if (states.size() > ChainLife.ALWAYS_SOLVED) {
        return Optional.empty();
      }
      char[] now = states.get(state).toCharArray();
      for (int position = 0; position < now.length; position++) {
        leave(now, position);
      }
      rates.endState();
    }
    RateMatrix chain = rates.build();
    double[] scores =
        states.stream().mapToDouble(state -> isShort(state.toCharArray()) ? 1 : 0).toArray();
    return Optional.of(
        PartBlock.of(
            () -> MultiStateSubject.firstDown(chain, scores, system.run()),
            Optional.of(MultiState.of(chain, scores))));
  }

  private void leave(char[] now, int position) {
    int from = now[position] / 2;
    boolean waits = waits(now, position);
    members
        .get(position)
        .rates()
        .exits(
            from,
            (to, rate) -> {
              char[] next = now.clone();
              next[position] = (char) (2 * to + (isUp(position, to) ? now[position] % 2 : 0));
              arrive(next, waits && to > from ? rate * rule.dormancy() : rate);
            });
  }

  private void arrive(char[] next, double rate) {
    OptionalInt spare =
        IntStream.range(0, isShort(next) ? next.length : 0)
            .filter(position -> waits(next, position))
            .findFirst();
    spare.ifPresent(position -> next[position]++);
    double success = spare.isPresent() ? rule.switchSuccess() : 1;
    if (rate * success > 0) {
      rates.to(indexOf(next), rate * success);
    }
    if (rate * (1 - success) > 0) {
      rates.to(indexOf(DOWN_FOR_GOOD), rate * (1 - success));
    }
  }

  private boolean waits(char[] state, int position) {
    return state[position] % 2 == 0 && isUp(position, state[position] / 2);
  }

  private boolean isUp(int position, int state) {
    return members.get(position).scores()[state] < ScoreDistribution.WHOLE;
  }

  private boolean isShort(char[] state) {
    return IntStream.range(0, state.length).map(i -> state[i] % 2).sum() < rule.required();
  }

  /** Only copies with two states are alike in every place of the order, so only they are sorted. */
  private int indexOf(char[] state) {
    int from = 0;
    for (int count : system.counts()) {
      if (members.get(from).scores().length <= 2) {
        Arrays.sort(state, from, from + count);
      }
      from += count;
    }
    return indexOf(isShort(state) && !system.recovers() ? DOWN_FOR_GOOD : new String(state));
  }

  private int indexOf(String state) {
    return indices.computeIfAbsent(
        state,
        key -> {
          states.add(key);
          return states.size() - 1;
        });
  }
}
