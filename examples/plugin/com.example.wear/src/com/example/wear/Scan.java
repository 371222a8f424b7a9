package com.example.wear;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.result.Message;

/** Tries evenly spread values of one variable, and keeps the cheapest. */
public final class Scan implements OptimiserKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Scan",
        "Tries evenly spread values of one setting.",
        Parameter.integer("points", "Points", "How many values to try.")
            .in(Domain.closed(2, 1e5))
            .byDefault("100"));
  }

  @Override
  public Optional<String> objection(SearchTask task) {
    return task.variables().size() == 1 && task.criterion().constraints().isEmpty()
        ? Optional.empty()
        : Optional.of("it finds only one setting, without constraints");
  }

  @Override
  public Optimum optimise(SearchTask task, Values options, Run run) {
    List<Values> decisions =
        Arrays.stream(task.variables().get(0).grid(options.integer("points")))
            .mapToObj(value -> task.decision(new double[] {value}))
            .toList();
    List<Evaluation> costs = task.evaluator().evaluateAll(decisions, Evaluator.Effort.REFINE, run);
    int best =
        costs.indexOf(
            Collections.min(costs, Comparator.comparingDouble(cost -> cost.costRate().value())));
    return new Optimum(
        decisions.get(best),
        List.of(Message.info("It is the best of " + decisions.size() + " values.")));
  }
}
