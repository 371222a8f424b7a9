package org.wearbench.engine.policy;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Context;
import org.wearbench.engine.Handler;

/** Prepares a policy, finds the settings that the study leaves open, and costs the result. */
public final class PolicyHandler implements Handler {
  @Override
  public void check(Context context) {
    PolicyTask task = task(context);
    task.policy().rule(task.typicalDecision());
    context.choose("simulator", ExtensionPoint.SIMULATORS, task);
  }

  @Override
  public Built build(Context context) {
    PolicyTask task = task(context);
    Context.Chosen<SimulatorKind> simulator =
        context.choose("simulator", ExtensionPoint.SIMULATORS, task);
    List<Message> messages =
        new ArrayList<>(List.of(Message.info(simulator.announcement("Simulator"))));
    SearchTask search =
        new SearchTask(
            unknown(task),
            task.settings().given(),
            simulator.kind().open(task, simulator.options(), context.run()));
    Values decision = search.given();
    if (!search.variables().isEmpty()) {
      Context.Chosen<OptimiserKind> optimiser =
          context.choose("optimiser", ExtensionPoint.OPTIMISERS, search);
      Optimum optimum = optimiser.kind().optimise(search, optimiser.options(), context.run());
      decision = optimum.decision();
      messages.add(Message.info(optimiser.announcement("Optimiser")));
      messages.addAll(optimum.messages());
    }
    Solution solution =
        new Solution(
            task,
            search,
            decision,
            search.evaluator().evaluate(decision, Evaluator.Effort.REPORT, context.run()));
    return new Built(
        solution,
        (later, result) -> {
          describe(solution, later, result);
          messages.forEach(result::add);
        });
  }

  private static PolicyTask task(Context context) {
    Subject subject = context.input("subject", Subject.class);
    Costs costs = context.input("costs", Costs.class);
    Settings settings = context.element().settings();
    return new PolicyTask(
        subject,
        costs,
        context
            .element()
            .kind(ExtensionPoint.POLICIES)
            .kind()
            .prepare(subject, costs, settings, context.run()),
        settings);
  }

  private static List<Variable> unknown(PolicyTask task) {
    return task.policy().variables().stream()
        .filter(variable -> task.settings().unknown(variable.name()).isPresent())
        .map(
            variable -> {
              Unknown bounds = task.settings().unknown(variable.name()).orElseThrow();
              return variable.within(bounds.min(), bounds.max());
            })
        .toList();
  }

  private static void describe(Solution solution, Context context, ResultBuilder result) {
    Evaluation evaluation = solution.evaluation();
    result
        .add(
            context.element().kind(ExtensionPoint.POLICIES).kind().declaration(),
            solution.decision())
        .add(Quantity.of("costRate", "Cost rate", "{money}/{time}", evaluation.costRate()))
        .add(Quantity.of("cycleLength", "Mean cycle", "{time}", evaluation.cycleLength()))
        .add(
            Quantity.of(
                "preventiveShare",
                "Preventive share of replacements",
                "",
                evaluation.preventiveShare()))
        .add(Quantity.of("inspections", "Inspections per cycle", "", evaluation.inspections()))
        .add(Quantity.of("availability", "Availability", "", evaluation.availability()));
    evaluation.messages().forEach(result::add);
    solution.task().policy().explain(solution, result);
  }
}
