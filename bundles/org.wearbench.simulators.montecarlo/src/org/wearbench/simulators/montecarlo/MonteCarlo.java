package org.wearbench.simulators.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Tally;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/** Costs a rule as total cost over total time of simulated cycles. */
public final class MonteCarlo implements SimulatorKind {
  private static final int BATCHES = 64;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Monte Carlo",
        "Simulates histories without a time step. It applies to any subject and policy.",
        Parameter.number(
                "precision", "Precision", "The relative standard error to reach on the cost rate.")
            .in(Domain.open(0, 1))
            .byDefault("0.005"));
  }

  @Override
  public Optional<String> objection(PolicyTask task) {
    return Optional.empty();
  }

  @Override
  public int preference() {
    return 1;
  }

  @Override
  public Evaluator open(PolicyTask task, Values options, Run opening) {
    return (decision, effort, run) -> {
      Rule rule = task.policy().rule(decision);
      for (int cycles = effort == Evaluator.Effort.SCREEN ? 16 : 256; ; cycles *= 4) {
        int size = cycles;
        List<Tally> batches =
            run.parallel(
                BATCHES, batch -> batch(task, rule, run.stream(effort.name(), batch), size));
        Tally mean = mean(batches);
        if (Double.isInfinite(mean.length())) {
          return Evaluation.neverRenewed(task.costs());
        }
        Approximation rate = ratio(batches, task.costs()::of, Tally::length);
        if (effort != Evaluator.Effort.REPORT
            || rate.error() <= options.number("precision") * rate.value()) {
          return new Evaluation(
              mean,
              rate,
              ratio(batches, Tally::length, t -> 1),
              ratio(batches, Tally::preventives, t -> t.preventives() + t.correctives()),
              ratio(batches, Tally::inspections, t -> 1),
              ratio(batches, t -> t.length() - t.downtime(), Tally::length),
              List.of());
        }
      }
    };
  }

  private static Tally batch(PolicyTask task, Rule rule, RandomStream random, int size) {
    Cycle cycle = new Cycle(task.subject(), rule, random);
    return mean(Stream.generate(cycle::play).limit(size).toList());
  }

  private static Tally mean(List<Tally> all) {
    return new Tally(
        mean(all, Tally::length),
        mean(all, Tally::inspections),
        mean(all, Tally::preventives),
        mean(all, Tally::correctives),
        mean(all, Tally::downtime),
        mean(all, Tally::repairs));
  }

  private static double mean(List<Tally> all, ToDoubleFunction<Tally> of) {
    return all.stream().mapToDouble(of).average().orElseThrow();
  }

  private static Approximation ratio(
      List<Tally> batches, ToDoubleFunction<Tally> above, ToDoubleFunction<Tally> below) {
    double ratio = mean(batches, above) / mean(batches, below);
    double variance =
        mean(batches, t -> Math.pow(above.applyAsDouble(t) - ratio * below.applyAsDouble(t), 2));
    return Approximation.sampled(
        ratio, Math.sqrt(variance / (batches.size() - 1)) / mean(batches, below));
  }
}
