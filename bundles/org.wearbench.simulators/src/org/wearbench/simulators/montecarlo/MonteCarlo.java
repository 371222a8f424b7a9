package org.wearbench.simulators.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.HistorySource;

/** Costs a rule as the total cost over the total time of simulated cycles. */
public final class MonteCarlo implements SimulatorKind, HistorySource {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Monte Carlo",
        "Simulates histories from event to event, without a time step. It applies to any subject, policy and criterion, and gives standard errors.",
        Parameter.number(
                "precision", "Precision", "The relative standard error to reach on the cost rate.")
            .in(Domain.open(0, 1))
            .byDefault("0.005"),
        Parameter.number(
                "maxEvents",
                "Cap on the work",
                "The number of simulated events (visits and failures) after which a run stops short of its precision, and says so.")
            .in(Domain.closed(1e4, 1e15))
            .byDefault("2e8"));
  }

  @Override
  public Optional<String> objection(PolicyTask task) {
    return Optional.empty();
  }

  @Override
  public int preference() {
    return 1;
  }

  @Override
  public Evaluator open(PolicyTask task, Values options, Run run) {
    double precision = options.number("precision");
    double maxEvents = options.number("maxEvents");
    return task.policy()
        .as(CompositePolicy.class)
        .map(policy -> policy.simulation(precision, maxEvents))
        .orElseGet(() -> new MonteCarloEvaluator(new SimulationModel(task), precision, maxEvents));
  }

  @Override
  public List<History> histories(
      PolicyTask task, Rule rule, int count, OptionalDouble until, Run run) {
    return HistoryRecorder.follow(new SimulationModel(task), rule, count, until, run);
  }
}
