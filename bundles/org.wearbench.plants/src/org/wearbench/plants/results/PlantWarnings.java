package org.wearbench.plants.results;

import java.util.Arrays;
import org.wearbench.core.Digits;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.MultiState;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;

/** What a planner should know about how a plant was read. */
final class PlantWarnings {
  /** Capacities that fall short of the demand by less than this are taken to meet it. */
  private static final double ROUNDING = 1e-12;

  private PlantWarnings() {}

  static void add(PlantPlan plan, ResultBuilder result) {
    Plant plant = plan.plant();
    double loss = PlantOutput.of(plant.layout(), plan.demand()).leastLoss();
    if (loss > ROUNDING) {
      double demand = plan.demand().orElseThrow();
      result.add(
          new Message(
              Message.Severity.WARNING,
              "The demand of "
                  + Digits.of(demand)
                  + " is above the capacity of "
                  + Digits.of(demand * (1 - loss))
                  + " that the plant has with every unit up, so "
                  + Digits.percent(loss)
                  + " of the output is lost whatever the plan. Lower the demand, or correct the capacities.",
              Plant.DEMAND));
    }
    if (plan.demand().isEmpty()
        && plant.layout().groups().stream()
            .flatMap(group -> group.structure().members().stream())
            .anyMatch(part -> part.attributes().has("capacity"))) {
      result.warn(
          "Some parts have a capacity, but the plant has no demand, so its output is all or nothing. Give it a demand.");
    }
    Costs site = plant.site();
    if (site.inspection() + site.preventive() + site.corrective() + site.repair() > 0
        && plant.taskRows().stream().anyMatch(row -> row.attribute("costs").isEmpty())) {
      result.warn(
          "The site's prices of jobs are not used, and a task without costs of its own pays nothing for its jobs. Give each task its costs.");
    }
    plan.tasks().forEach(task -> add(task, plan, result));
  }

  private static void add(TaskPlan task, PlantPlan plan, ResultBuilder result) {
    String name = "\"" + task.task().row().name() + "\"";
    boolean alone = plan.plant().layout().units().size() == 1;
    if (!task.evident()
        && Double.isInfinite(task.firstVisit())
        && !Double.isFinite(task.opportunityAge())) {
      result.warn(
          "A failed unit of the task "
              + name
              + " is never renewed, as its failure waits for a visit and none is planned. Choose a policy that inspects or tests.");
    }
    if (!alone
        && !task.evident()
        && task.inspects()
        && task.correctiveTime().lasts()
        && !task.opportunistic()
        && plan.criterion().longRun()) {
      result.info(
          "The calendar of each unit of the task "
              + name
              + " starts again when a replacement ends, so their visits slowly drift apart. For the years just ahead, give the costs a horizon.");
    }
    if (!alone
        && task.task()
            .named()
            .as(MultiState.class)
            .filter(
                states ->
                    Arrays.stream(states.scores()).anyMatch(score -> score > 0 && score < 1)
                        || states.recovers())
            .isPresent()) {
      result.warn(
          "In a plant a unit of \""
              + task.task().component()
              + "\" is up until it first fails, and is then replaced by its task. Its partial damage and its own rates of repair do not count.");
    }
    if (task.task().named() != task.task().written()) {
      result.warn(
          "The policy of the task "
              + name
              + " needs the true level, so it ignores the gauge error. Its cost is that of exact readings, and the real cost will be higher.");
    }
  }
}
