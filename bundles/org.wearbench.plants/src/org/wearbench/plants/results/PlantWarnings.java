package org.wearbench.plants.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.MultiState;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PlantSettings;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.LevelAlarm;

/** What a planner should know about how a plant was read. */
public final class PlantWarnings {
  /** Capacities that fall short of the demand by less than this are taken to meet it. */
  private static final double ROUNDING = 1e-12;

  private PlantWarnings() {}

  /** All that needs no simulation. What rests on an open setting is left for the run to say. */
  public static List<Message> beforeRunning(PlantPlan typical) {
    List<Message> messages = new ArrayList<>(of(typical));
    double[] loads = LeastCrewLoad.of(typical);
    for (int i = 0; i < loads.length; i++) {
      PlantPlan.Crew crew = typical.crews().get(i);
      if (!typical.plant().crews().get(i).isOpen(PlantSettings.SIZE) && loads[i] >= crew.size()) {
        messages.add(crewTooSmall(crew, "at least " + Digits.of(loads[i], 3)));
      }
    }
    return messages.stream().filter(each -> each.severity() == Message.Severity.WARNING).toList();
  }

  static Message crewTooSmall(PlantPlan.Crew crew, String needed) {
    return Message.warning(
            "The crew \""
                + crew.name()
                + "\" is too small for the work, which would keep "
                + needed
                + " members busy; it has "
                + Digits.of(crew.size())
                + ". Its queue grows until so many units stand waiting that the work falls to what it can do. Enlarge it, or leave its size open.")
        .withKey("crew-too-small");
  }

  static List<Message> of(PlantPlan plan) {
    List<Message> messages = new ArrayList<>();
    Plant plant = plan.plant();
    double loss = PlantOutput.of(plant.layout(), plan.demand()).leastLoss();
    if (loss > ROUNDING) {
      double demand = plan.demand().orElseThrow();
      messages.add(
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
    boolean capacities =
        plant.layout().groups().stream()
            .flatMap(group -> group.parts().stream())
            .anyMatch(part -> part.attributes().has("capacity"));
    if (plan.demand().isPresent() && !capacities) {
      messages.add(
          Message.warning(
              "The plant has a demand, but no part has a capacity, so its output is all or nothing. Give the parts their capacities."));
    }
    if (plan.demand().isEmpty() && capacities) {
      messages.add(
          Message.warning(
              "Some parts have a capacity, but the plant has no demand, so its output is all or nothing. Give it a demand."));
    }
    Costs site = plant.site();
    if (site.inspection() + site.preventive() + site.corrective() + site.repair() > 0
        && plant.taskRows().stream().anyMatch(row -> row.attribute("costs").isEmpty())) {
      messages.add(
          Message.warning(
              "The site's prices of jobs are not used, and a task without costs of its own pays nothing for its jobs. Give each task its costs."));
    }
    plan.tasks().forEach(task -> add(task, plan, messages));
    return messages.stream().distinct().toList();
  }

  private static void add(TaskPlan task, PlantPlan plan, List<Message> messages) {
    String name = "\"" + task.task().row().name() + "\"";
    boolean alone = plan.plant().layout().units().size() == 1;
    if (!task.evident()
        && Double.isInfinite(task.firstVisit())
        && task.rule().as(LevelAlarm.class).isEmpty()
        && !Double.isFinite(task.opportunityAge())) {
      messages.add(
          Message.warning(
              "A failed unit of the task "
                  + name
                  + " is never renewed, as its failure waits for a visit and none is planned. Choose a policy that inspects or tests."));
    }
    if (task.task()
        .row()
        .attribute("costs")
        .filter(id -> !id.equals(plan.plant().siteId()))
        .filter(id -> setsTerms(id, task.task().prices().criterion(), plan))
        .isPresent()) {
      messages.add(
          Message.warning(
              "The costs of the task "
                  + name
                  + " have a setUp, a horizon, a discount rate or a constraint of their own, which is not used. In a plant only those of the site count: move it to \""
                  + plan.plant().siteId()
                  + "\"."));
    }
    if (!alone
        && !task.evident()
        && task.inspects()
        && (task.correctiveTime().lasts() || task.inspectionTime().lasts())
        && !task.opportunistic()
        && plan.criterion().longRun()) {
      messages.add(
          Message.warning(
              "The calendar of each unit of the task "
                  + name
                  + " starts again when a replacement ends, so in the long run their visits have drifted apart. Redundant units that are tested together are down together more often. For the years just ahead, give the costs a horizon."));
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
      messages.add(
          Message.warning(
              "In a plant a unit of \""
                  + task.task().component()
                  + "\" is up until it first fails, and is then replaced by its task. Its partial damage and its own rates of repair do not count."));
    }
    if (task.task().named() != task.task().written()) {
      messages.add(
          Message.warning(
              "The policy of the task "
                  + name
                  + " needs the true level, so it ignores the gauge error. Its cost is that of exact readings, and the real cost will be higher."));
    }
  }

  /** Whether a task's costs set something that only the site's can, and set it otherwise. */
  private static boolean setsTerms(String costs, Criterion own, PlantPlan plan) {
    double setUp = plan.plant().setUpOf(costs);
    Criterion site = plan.criterion();
    return setUp > 0 && setUp != plan.plant().setUp()
        || Double.isFinite(own.horizon()) && own.horizon() != site.horizon()
        || own.discountRate() > 0 && own.discountRate() != site.discountRate()
        || !own.constraints().isEmpty();
  }
}
