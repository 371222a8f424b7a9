package org.wearbench.engine.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;

/** The element of a policy that plans nothing, as the baseline of another. */
public final class RunToFailureSpec {
  /** The kind of that policy. */
  public static final String KIND = "run-to-failure";

  /** A baseline only serves to compare, so it gets a small share of the usual work. */
  private static final String MOST_EVENTS = "1e7";

  private RunToFailureSpec() {}

  /**
   * The same subject and costs. A plant keeps its durations, and the crews and stocks of its
   * solution.
   */
  public static Spec of(Spec policy, Solution solution) {
    if (policy.children("task").isEmpty()) {
      return Spec.empty(policy.tag())
          .with("id", policy.id())
          .with("kind", KIND)
          .with("subject", policy.attribute("subject").orElse(""))
          .with("costs", policy.attribute("costs").orElse(""));
    }
    List<Spec> children = new ArrayList<>(policy.children(Spec.PARAMETER));
    for (Spec task : policy.children("task")) {
      children.add(
          new Spec(
              task.tag(),
              task.with("kind", KIND).attributes(),
              task.parameter("priority").stream().toList(),
              "",
              task.line()));
    }
    Stream.of("crew", "stock")
        .flatMap(tag -> policy.children(tag).stream())
        .forEach(row -> children.add(decided(row, solution)));
    if (solution.evaluation().costRate().simulated()) {
      Spec cap = Spec.empty(Spec.PARAMETER).with("name", "maxEvents").with("value", MOST_EVENTS);
      children.add(Spec.empty("simulator").with("kind", "monte-carlo").replacing(cap, cap));
    }
    return new Spec(policy.tag(), policy.attributes(), children, "", policy.line());
  }

  private static Spec decided(Spec row, Solution solution) {
    Spec decided = row;
    for (Parameter parameter : ElementTypes.POLICY.inner(row.tag()).orElseThrow().parameters()) {
      Spec fixed =
          Spec.empty(Spec.PARAMETER)
              .with("name", parameter.name())
              .with(
                  "value",
                  solution
                      .decision()
                      .text(row.attribute("name").orElse("") + "." + parameter.name()));
      decided = decided.replacing(row.parameter(parameter.name()).orElse(fixed), fixed);
    }
    return decided;
  }
}
