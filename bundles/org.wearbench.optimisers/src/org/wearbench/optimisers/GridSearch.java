package org.wearbench.optimisers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Variable;
import org.wearbench.numerics.Grids;

/** Scans a grid over the range that the model gives. */
public final class GridSearch implements OptimiserKind {
  private static final int POINTS = 16;

  @Override
  public Declaration declaration() {
    return Declaration.of("Grid search", "Scans a grid over the range that the model gives.");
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
    List<Values> grid = List.of(task.given());
    for (Variable variable : task.variables()) {
      double[] points =
          variable.spacing() == Variable.Spacing.LOGARITHMIC
              ? Grids.logarithmic(variable.low(), variable.high(), POINTS)
              : Grids.linear(variable.low(), variable.high(), POINTS);
      grid =
          grid.stream()
              .flatMap(
                  values ->
                      Arrays.stream(points).mapToObj(point -> values.with(variable.name(), point)))
              .toList();
    }
    List<Evaluation> costs = task.evaluator().evaluateAll(grid, Evaluator.Effort.SCREEN, run);
    return new Optimum(
        grid.get(
            IntStream.range(0, grid.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> costs.get(i).costRate().value()))
                .orElseThrow()),
        List.of());
  }
}
