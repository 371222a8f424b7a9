package org.wearbench.systems.structure.assembly;

import java.util.Arrays;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.PartBlock;

/**
 * The beta-factor model (Fleming 1975): of a hazard h, βh strikes all parts together, and each
 * keeps (1 − β)h. So their reliabilities are R^β and R^(1−β). A repairable part's common cause is
 * repaired as the part is.
 */
final class CommonCauseSplit {
  /** Laws are compared at these shares of failure. */
  private static final double[] SHARES = {0.01, 0.3, 0.9};

  private static final double SAME = 1e-9;

  private final Block common;
  private final Block own;

  CommonCauseSplit(SystemSubject group) {
    StructureKind.Member first = group.members().get(0);
    Block part = Block.of(first.subject());
    for (StructureKind.Member other : group.members()) {
      if (other.subject() != first.subject() && !alike(part, Block.of(other.subject()))) {
        throw new Problem(
            "beta",
            "The parts under a common cause must have one law, but \""
                + first.id()
                + "\" and \""
                + other.id()
                + "\" differ. Remove beta, and add the cause as a part in series.");
      }
    }
    Optional<MultiState> states =
        (part instanceof PartBlock single ? single.states() : Optional.<MultiState>empty())
            .filter(CommonCauseSplit::failsInOneStep);
    if (part.recovers() && states.isEmpty()) {
      throw new Problem(
          "beta",
          "A common cause can strike a repairable part only if that has constant rates and one"
              + " working state, which \""
              + first.id()
              + "\" has not. Remove beta, and add the cause as a part in series.");
    }
    common = share(part, states, group.beta());
    own = share(part, states, 1 - group.beta());
  }

  Block common() {
    return common;
  }

  Block own() {
    return own;
  }

  private static boolean alike(Block one, Block other) {
    return one.recovers() == other.recovers()
        && Arrays.stream(SHARES)
            .map(one.life()::quantile)
            .map(time -> Double.isFinite(time) ? time : one.life().timeScale())
            .allMatch(
                time -> {
                  ChancesAtTime now = new ChancesAtTime(time);
                  double down = now.condition(one).down();
                  return Math.abs(down - now.condition(other).down()) <= SAME * down;
                });
  }

  private static boolean failsInOneStep(MultiState states) {
    return states.rates().isPresent()
        && Arrays.stream(states.scores()).skip(1).allMatch(s -> s >= 1);
  }

  private static Block share(Block part, Optional<MultiState> states, double share) {
    if (share == 0) {
      return PartBlock.PERFECT;
    }
    return PartBlock.of(
        () -> new HazardShare(part.life(), share),
        states.map(
            whole -> {
              RateMatrix rates = whole.rates().orElseThrow();
              RateMatrix.Builder scaled = new RateMatrix.Builder();
              for (int state = 0; state < rates.size(); state++) {
                double factor = state == 0 ? share : 1;
                rates.exits(state, (to, rate) -> scaled.to(to, factor * rate));
                scaled.endState();
              }
              return MultiState.of(scaled.build(), whole.scores());
            }));
  }

  /** The law with a share of another's hazard. */
  private record HazardShare(LifeLaw whole, double share) implements LifeLaw {
    @Override
    public double logReliability(double time) {
      double failure = whole.failure(time);
      return share * (failure < 0.5 ? Math.log1p(-failure) : whole.logReliability(time));
    }

    @Override
    public double reliability(double time) {
      return Math.exp(logReliability(time));
    }

    @Override
    public double failure(double time) {
      return 0 - Math.expm1(logReliability(time));
    }

    @Override
    public Approximation reliabilityWithError(double time) {
      Approximation all = whole.reliabilityWithError(time);
      double high = Math.pow(Math.min(1, all.value() + all.error()), share);
      double low = Math.pow(Math.max(0, all.value() - all.error()), share);
      return new Approximation(reliability(time), (high - low) / 2, all.simulated());
    }

    @Override
    public double timeScale() {
      return whole.timeScale();
    }
  }
}
