package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.analyses.decision.DecisionVariableLabels;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.analyses.decision.uncertainty.ScenarioCosts.Choice;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/** Shows the settings with the least mean cost over the draws. */
record RobustSettings(AnalysisTask task, RivalPolicies rivals) {
  /** Adds their table, if they were searched for. */
  void describe(List<Choice> choices, ResultBuilder result) {
    Table.Builder table =
        Table.builder(
                "robust" + rivals.suffix(),
                rivals.titled(
                    "Robust settings, with the least mean cost over the draws", task.study()))
            .column("setting", "Setting", "")
            .column("plugIn", "Best for the study's numbers", "")
            .column("robust", "Robust", "");
    for (Choice choice : choices) {
      Solution solution = choice.fixedPolicy().solution();
      for (Variable variable : solution.search().variables()) {
        Quantity named = named(choice, variable);
        table.row(
            Axis.of(named.label(), result.units().expand(named.unit())).caption(),
            solution.decision().number(variable.name()),
            named.value());
      }
    }
    if (task.values().flag("robust") && !table.build().rows().isEmpty()) {
      result.add(table.build());
    }
  }

  /** Those of one policy, each named as its variable. */
  List<Quantity> of(Choice choice) {
    List<Quantity> settings = new ArrayList<>();
    for (Variable variable : choice.fixedPolicy().solution().search().variables()) {
      Quantity named = named(choice, variable);
      settings.add(
          Quantity.of(variable.name(), named.label() + ", robust", named.unit(), named.value()));
    }
    return settings;
  }

  private Quantity named(Choice choice, Variable variable) {
    return DecisionVariableLabels.named(
        rivals.policies().get(choice.fixedPolicy().policy()),
        variable.name(),
        choice.robustSettings().number(variable.name()),
        task.study());
  }
}
