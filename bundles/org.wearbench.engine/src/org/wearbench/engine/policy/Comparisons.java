package org.wearbench.engine.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Comparison;
import org.wearbench.core.result.ElementResult;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.ElementTypes;

/** Ranks the policies that share a subject and costs. */
public final class Comparisons {
  private Comparisons() {}

  /** One comparison for each pair of subject and costs that has a policy with a result. */
  public static List<Comparison> of(
      List<ElementResult> results, StudyView study, Function<String, Units> units) {
    Map<List<String>, List<ElementInfo>> groups = new LinkedHashMap<>();
    for (ElementResult each : results) {
      ElementInfo element = each.element();
      if (element.type().equals(ElementTypes.POLICY.tag()) && !each.result().failed()) {
        groups
            .computeIfAbsent(
                List.of(element.attribute("subject").strip(), element.attribute("costs").strip()),
                key -> new ArrayList<>())
            .add(element);
      }
    }
    return groups.entrySet().stream()
        .map(
            group ->
                rank(
                    group.getKey().get(0),
                    group.getKey().get(1),
                    group.getValue(),
                    study,
                    units.apply(group.getKey().get(0))))
        .toList();
  }

  private static Comparison rank(
      String subject, String costs, List<ElementInfo> policies, StudyView study, Units units) {
    ToDoubleFunction<ElementInfo> rate =
        policy -> study.model(policy.id(), Solution.class).evaluation().costRate().value();
    List<ElementInfo> ranked = policies.stream().sorted(Comparator.comparingDouble(rate)).toList();
    Table.Builder table =
        Table.builder("ranking", "Policies, cheapest first")
            .column("policy", "Policy", "")
            .column("costRate", "Cost rate", "{money}/{time}");
    ranked.forEach(policy -> table.row(policy.id(), rate.applyAsDouble(policy)));
    Solution best = study.model(ranked.get(0).id(), Solution.class);
    Result result =
        new ResultBuilder(units)
            .add(table.build())
            .finding(
                "For "
                    + study.element(subject).label()
                    + " with the costs \""
                    + study.element(costs).label()
                    + "\", "
                    + best.task().policy().instruction(best.decision(), units)
                    + ", at "
                    + units.show(rate.applyAsDouble(ranked.get(0)), "{money}/{time}")
                    + ".")
            .build();
    return new Comparison(subject, costs, ranked.stream().map(ElementInfo::id).toList(), result);
  }
}
