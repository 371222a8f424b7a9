package com.example.wear;

import java.util.Arrays;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Grids;

/** Costs replacement by age with the trapezoid rule. */
public final class Trapezoid implements SimulatorKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Trapezoid rule",
        "Costs replacement by age, when failures are evident.",
        Parameter.integer("steps", "Steps", "The number of steps up to the age.")
            .in(Domain.closed(2, 1e6))
            .byDefault("200"));
  }

  @Override
  public Optional<String> objection(PolicyTask task) {
    boolean byAge =
        task.policy()
            .rule(task.typicalDecision())
            .as(ScheduledReplacement.class)
            .filter(shape -> !shape.keepsCalendar())
            .isPresent();
    return byAge
            && task.subject().detection() == Detection.EVIDENT
            && task.subject().independentCycles()
            && task.costs().criterion().longRun()
        ? Optional.empty()
        : Optional.of("it knows only the long run of replacement by age, with evident failures");
  }

  @Override
  public Evaluator open(PolicyTask task, Values options, Run run) {
    LifeLaw life = task.subject().life();
    int steps = options.integer("steps");
    return (decision, effort, now) -> {
      double age = task.policy().rule(decision).as(ScheduledReplacement.class).orElseThrow().date();
      // The answer on half as many steps gives the error.
      return Evaluation.of(tally(life, age, steps), tally(life, age, steps / 2), task.costs());
    };
  }

  private static Tally tally(LifeLaw life, double age, int steps) {
    if (Double.isInfinite(age)) {
      return new Tally(life.mean().value(), 0, 0, 1, 0, 0);
    }
    double[] reliability = Grids.map(Grids.linear(0, age, steps + 1), life::reliability);
    double length =
        (Arrays.stream(reliability).sum() - (reliability[0] + reliability[steps]) / 2)
            * age
            / steps;
    return new Tally(length, 0, reliability[steps], life.failure(age), 0, 0);
  }
}
