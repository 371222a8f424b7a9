package org.wearbench.policies.repair;

import java.util.List;
import java.util.Locale;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.policy.MinimalRepairs;

/**
 * Replaces at a date, and before it repairs the shocks that come early enough and at a low enough
 * level.
 *
 * @param repairLimit on the model's scale
 */
record MinimalRepairRule(double date, double repairAge, double repairLimit)
    implements Rule, MinimalRepairs {
  /** The decision variable that both policies of repair have. */
  static final String AGE = "age";

  /**
   * Repaired units outlast the life with shocks, so the search reaches this quantile of the life
   * without them.
   */
  private static final double OLD_AGE = 0.999;

  static Parameter age() {
    return Parameter.number(
            AGE,
            "Replacement age",
            "The age at which a unit is replaced. Repairs do not postpone it.")
        .in(Domain.POSITIVE_OR_INFINITE)
        .unit("{time}")
        .findable();
  }

  static Variable ageVariable(Subject subject) {
    Variable usual = Variable.duration(AGE, subject, Domain.POSITIVE_OR_INFINITE);
    double worn =
        subject
            .wear()
            .map(wear -> wear.passage(0, wear.start()))
            .map(life -> Math.min(life.quantile(OLD_AGE), 10 * life.quantile(0.5)))
            .filter(Double::isFinite)
            .orElse(0.0);
    return new Variable(
        AGE,
        usual.low(),
        Math.max(usual.high(), worn),
        usual.spacing(),
        usual.allowed(),
        usual.step(),
        List.of());
  }

  static void requireEvident(Subject subject) {
    if (subject.detection() != Detection.EVIDENT) {
      throw new Problem(
          "subject",
          "This policy repairs a failure as it happens, but the subject's failures are "
              + subject.detection().name().toLowerCase(Locale.ROOT)
              + ". Set failure=\"evident\" on it, or choose a policy that inspects.");
    }
  }

  /** The instruction, given what to do about failures that are repaired; empty if none is. */
  static String instruction(String repairs, double date, Units units) {
    String planned =
        Double.isInfinite(date) ? "" : "at an age of " + units.show(date, "{time}") + " or ";
    return repairs.isEmpty()
        ? "repair nothing, and replace " + planned + "at any failure"
        : repairs + ", and replace " + planned + "at any other failure";
  }

  static void explain(Solution solution, ResultBuilder result) {
    if (IndirectMonitoring.ignoringGauge(solution.task().subject())
        .as(DirectWear.class)
        .filter(direct -> direct.shocks().isEmpty())
        .isPresent()) {
      result.warn(
          "The subject has no shocks, and a failure by wear cannot be repaired, so this policy"
              + " repairs nothing. Add shocks, or use age-replacement.");
    } else if (!solution.search().variables().isEmpty()
        && solution.evaluation().tally().repairs() == 0) {
      result.finding("Repairing does not pay: replace at every failure.");
    }
    if (PolicyWording.found(solution, AGE) && Double.isInfinite(solution.decision().number(AGE))) {
      result.finding(
          "A planned replacement does not pay: keep the unit until a failure that is not"
              + " repaired.");
    }
  }

  @Override
  public void start(Belief belief, Plan plan) {
    plan.replaceAt(date);
  }

  @Override
  public void failed(Belief belief, boolean repairable, Plan plan) {
    boolean inspected = belief.age() <= repairAge;
    if (inspected) {
      plan.payInspection();
    }
    if (inspected && repairable && belief.level() < repairLimit) {
      plan.repair();
    } else {
      plan.replaceNow();
    }
  }
}
