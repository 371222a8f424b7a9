package org.wearbench.systems.structure.standby;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.support.law.ChainLife;
import org.wearbench.support.logic.Formula;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.ScoreDistribution;
import org.wearbench.systems.structure.gates.VotingGate;

/**
 * The rule of a standby group. Its state depends on the order of past failures, so it is solved as
 * a whole and then acts as one part.
 *
 * @param count the rule by which its members' states alone would decide
 * @param shared where members share units: when each member is down, given the units' states. The
 *     positions of the system are then the units.
 */
public record StandbyGate(Structure.Standby rule, VotingGate count, List<Formula> shared)
    implements Gate {
  /** With more members the grids of {@link StandbyLife} are too coarse. */
  private static final int MOST_CONVOLVED = 20;

  /** The same rule for members that share units. */
  public StandbyGate over(List<Formula> members) {
    return new StandbyGate(rule, count, members);
  }

  @Override
  public Optional<PartBlock> asPart(SystemBlock system) {

    Optional<PartBlock> chain = shared.isEmpty() ? StandbyChain.of(system, rule) : Optional.empty();
    if (chain.isEmpty() && system.recovers()) {
      throw new Problem(
          "A standby group with repairable parts is solved only if all its parts have constant"
              + " rates, share no tag and make at most "
              + ChainLife.ALWAYS_SOLVED
              + " states. Give a fixed repair time a few stages, or simulate the group under a"
              + " plant policy.");
    }
    return chain.or(() -> Optional.of(PartBlock.of(() -> life(system), Optional.empty())));
  }

  private LifeLaw life(SystemBlock system) {
    List<LifeLaw> lives =
        system.links().stream()
            .flatMap(link -> Collections.nCopies(link.count(), link.block().life()).stream())
            .toList();
    if (lives.size() == 1) {
      return lives.get(0);
    }
    return shared.isEmpty() && rule.required() == 1 && lives.size() <= MOST_CONVOLVED
        ? new StandbyLife(lives, rule, system.run())
        : new StandbySimulation(lives, shared, rule).life(system.run());
  }

  @Override
  public double logUp(List<ScoreDistribution> conditions, int[] counts) {
    return count.logUp(conditions, counts);
  }

  @Override
  public double failureTime(double[] lives) {
    return count.failureTime(lives);
  }

  @Override
  public Tracker tracker(int positions) {
    return count.tracker(positions);
  }

  @Override
  public int write(Formula.Builder formula, int[] failures) {
    return count.write(formula, failures);
  }

  @Override
  public boolean series() {
    return false;
  }

  @Override
  public boolean ordered() {
    return true;
  }
}
