package org.wearbench.policies.repair;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.InspectionInterval;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.support.policy.LevelReductions;
import org.wearbench.support.policy.LevelSearchRange;

/** Maintenance at a threshold that takes away only part of the wear. */
public final class ImperfectMaintenance implements PolicyKind {
  static final String LIMIT = "limit";
  static final String RETAINED = "retained";
  private static final String CROSSINGS = "crossings";
  private static final String WHEN_SEEN = "inspection";

  /**
   * A cycle holds many lives' worth of inspections, so a search would not go on to short intervals
   * by itself.
   */
  private static final double SHORTER = 0.125;

  private record Reductions(
      double interval, double limit, double retained, boolean failsOnlyWhenSeen)
      implements Rule, LevelReductions {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(interval);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= limit) {
        plan.reduce(retained);
      }
      InspectionInterval.planNext(interval, plan);
    }
  }

  private record Prepared(Subject subject, Wear wear, boolean whenSeen) implements Policy {
    @Override
    public Subject subject(Subject named) {
      return whenSeen ? new FailsOnlyWhenInspected(subject, wear) : named;
    }

    @Override
    public List<Variable> variables() {
      return List.of(
          LevelSearchRange.variable(LIMIT, subject, wear),
          InspectionInterval.variable(subject, SHORTER));
    }

    @Override
    public Rule rule(Values decision) {
      return new Reductions(
          PolicyChecks.onStep(subject, decision, InspectionInterval.INTERVAL),
          wear.direction().orient(decision.number(LIMIT)),
          decision.number(RETAINED),
          whenSeen);
    }

    @Override
    public String instruction(Values decision, Units units) {
      double interval = decision.number(InspectionInterval.INTERVAL);
      if (Double.isInfinite(interval)) {
        return PolicyWording.noPlan(subject);
      }
      double limit = decision.number(LIMIT);
      return "inspect every "
          + units.show(interval, "{time}")
          + (wear.direction().orient(limit) >= wear.threshold()
              ? " and act only after a failure"
              : " and take away "
                  + Digits.percent(1 - decision.number(RETAINED))
                  + " of the wear once "
                  + PolicyWording.reaches(subject, wear, limit, units));
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      result.info(
          whenSeen
              ? "Crossings: inspection. Only a level seen at an inspection counts as a failure, and"
                  + " there is no downtime."
              : "Crossings: immediate. The unit fails when its level first touches the threshold,"
                  + " between inspections too.");
      if (!solution.search().variables().isEmpty()
          && solution.evaluation().tally().repairs() < PolicyWording.RARE) {
        result.finding(
            Double.isInfinite(solution.decision().number(InspectionInterval.INTERVAL))
                ? "Inspecting does not pay: " + PolicyWording.instead(solution)
                : "Maintenance does not pay: let the unit wear until it fails.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Imperfect maintenance",
        "Inspect at equal intervals. At or past a limit, pay for a repair that takes away part of"
            + " the wear. Replace only after a failure.",
        Parameter.number(
                LIMIT,
                "Action limit",
                "The level from which an inspection leads to a repair, on the scale of the"
                    + " readings.")
            .unit("{level}")
            .findable(),
        Parameter.number(
                InspectionInterval.INTERVAL,
                "Inspection interval",
                "The time between inspections, counted from the last replacement. With 0 the level is watched all the time, at no charge; a search never chooses that.")
            .in(Domain.closed(0, Double.POSITIVE_INFINITY))
            .unit("{time}")
            .findable(),
        Parameter.number(
                RETAINED,
                "Share of wear retained",
                "A repair leaves start + retained × (level − start): 0 is as good as new, and 1"
                    + " does nothing.")
            .in(Domain.closed(0, 1)),
        Parameter.choice(
            CROSSINGS,
            "Crossings",
            "With immediate, the unit fails when its level first touches the threshold. With"
                + " inspection, only a level seen at an inspection counts, and there is no"
                + " downtime.",
            "immediate",
            WHEN_SEEN));
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear = PolicyChecks.wear(subject);
    PolicyChecks.notPastThreshold(wear, settings, LIMIT);
    if (settings.given().has(LIMIT)
        && wear.direction().orient(settings.given().number(LIMIT)) < wear.start()) {
      throw new Problem(
          LIMIT,
          "limit is before the start of "
              + Digits.of(wear.direction().orient(wear.start()))
              + ", where there is no wear to take away. Give a level between the start and the"
              + " threshold.");
    }
    if (settings.given().optionalNumber(InspectionInterval.INTERVAL).orElse(1) == 0) {
      return ContinuousRepair.of(subject, wear, costs, settings);
    }
    boolean whenSeen = settings.given().text(CROSSINGS).equals(WHEN_SEEN);
    if (whenSeen
        && subject.as(DirectWear.class).filter(direct -> direct.shocks().isEmpty()).isEmpty()) {
      throw new Problem(
          CROSSINGS,
          "With crossings = inspection a failure is a level seen past the threshold, which needs a"
              + " fixed threshold, exact readings and no shocks. Use immediate.");
    }
    if (whenSeen
        && !Double.isFinite(
            settings
                .given()
                .optionalNumber(InspectionInterval.INTERVAL)
                .orElseGet(
                    () -> settings.unknown(InspectionInterval.INTERVAL).orElseThrow().max()))) {
      throw new Problem(
          InspectionInterval.INTERVAL,
          "With crossings = inspection a unit that is never inspected never fails, so the longest"
              + " interval would always look best. Give interval a finite value or a max, or use"
              + " immediate.");
    }
    return new Prepared(subject, wear, whenSeen);
  }
}
