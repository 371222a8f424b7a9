package org.wearbench.plants.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.policy.LevelAlarm;
import org.wearbench.support.policy.LevelSearchRange;
import org.wearbench.support.policy.PeriodicTests;
import org.wearbench.support.states.ObservedStates;

/**
 * A task's policy, prepared for its units of one component.
 *
 * @param prices the task's own
 * @param written the component as the study has it
 * @param named the component as the policy is given it: without its gauge error, if it needs true
 *     levels
 * @param transplanted whether the policy was prepared for another version of the component
 * @param alone the policy as if for one unit on its own, whose prices include the set-up, and the
 *     output lost while that unit is down
 * @param beta the share of their hazard that is a common cause
 * @param crew its place among the crews, or -1; likewise {@code stock}
 */
public record PreparedTask(
    RowSettings row,
    String component,
    int units,
    Costs prices,
    Subject written,
    Subject named,
    boolean transplanted,
    PolicyKind kind,
    PolicyTask alone,
    double beta,
    int crew,
    int stock,
    String levelUnit,
    Lazy<LifeScale> life) {
  /** The parameter for the age from which a stop is an opportunity. */
  public static final String OPPORTUNITY_AGE = "opportunityAge";

  /** The parameter for the level from which it is. */
  public static final String OPPORTUNITY_LIMIT = "opportunityLimit";

  static final String PRIORITY = "priority";

  /**
   * How long a unit lasts if it is left alone.
   *
   * @param typical positive and finite
   * @param memoryless whether the life is exponential
   */
  public record LifeScale(double typical, boolean finiteMean, boolean memoryless) {
    private static final double AGREEMENT = 1e-12;

    static LifeScale of(Subject subject) {
      LifeLaw life = subject.life();
      double mean = life.mean().value();
      double typical = Double.isFinite(mean) && mean > 0 ? mean : life.timeScale();
      return new LifeScale(
          typical,
          Double.isFinite(mean),
          subject.wear().isEmpty()
              && subject.as(Repaired.class).isEmpty()
              && DoubleStream.of(0.125, 1, 4)
                  .allMatch(
                      lives ->
                          Math.abs(life.logReliability(lives * typical) + lives)
                              <= AGREEMENT * lives));
    }
  }

  /** The component, as the policy sees it. */
  public Subject subject() {
    return alone.subject();
  }

  /** Some values of a task without those that are the plant's business, and not its policy's. */
  public static Values ofPolicy(Values values) {
    return values.without(PRIORITY).without(OPPORTUNITY_AGE).without(OPPORTUNITY_LIMIT);
  }

  /** The rule under a plan. */
  public Rule rule(Values decision) {
    return row.checked(() -> alone.policy().rule(ofPolicy(row.in(decision))));
  }

  /** The variables of its policy and its opportunities, under their own names. */
  List<Variable> variables() {
    List<Variable> variables = new ArrayList<>(alone.policy().variables());
    if (row.isOpen(OPPORTUNITY_AGE)) {
      variables.add(
          Variable.duration(
              OPPORTUNITY_AGE, subject(), Domain.closed(0, Double.POSITIVE_INFINITY)));
    }
    if (row.isOpen(OPPORTUNITY_LIMIT)) {
      variables.add(
          LevelSearchRange.variable(
              OPPORTUNITY_LIMIT, subject(), ObservedStates.levelOf(subject()).orElseThrow()));
    }
    return variables;
  }

  /** Whether a stop may ever be an opportunity by this parameter. */
  public boolean heeds(String opportunity) {
    return row.isOpen(opportunity)
        || Double.isFinite(row.row().settings().given().number(opportunity));
  }

  /** Refuses a task that its units do not suit. */
  PreparedTask validated() {
    if (heeds(OPPORTUNITY_LIMIT) && ObservedStates.levelOf(subject()).isEmpty()) {
      throw new Problem(
          OPPORTUNITY_LIMIT,
          "\""
              + component
              + "\" has no level of wear, so an opportunityLimit means nothing. Use opportunityAge.");
    }
    Rule rule = alone.policy().rule(alone.typicalDecision());
    for (Variable variable : alone.policy().variables()) {
      String name = Values.parameterOf(variable.name());
      if (alone.settings().given().has(name)) {
        double value = alone.settings().given().number(variable.name());
        WholeSteps.require(
            name, variable.name() + " = " + Digits.exact(value), value, variable.step());
      }
    }
    if (heeds(OPPORTUNITY_LIMIT) && rule.as(LevelAlarm.class).isPresent()) {
      throw new Problem(
          OPPORTUNITY_LIMIT,
          "An opportunityLimit goes by the last inspection, and this task makes none. Use opportunityAge.");
    }
    boolean blind =
        rule.as(ScheduledReplacement.class).isPresent() || rule.as(PeriodicTests.class).isPresent();
    if (beta > 0
        && (!blind || heeds(OPPORTUNITY_LIMIT) || subject().as(Repaired.class).isPresent())) {
      throw new Problem(
          "kind",
          "\""
              + component
              + "\" has a common cause, which takes a share of its hazard and leaves no level to read or repair to make. Use planned replacement or failure-finding, or remove beta.");
    }
    return this;
  }

  /** The same policy, where the component and the prices are others. */
  PreparedTask facing(Subject truth, Costs truePrices, double trueBeta, int trueUnits) {
    Subject seen = named == written ? truth : IndirectMonitoring.ignoringGauge(truth);
    PolicyTask moved = new PolicyTask(seen, alone.costs(), alone.policy(), alone.settings());
    return new PreparedTask(
        row,
        component,
        trueUnits,
        truePrices,
        truth,
        seen,
        transplanted || truth != written,
        kind,
        moved,
        trueBeta,
        crew,
        stock,
        levelUnit,
        new Lazy<>(() -> LifeScale.of(truth)));
  }
}
