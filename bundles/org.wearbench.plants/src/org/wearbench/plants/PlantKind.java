package org.wearbench.plants;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.TaskProposals;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.CompositePolicyKind;

/** A system whose parts are maintained separately, while they share crews, spares and stops. */
public final class PlantKind implements PolicyKind, CompositePolicyKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Plant",
        "Puts each unit of a system under its own task, with shared crews, spares and stops. The costs of the plant price lost output and the set-up of a stop; those of a task price its jobs. Open settings of tasks, crews and stocks are found together.",
        Parameter.number(
                Plant.DEMAND,
                "Demand",
                "The output that is asked for, in the unit of the parts' capacities. Left out, the output is 1 while the system works and 0 otherwise.")
            .positive()
            .optional(),
        Parameter.choice(
            Plant.AGEING,
            "Ageing",
            "With always, a unit wears whenever it is up. With running, it wears only while the plant works, and its rule counts running time.",
            "always",
            Plant.RUNNING));
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    throw new Problem(
        "kind",
        "A plant is made of tasks, and cannot itself be the rule of one unit. Choose another kind.");
  }

  @Override
  public CompositePolicy prepare(Definition definition, StudyView study, Run run) {
    return new PlantPolicy(new Plant(definition, study, run));
  }

  @Override
  public List<TaskProposal> propose(String system, StudyView study) {
    return TaskProposals.of(new PlantLayout(system, study));
  }
}
