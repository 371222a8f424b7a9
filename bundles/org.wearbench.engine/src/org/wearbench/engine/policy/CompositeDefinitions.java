package org.wearbench.engine.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.CompositePolicyKind;

/** Hands the tasks, crews and stocks of a policy element to a kind that is made of them. */
final class CompositeDefinitions {
  private static final List<String> ROWS = List.of("task", "crew", "stock");

  private CompositeDefinitions() {}

  /**
   * The prepared policy, if the element's kind is a composite one.
   *
   * @throws Problem if it is not, and the element holds such rows
   */
  static Optional<CompositePolicy> prepare(ElementContext context) {
    ValidatedTag element = context.element();
    Installed<PolicyKind> installed = element.kind(ExtensionPoint.POLICIES);
    Optional<CompositePolicyKind> kind = installed.kind().as(CompositePolicyKind.class);
    for (String tag : ROWS) {
      if (kind.isEmpty() && !element.inner(tag).isEmpty()) {
        throw new Problem(
            "kind",
            "\""
                + installed.name()
                + "\" maintains its subject as a whole, so a <"
                + tag
                + "> has no place in it. Remove it, or make the policy a plant.");
      }
    }
    Function<String, List<CompositePolicyKind.Row>> rows =
        tag -> element.inner(tag).stream().map(CompositeDefinitions::row).toList();
    return kind.map(
        composite ->
            composite.prepare(
                new CompositePolicyKind.Definition(
                    row(element),
                    rows.apply("task"),
                    rows.apply("crew"),
                    rows.apply("stock"),
                    context.study().usePerYear()),
                context.view(),
                context.run()));
  }

  private static CompositePolicyKind.Row row(ValidatedTag tag) {
    return new CompositePolicyKind.Row(tag.attributes(), tag.settings(), tag.declaration());
  }
}
