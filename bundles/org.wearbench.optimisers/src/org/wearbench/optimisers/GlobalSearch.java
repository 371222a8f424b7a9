package org.wearbench.optimisers;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;

/** Finds the global minimum of a cost that may have several minima, kinks, plateaus and noise. */
public final class GlobalSearch implements OptimiserKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Global search",
        "Surveys the range that the model gives, descends from every promising point, and goes beyond the range while the cost falls. Edges and \"never\" are candidates too.",
        Parameter.number(
                "density",
                "Density of the survey",
                "How many times more points than usual the survey takes along each setting.")
            .in(Domain.closed(0.25, 10))
            .byDefault("1"));
  }

  @Override
  public Optional<String> objection(SearchTask task) {
    return Optional.empty();
  }

  @Override
  public int preference() {
    return 10;
  }

  @Override
  public Optimum optimise(SearchTask task, Values options, Run run) {
    return new MultistartSearch(task, options.number("density"), run).optimum();
  }
}
