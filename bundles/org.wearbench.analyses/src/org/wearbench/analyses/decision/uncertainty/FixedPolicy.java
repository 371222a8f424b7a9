package org.wearbench.analyses.decision.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.CompositePolicy;

/**
 * A policy as it was prepared from the study's own numbers, which then has to face whatever is
 * true.
 */
record FixedPolicy(RivalPolicies rivals, int policy, Solution solution) {
  /** Its costs in a version of the study. */
  Evaluator in(StudyView version, Run run) {
    Evaluator evaluator =
        CompositePolicy.of(solution)
            .map(plant -> plant.in(version, solution, run))
            .orElseGet(() -> solution.on(rivals.subject(version), rivals.costs(version), run));
    return withGivenNumbers(evaluator, version);
  }

  /** Its plant, if each cost is a simulation, and a search may start from the study's settings. */
  Optional<CompositePolicy> simulatedPlant() {
    return CompositePolicy.of(solution)
        .filter(
            any ->
                solution.evaluation().costRate().simulated()
                    && !solution.search().variables().isEmpty()
                    && solution.search().criterion().constraints().isEmpty());
  }

  /** The best plan of a {@link #simulatedPlant} if a version of the study were the truth. */
  Optional<Solution> improvedIn(StudyView version, Run run) {
    return simulatedPlant()
        .map(
            plant -> {
              Costs costs = rivals.costs(version);
              PolicyTask own = solution.task();
              SearchTask search =
                  new SearchTask(
                      solution.search().variables(),
                      solution.search().given(),
                      withGivenNumbers(plant.knowing(version, solution, run), version),
                      costs.criterion());
              Values decision = plant.improve(search, solution.decision(), run);
              return new Solution(
                  new PolicyTask(own.subject(), costs, own.policy(), own.settings()),
                  search,
                  decision,
                  search.evaluator().evaluate(decision, Evaluator.Effort.REPORT, run),
                  solution.simulator(),
                  solution.options());
            });
  }

  /** A number that the policy is given, such as the effect of a repair, may itself be uncertain. */
  private Evaluator withGivenNumbers(Evaluator evaluator, StudyView version) {
    Values given = Values.NONE;
    for (String name : solution.search().given().names()) {
      given =
          version
              .value(rivals.policies().get(policy).id() + "." + name)
              .map(value -> Values.NONE.with(name, value))
              .orElse(Values.NONE)
              .with(given);
    }
    Values truth = given;
    return new Evaluator() {
      @Override
      public Evaluation evaluate(Values decision, Effort effort, Run later) {
        return evaluator.evaluate(decision.with(truth), effort, later);
      }

      @Override
      public List<Evaluation> evaluateAll(List<Values> decisions, Effort effort, Run later) {
        return evaluator.evaluateAll(
            decisions.stream().map(decision -> decision.with(truth)).toList(), effort, later);
      }
    };
  }

  /** The policy as it would be prepared and optimised if a version of the study were the truth. */
  Solution solvedIn(StudyView version) {
    return version.model(rivals.policies().get(policy).id(), Solution.class);
  }

  /** What some settings cost in a version of the study; empty if they have no cost there. */
  Optional<Charge> cost(Values decision, Supplier<StudyView> version, Run run) {
    try {
      StudyView study = version.get();
      Evaluation evaluation = in(study, run).evaluate(decision, Evaluator.Effort.REPORT, run);
      return evaluation.hasRate()
          ? Optional.of(
              new Charge(evaluation.costRate(), rivals.costs(study).criterion().admits(evaluation)))
          : Optional.empty();
    } catch (Problem unsuited) {
      return Optional.empty();
    }
  }

  /** A cost rate, and whether the constraints are met. */
  record Charge(Approximation cost, boolean admitted) {
    double rate() {
      return cost.value();
    }
  }
}
