package org.wearbench.policies.inspection;

import java.util.List;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.InspectionInterval;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;

/** The (ΔT, m) policy of Huynh (2011), section 6.3. */
public final class ResidualLifeInspection implements PolicyKind {
  private static final String RESIDUAL_LIFE = "residualLife";

  /**
   * The table of limits ends at so many rows, or at the age that this share of units left alone do
   * not reach.
   */
  private static final int MOST_ROWS = 50;

  private static final double OLD_AGE = 0.9999;

  private record Prepared(
      Subject subject, Wear wear, double meanLife, Lazy<ResidualLifeLimits> lives)
      implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          InspectionInterval.variable(subject),
          new Variable(
              RESIDUAL_LIFE,
              0,
              meanLife,
              Variable.Spacing.LINEAR,
              Domain.NON_NEGATIVE,
              0,
              List.of()));
    }

    @Override
    public ResidualLifeRule rule(Values decision) {
      return new ResidualLifeRule(
          PolicyChecks.onStep(subject, decision, InspectionInterval.INTERVAL),
          decision.number(RESIDUAL_LIFE),
          lives);
    }

    @Override
    public String instruction(Values decision, Units units) {
      double interval = decision.number(InspectionInterval.INTERVAL);
      double left = decision.number(RESIDUAL_LIFE);
      return Double.isInfinite(interval)
          ? PolicyWording.noPlan(subject)
          : "inspect every "
              + units.show(interval, "{time}")
              + " and replace "
              + (left == 0
                  ? "only after a failure"
                  : "once the mean residual life is down to " + units.show(left, "{time}"));
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      InspectionInterval.explain(solution, result);
      ResidualLifeRule rule = rule(solution.decision());
      if (Double.isInfinite(rule.interval())) {
        return;
      }
      Table.Builder table =
          Table.builder("limits", "The same rule, as a level at each inspection")
              .column("inspection", "Inspection", "")
              .column("age", "Age", "{time}")
              .column("limit", "Replace from the level", "{level}");
      double last = Math.min(lives.get().lastAge(), subject.life().quantile(OLD_AGE));
      for (int k = 1; k <= MOST_ROWS; k++) {
        table.row(k, k * rule.interval(), wear.direction().orient(rule.limit(k)));
        if (k * rule.interval() >= last || rule.limit(k) <= wear.start()) {
          break;
        }
      }
      result.add(table.build());
      if (lives.get().lastAge() == 0) {
        result.info(
            "The mean residual life does not depend on age here, so this is periodic inspection with a limit of "
                + result.units().show(wear.direction().orient(rule.limit(1)), "{level}")
                + ".");
      }
      if (lives.get().tabulated()) {
        result.info(
            "The mean residual life is that of a unit known by its age and level alone, interpolated in a table. The cost is that of the limits shown.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Inspection by residual life",
        "Inspect at equal intervals, and replace when the mean residual life, given the age and the level, is down to a limit. Where the risk grows with age, old units are thus replaced at a lower level than young ones.",
        InspectionInterval.interval(),
        Parameter.number(
                RESIDUAL_LIFE,
                "Residual life limit",
                "An inspection leads to a replacement if the unit, left alone, would on average last no longer than this.")
            .in(Domain.NON_NEGATIVE)
            .unit("{time}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear = PolicyChecks.wear(subject);
    if (subject.as(ShockRates.class).filter(rates -> !rates.risesWithWear()).isPresent()) {
      throw new Problem(
          "subject",
          "This policy needs a residual life that falls with wear, but the subject's shocks have low above high, or lowSlope above highSlope. Correct them, or use periodic-inspection.");
    }
    double meanLife = subject.life().mean().value();
    if (Double.isInfinite(meanLife)) {
      throw new Problem(
          "subject",
          "The subject's mean residual life is infinite, so it cannot trigger a replacement. Use periodic-inspection.");
    }
    return new Prepared(
        subject, wear, meanLife, new Lazy<>(() -> ResidualLifeLimits.of(subject, wear, run)));
  }
}
