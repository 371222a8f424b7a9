package org.wearbench.plants.costing;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.subject.Repaired;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.EndlessCycles;

/**
 * Why a plan has no long-run cost rate. A unit may stay in place for ever, which a simulation of
 * some lives would not show.
 */
final class MissingRate {
  private static final String PLAIN_METHOD = "monte-carlo";

  private MissingRate() {}

  /** The reason, if the models alone show one. */
  static Optional<Evaluation> of(PlantPlan plan) {
    for (TaskPlan task : withoutLastDate(plan)) {
      Optional<Repaired> repaired = task.subject().as(Repaired.class);
      if (repaired.isPresent() && Double.isInfinite(repaired.get().failureRate().value())) {
        return Optional.of(
            Evaluation.neverReplaced(new Costs(0, 0, 0, 0, 1), repaired.get().failureRate()));
      }
      if (EndlessCycles.areCertain(
          task.task().subject(), task.rule(), () -> !task.task().life().get().finiteMean())) {
        return Optional.of(Evaluation.endless());
      }
    }
    return Optional.empty();
  }

  /**
   * The reason, if a task has units with an infinite mean life, and has no rate as a plain policy.
   * Only a costing can tell whether a rule that inspects ends every cycle.
   *
   * @param options those of the plant's own simulation
   */
  static Optional<Evaluation> alone(PlantPlan plan, Values options, Run run) {
    return withoutLastDate(plan).stream()
        .filter(task -> !task.task().life().get().finiteMean())
        .flatMap(task -> plainCost(task.alone(), options, run).stream())
        .filter(cost -> !cost.hasRate())
        .findFirst();
  }

  private static Optional<Evaluation> plainCost(PolicyTask task, Values options, Run run) {
    try {
      SimulatorKind method = run.catalogue().get(ExtensionPoint.SIMULATORS, PLAIN_METHOD).kind();
      return Optional.of(
          method
              .open(task, Settings.defaults(method.declaration()).given().with(options), run)
              .evaluate(Values.NONE, Evaluator.Effort.REPORT, run));
    } catch (Problem notAlone) {
      return Optional.empty();
    }
  }

  /** The tasks whose units are replaced neither at a date nor at the stops of others. */
  private static List<TaskPlan> withoutLastDate(PlantPlan plan) {
    return plan.tasks().stream()
        .filter(task -> plan.criterion().longRun())
        .filter(task -> task.inspects() || Double.isInfinite(task.firstVisit()))
        .filter(task -> Double.isInfinite(task.opportunityAge()) || plan.tasks().size() == 1)
        .toList();
  }
}
