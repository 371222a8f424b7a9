package org.wearbench.plants.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.support.policy.CompositePolicyKind;

/** A sensible first task for each component of a system. */
public final class TaskProposals {
  private TaskProposals() {}

  /** One for each component, in the order in which the system lists them. */
  public static List<CompositePolicyKind.TaskProposal> of(PlantLayout layout) {
    Map<String, Subject> components = new LinkedHashMap<>();
    layout.units().forEach(unit -> components.putIfAbsent(unit.id(), unit.part().subject()));
    boolean alone = layout.units().size() == 1;
    return components.entrySet().stream()
        .map(entry -> of(entry.getKey(), entry.getValue(), alone))
        .toList();
  }

  private static CompositePolicyKind.TaskProposal of(String id, Subject subject, boolean alone) {
    PreparedTask.LifeScale life = PreparedTask.LifeScale.of(subject);
    boolean evident = subject.detection() == Detection.EVIDENT;
    boolean wears = subject.wear().isPresent();
    String kind =
        wears
            ? "periodic-inspection"
            : !evident
                ? "failure-finding"
                : life.memoryless() ? "run-to-failure" : "age-replacement";
    return new CompositePolicyKind.TaskProposal(
        id,
        kind,
        alone || life.memoryless()
            ? List.of()
            : List.of(wears ? PreparedTask.OPPORTUNITY_LIMIT : PreparedTask.OPPORTUNITY_AGE),
        life.typical());
  }
}
