package org.wearbench.plants.plan;

import java.util.List;
import java.util.function.Function;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.policy.PendingOrders;
import org.wearbench.support.states.ObservedStates;

/**
 * A prepared task with every setting decided.
 *
 * @param subject what is simulated: the component, less any common cause
 * @param opportunityLimit on the model's scale
 * @param firstVisit the date that the rule plans for a new unit; infinite for none
 * @param inspects whether that visit is an inspection
 * @param failureChance that of a new unit before that visit; 0 unless it is known exactly
 */
public record TaskPlan(
    PreparedTask task,
    Subject subject,
    Rule rule,
    JobTime preventiveTime,
    JobTime correctiveTime,
    JobTime inspectionTime,
    JobTime repairTime,
    double priority,
    double opportunityAge,
    double opportunityLimit,
    double firstVisit,
    boolean inspects,
    double failureChance) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  static TaskPlan of(Plant plant, PreparedTask task, Rule rule, Values decision) {
    RowSettings row = task.row();
    Function<String, JobTime> time =
        name -> row.checked(() -> plant.time(name, decision.text(row.key(name))));
    Subject whole = task.subject();
    double limit = decision.number(row.key(PreparedTask.OPPORTUNITY_LIMIT));
    Unit fresh = whole.newUnit();
    fresh.renew(new RandomStream(0));
    PendingOrders opening = new PendingOrders(rule);
    opening.start(fresh.belief());
    Subject simulated =
        task.beta() == 0
            ? whole
            : new LifeSubject(
                () -> new ScaledHazardLife(whole.life(), 1 - task.beta()), whole.detection());
    return new TaskPlan(
        task,
        simulated,
        rule,
        time.apply("preventiveTime"),
        time.apply("correctiveTime"),
        time.apply("inspectionTime"),
        time.apply("repairTime"),
        decision.number(row.key(PreparedTask.PRIORITY)),
        decision.number(row.key(PreparedTask.OPPORTUNITY_AGE)),
        Double.isFinite(limit)
            ? ObservedStates.levelOf(whole).orElseThrow().direction().orient(limit)
            : NEVER,
        opening.visit(),
        opening.inspecting() && opening.visit() < NEVER,
        exactFailureChance(simulated, opening.visit()));
  }

  private static double exactFailureChance(Subject subject, double age) {
    if (!(age > 0 && age < NEVER)
        || subject.wear().isPresent()
        || subject.as(Repaired.class).isPresent()
        || subject.timeStep() > 0
        || !subject.independentCycles()) {
      return 0;
    }
    Approximation lasts = subject.life().reliabilityWithError(age);
    return lasts.error() == 0 && !lasts.simulated() ? 1 - lasts.value() : 0;
  }

  /** The rule on a unit of its own, at the prices for which it was prepared. */
  public PolicyTask alone() {
    Policy fixed =
        new Policy() {
          @Override
          public List<Variable> variables() {
            return List.of();
          }

          @Override
          public Rule rule(Values decision) {
            return rule;
          }

          @Override
          public String instruction(Values decision, Units units) {
            return "";
          }
        };
    return new PolicyTask(
        task.subject(), task.alone().costs(), fixed, new Settings(Values.NONE, List.of()));
  }

  /** The time from one strike of its common cause to the next. */
  public LifeLaw commonCause() {
    return new ScaledHazardLife(task.subject().life(), task.beta());
  }

  /** The period of a calendar that stands through replacements; infinite if there is none. */
  public double calendar() {
    return rule.as(ScheduledReplacement.class)
        .filter(ScheduledReplacement::keepsCalendar)
        .map(ScheduledReplacement::date)
        .orElse(NEVER);
  }

  /** Whether a failure is dealt with at once. */
  public boolean evident() {
    return subject.detection() == Detection.EVIDENT;
  }

  /** Whether the dates of a unit's jobs owe nothing, in the long run, to those of others. */
  public boolean driftsFreely() {
    return evident() && calendar() == NEVER;
  }

  /** Whether a stop may be an opportunity. */
  public boolean opportunistic() {
    return opportunityAge < NEVER || opportunityLimit < NEVER;
  }

  /** Whether any of its work takes time. */
  public boolean takesTime() {
    return longestJob() > 0;
  }

  /** The greatest mean duration of its jobs. */
  public double longestJob() {
    return Math.max(
        Math.max(preventiveTime.mean(), correctiveTime.mean()),
        Math.max(inspectionTime.mean(), repairTime.mean()));
  }

  /** Roughly the time from one replacement of a unit to the next. */
  public double cycle() {
    double life = task.life().get().typical();
    boolean outlivesFailures =
        !evident() || calendar() < NEVER || subject.as(Repaired.class).isPresent();
    double served =
        firstVisit == NEVER || firstVisit <= 0
            ? life
            : inspects
                ? (evident() ? life : Math.max(life, firstVisit))
                : outlivesFailures ? firstVisit : Math.min(life, firstVisit);
    return served + longestJob();
  }

  /** Roughly the events of all its units in a unit of time. */
  public double eventRate() {
    double life = task.life().get().typical() + longestJob();
    return task.units()
        * (3 / Math.min(life, cycle()) + (inspects ? 1 / (firstVisit + inspectionTime.mean()) : 0));
  }
}
