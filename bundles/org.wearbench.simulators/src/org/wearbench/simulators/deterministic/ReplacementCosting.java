package org.wearbench.simulators.deterministic;

import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;

/**
 * Replacement at a date, from the life law alone (Barlow and Proschan 1965; Huynh 2011, equations
 * 4.10 and 5.1).
 *
 * @param law the life of the subject
 * @param date infinite for none
 */
record ReplacementCosting(
    Subject subject, Supplier<LifeLaw> law, double date, boolean keepsCalendar) implements Costing {
  ReplacementCosting(Subject subject, double date, boolean keepsCalendar) {
    this(subject, subject::life, date, keepsCalendar);
  }

  static Costing of(Subject subject, ScheduledReplacement shape) {
    return new ReplacementCosting(subject, shape.date(), shape.keepsCalendar());
  }

  @Override
  public Optional<String> objection() {
    LifeLaw life = law.get();
    Optional<Repaired> repaired = subject.as(Repaired.class);
    if (repaired.isPresent()) {
      return Double.isInfinite(date) && !keepsCalendar && !repaired.get().failureRate().simulated()
              || repaired
                  .get()
                  .meanFailures(life.timeScale())
                  .filter(mean -> !mean.simulated())
                  .isPresent()
          ? Optional.empty()
          : Optional.of("only simulation gives the number of its repairs");
    }
    return life.reliabilityWithError(life.timeScale()).simulated()
        ? Optional.of("the life law of its subject is itself simulated")
        : Optional.empty();
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    Optional<Repaired> repaired = subject.as(Repaired.class);
    if (repaired.isPresent()) {
      return withRepairs(repaired.get(), costs);
    }
    boolean evident = subject.detection() == Detection.EVIDENT;
    if (Double.isInfinite(date)) {
      return evident ? toFailure(law.get().mean(), costs) : Evaluation.neverRenewed(costs);
    }
    LifeLaw life = law.get();
    if (evident && keepsCalendar) {
      Approximation failures = new RenewalFunction(life, subject.timeStep(), run).at(date, effort);
      return Evaluation.of(
          block(failures.value()), block(failures.value() + failures.error()), costs);
    }
    Approximation uptime = life.meanUpTo(date);
    double failure = life.failure(date);
    double doubt = life.reliabilityWithError(date).error();
    return Evaluations.disturbed(
        single(uptime.value(), failure),
        costs,
        single(uptime.value() - uptime.error(), failure),
        single(uptime.value(), failure + doubt));
  }

  private Tally single(double uptime, double failure) {
    boolean evident = subject.detection() == Detection.EVIDENT;
    return new Tally(
        evident ? uptime : date,
        0,
        1 - failure,
        failure,
        evident ? 0 : Math.max(0, date - uptime),
        0);
  }

  private Tally block(double failures) {
    return new Tally(date, 0, 1, failures, 0, 0);
  }

  private static Evaluation toFailure(Approximation mean, Costs costs) {
    return Double.isInfinite(mean.value())
        ? Evaluation.endless()
        : Evaluation.of(
            new Tally(mean.value(), 0, 0, 1, 0, 0),
            new Tally(mean.value() - mean.error(), 0, 0, 1, 0, 0),
            costs);
  }

  private Evaluation withRepairs(Repaired repaired, Costs costs) {
    if (Double.isInfinite(date)) {
      return Evaluation.neverReplaced(costs, repaired.failureRate());
    }
    Approximation repairs =
        repaired
            .meanFailures(date)
            .orElseThrow(
                () ->
                    new Problem(
                        "simulator.kind",
                        "Only simulation gives the number of repairs up to this age. Use monte-carlo."));
    return Evaluation.of(
        new Tally(date, 0, 1, 0, 0, repairs.value()),
        new Tally(date, 0, 1, 0, 0, repairs.value() + repairs.error()),
        costs);
  }
}
