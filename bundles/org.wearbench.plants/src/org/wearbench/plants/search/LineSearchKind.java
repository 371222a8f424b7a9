package org.wearbench.plants.search;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.support.policy.SearchGuide;

/** Finds many settings together, whole numbers included, from a start that the evaluator knows. */
public final class LineSearchKind implements OptimiserKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Line search",
        "For a plant: starts from each part's own optimum, scans each setting over its range, and then improves the plan along one line after another. It tries calendars that coincide, and every plan meets the same lives.",
        Parameter.integer(
                "sweeps",
                "Sweeps",
                "How many times each setting is refined, at the full precision, where costs are simulated.")
            .in(Domain.closed(1, 100))
            .byDefault("3"));
  }

  @Override
  public Optional<String> objection(SearchTask task) {
    return task.evaluator().as(SearchGuide.class).isPresent()
        ? Optional.empty()
        : Optional.of("it needs a start, which only a plant gives");
  }

  @Override
  public int preference() {
    return 20;
  }

  @Override
  public Optimum optimise(SearchTask task, Values options, Run run) {
    return new PlanSearch(
            task,
            task.evaluator().as(SearchGuide.class).orElseThrow(),
            options.integer("sweeps"),
            run)
        .optimum();
  }
}
