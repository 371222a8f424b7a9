package org.wearbench.simulators.deterministic;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.work.BoundedCache;

/** A costing on a {@link WearChain}, which applies if the wear has one. */
record ChainCosting(Wear wear, ShockRates rates, GridRefinement refinement) implements Costing {
  /**
   * Tallies do not depend on prices, so a sweep over a price surveys the same ones again and again.
   */
  private static final BoundedCache<TallyKey, Tally> ANSWERS = new BoundedCache<>(4096);

  private record TallyKey(Record cycle, int resolution, boolean reported) {}

  /**
   * @param cycle the model and the rule, which decide the tallies
   */
  static Costing of(Wear wear, ShockRates rates, Record cycle, GridRefinement.Tallies tallies) {
    return new ChainCosting(
        wear,
        rates,
        new GridRefinement(
            (resolution, reported, run) ->
                ANSWERS.get(
                    new TallyKey(cycle, resolution, reported),
                    () -> tallies.at(resolution, reported, run)),
            WearChain.FINEST));
  }

  @Override
  public Optional<String> objection() {
    return WearChain.objection(wear, rates);
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    return refinement.evaluate(costs, effort, run);
  }
}
