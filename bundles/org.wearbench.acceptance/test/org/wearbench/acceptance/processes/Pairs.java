package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.CompositePolicyKind;
import org.wearbench.support.states.ObservedStates;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/**
 * Runs each installed process under each installed policy. A pair is refused as {@link
 * ExpectedRefusals} lists, or costs what {@link ReferenceSimulator} finds.
 */
final class Pairs {
  private static final Catalogue KINDS = Catalogues.installed();

  /** A right cost is this far from the reference for one seed in 150,000. */
  private static final double STANDARD_ERRORS = 4.5;

  /** No simulated cost is allowed more than this relative error, whatever it states. */
  private static final double MOST_ERROR = 0.1;

  /**
   * The reference's error misses failures so rare that it saw none. Twelve were due once in 150,000
   * such runs, and each costs as much as four more cycles.
   */
  private static final double UNSEEN = 12 * 4;

  /** The share of wear that a repair leaves, and any other setting without a unit. */
  private static final double RETAINED = 0.85;

  private final String failure;
  private final Set<String> optimised;
  private final String simulator;
  private final int cycles;
  private boolean inPlants;

  Pairs(String failure, Set<String> optimised, String simulator, int cycles) {
    this.cycles = cycles;
    this.simulator = simulator;
    this.failure = failure;
    this.optimised = optimised;
  }

  /** Also holds a plant of that one unit to the same cost or refusal. */
  Pairs alsoInPlants() {
    inPlants = true;
    return this;
  }

  Stream<DynamicTest> tests() {
    return KINDS.names(ExtensionPoint.PROCESSES).stream()
        .map(process -> DynamicTest.dynamicTest(process + ", " + failure, () -> check(process)));
  }

  private void check(String process) throws IOException {
    Optional<Specimen> specimen = Specimen.of(process);
    String component =
        Specimen.component(
            process, process.equals("virtual-age") ? "" : "failure='" + failure + "'", "");
    Subject subject = Studies.view(component).model("c", Subject.class);
    double quarter = subject.life().quantile(0.5) / 4;
    double time =
        subject.timeStep() > 0
            ? subject.timeStep() * Math.ceil(quarter / subject.timeStep())
            : quarter;
    double level =
        specimen
            .map(each -> each.level(0.6))
            .or(() -> subject.as(ObservedStates.class).map(states -> states.levels()[1]))
            .orElse(1.0);
    StringBuilder study =
        new StringBuilder(
            component
                + "<costs id='k' inspection='1' preventive='20' corrective='100' repair='8'"
                + " downtime='"
                + 50 / time
                + "'/>");
    study.append("<costs id='site'/>");
    List<Installed<PolicyKind>> policies =
        KINDS.all(ExtensionPoint.POLICIES).stream()
            .filter(policy -> policy.kind().as(CompositePolicyKind.class).isEmpty())
            .toList();
    for (Installed<PolicyKind> policy : policies) {
      study.append(
          "<policy id='plant-"
              + policy.name()
              + "' kind='plant' subject='c' costs='site'><task name='t' subject='c' costs='k' kind='"
              + policy.name()
              + "'>"
              + ProcessStudies.parameters(decision(policy, time, level))
              + "</task>"
              + simulator
              + "</policy>");
      study.append(
          "<policy id='"
              + policy.name()
              + "' kind='"
              + policy.name()
              + "' subject='c' costs='k'>"
              + ProcessStudies.parameters(decision(policy, time, level))
              + simulator
              + "</policy>");
    }
    StudyView view = Studies.view(study.toString());
    assertAll(
        policies.stream()
            .map(Installed::name)
            .map(policy -> () -> judge(process, policy, subject, view)));
  }

  private String decision(Installed<PolicyKind> policy, double time, double level) {
    return policy.kind().declaration().parameters().stream()
        .filter(
            parameter ->
                (parameter.defaultText().isEmpty() || parameter.name().equals("delay"))
                    && parameter.role() != Parameter.Role.OPTIONAL
                    && !(optimised.contains(policy.name())
                        && parameter.role() == Parameter.Role.FINDABLE))
        .map(
            parameter ->
                parameter.name()
                    + "="
                    + (parameter.name().equals("age")
                        ? 3 * time
                        : parameter.unit().equals("{time}")
                            ? time
                            : parameter.unit().equals("{level}") ? level : RETAINED))
        .collect(Collectors.joining(","));
  }

  private void judge(String process, String policy, Subject subject, StudyView view) {
    List<String> refusals = ExpectedRefusals.words(process, policy, subject);
    Solution solution;
    try {
      solution = view.model(policy, Solution.class);
    } catch (Problem problem) {
      assertTrue(
          refusals.stream().anyMatch(problem.text()::contains),
          policy + " is refused: " + problem.text());
      if (inPlants) {
        assertThrows(
            Problem.class,
            () -> view.model("plant-" + policy, Solution.class),
            policy + " in a plant");
      }
      return;
    }
    assertEquals(List.of(), refusals, policy + " should have been refused");
    Evaluation evaluation = solution.evaluation();
    Approximation cost = evaluation.costRate();
    if (Double.isInfinite(evaluation.cycleLength().value())) {
      assertEquals(endlessRate(solution), cost.value(), policy + " has an endless cycle");
      if (inPlants) {
        assertEquals(
            evaluation.hasRate(),
            view.model("plant-" + policy, Solution.class).evaluation().hasRate(),
            policy + " has an endless cycle in a plant of one unit");
      }
      return;
    }
    Approximation reference = ReferenceSimulator.costRate(solution, cycles);
    assertAgrees(reference, cost, policy);
    if (inPlants) {
      assertAgrees(
          reference,
          view.model("plant-" + policy, Solution.class).evaluation().costRate(),
          policy + " in a plant of one unit");
    }
  }

  private void assertAgrees(Approximation reference, Approximation cost, String policy) {
    assertEquals(
        reference.value(),
        cost.value(),
        STANDARD_ERRORS
                * Math.hypot(reference.error(), Math.min(cost.error(), MOST_ERROR * cost.value()))
            + UNSEEN * reference.value() / cycles,
        policy);
  }

  /** The cost rate of a unit that need never be replaced; infinite where there is none. */
  private static double endlessRate(Solution solution) {
    Subject subject = solution.task().subject();
    Costs costs = solution.task().costs();
    Optional<Repaired> repaired = subject.as(Repaired.class);
    if (repaired.isPresent()) {
      return costs.repair() * repaired.get().failureRate().value();
    }
    if (subject.detection() != Detection.EVIDENT
        && solution.evaluation().hasRate()
        && solution.evaluation().availability().value() == 0) {
      return costs.downtime();
    }
    assertEquals(Double.POSITIVE_INFINITY, subject.life().mean().value());
    return Double.POSITIVE_INFINITY;
  }
}
