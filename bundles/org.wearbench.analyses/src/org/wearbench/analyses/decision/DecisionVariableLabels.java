package org.wearbench.analyses.decision;

import java.util.Locale;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;

/** Names the decision variables of a policy for a person. */
public final class DecisionVariableLabels {
  private DecisionVariableLabels() {}

  /** A variable, with its label and unit and the key {@code policy.variable}. */
  public static Quantity named(ElementInfo policy, String variable, double value, StudyView study) {
    // In a plant, the name of a task, a crew or a stock comes first.
    int own = variable.lastIndexOf('.') + 1;
    Quantity bare =
        Quantity.of(
            study.parameter(policy.id() + "." + Values.parameterOf(variable)),
            variable.substring(own),
            value);
    return Quantity.of(
        policy.id() + "." + variable,
        policy.label()
            + ": "
            + (own > 0 ? variable.substring(0, own - 1) + ", " : "")
            + bare.label().toLowerCase(Locale.ROOT),
        bare.unit(),
        value);
  }
}
