package org.wearbench.simulators;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.chain.Chain;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;

/** A costing on a {@link Chain}, which applies if the wear has one. */
record ChainCosting(Wear wear, ShockRates rates, Refinement refinement) implements Costing {
  static Costing of(Wear wear, ShockRates rates, Refinement.Tallies tallies) {
    return new ChainCosting(wear, rates, new Refinement(tallies, Chain.FINEST));
  }

  @Override
  public Optional<String> objection() {
    return Chain.objection(wear, rates);
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    return refinement.evaluate(costs, effort, run);
  }
}
