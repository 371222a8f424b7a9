package org.wearbench.simulators;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.chain.Chain;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** A costing on a {@link Chain}, which applies if the wear has one. */
record ChainCosting(Subject subject, Wear wear, ShockRates rates, Refinement refinement)
    implements Costing {
  static Costing of(Subject subject, Wear wear, ShockRates rates, Refinement.Tallies tallies) {
    return new ChainCosting(subject, wear, rates, new Refinement(tallies, Chain.FINEST));
  }

  @Override
  public Optional<String> objection() {
    return Chain.objection(wear, rates)
        .or(
            () ->
                Chain.of(wear, 0, rates.level()).ends(rates)
                    ? Optional.empty()
                    : Optional.of("a unit may last too long for a grid of levels to follow"));
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    return refinement.evaluate(costs, effort, run);
  }
}
